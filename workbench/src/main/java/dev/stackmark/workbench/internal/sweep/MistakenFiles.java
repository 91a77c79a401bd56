package dev.stackmark.workbench.internal.sweep;

import dev.stackmark.drivers.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;

/** Tells people who give {@code sweep} a program or a build, where Tcl tests belong, which command measures that. */
final class MistakenFiles {
    private static final int MAGIC_BYTES = 4;

    private MistakenFiles() {}

    static void refuse(Path file) {
        hint(file).ifPresent(hint -> {
            throw new BadInputException(file, hint);
        });
    }

    private static Optional<String> hint(Path file) {
        if (file.endsWith("pom.xml")) {
            return Optional.of("is a Maven build, not a Tcl test file; did you mean \"stackmark junit --maven "
                    + file.toAbsolutePath().getParent() + " --out DIR\"?");
        }
        return switch (magicOf(file)) {
            case "7f454c46", "cffaedfe" ->
                Optional.of("is a program, not a Tcl test file; did you mean \"stackmark watch -- " + file
                        + " ARG...\"? To sweep its tests, give it a variant with \"kind = command\"");
            case "504b0304" ->
                Optional.of("is a jar, not a Tcl test file; did you mean \"stackmark watch -- java -jar " + file
                        + "\", or \"stackmark junit --class-path " + file + " --out DIR\"?");
            default -> Optional.empty();
        };
    }

    /** The first bytes in hexadecimal. The sweep itself reports a file that cannot be read. */
    private static String magicOf(Path file) {
        if (!Files.isRegularFile(file)) {
            return "";
        }
        try (InputStream in = Files.newInputStream(file)) {
            return HexFormat.of().formatHex(in.readNBytes(MAGIC_BYTES));
        } catch (IOException unreadable) {
            return "";
        }
    }
}
