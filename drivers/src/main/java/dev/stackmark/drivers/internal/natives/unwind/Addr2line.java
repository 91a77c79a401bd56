package dev.stackmark.drivers.internal.natives.unwind;

import dev.stackmark.drivers.RunFailedException;
import dev.stackmark.drivers.intermodule.Programs;
import dev.stackmark.drivers.internal.process.Tool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Names functions by their first addresses, with the binutils' {@code addr2line}. */
public final class Addr2line {
    /** An address has one such line, and then another for each function that the one before was inlined into. */
    private static final Pattern ANSWER = Pattern.compile(
            "(?:0x(\\p{XDigit}+):| \\(inlined by\\)) (.+) at (?:.*/)?([^/]*):(\\d+|\\?)(?: \\(discriminator \\d+\\))?");

    private final Path program;
    private final Path scratch;

    /** The file is empty and the line 0 without debug data. */
    public record Function(String name, String file, int line) {}

    public Addr2line(Path scratch) {
        program = Programs.find("addr2line")
                .orElseThrow(
                        () -> new RunFailedException("naming functions needs addr2line, of the binutils, on the PATH"));
        this.scratch = scratch;
    }

    /** One for each address. That of a stripped or deleted file is named by the file and the address. */
    public Map<Long, Function> functionsAt(String file, List<Long> addresses) throws IOException {
        Map<Long, Function> functions = new HashMap<>();
        if (addresses.isEmpty()) {
            return functions;
        }
        addresses.forEach(address -> functions.put(address, new Function(Symbols.unnamed(file, address), "", 0)));
        Path list = Files.write(
                scratch.resolve("addresses"),
                addresses.stream().map(Long::toHexString).toList());
        long address = 0;
        for (String line : Tool.run(List.of(program.toString(), "-apfiC", "-e", file, "@" + list))
                .lines()) {
            Matcher answer = ANSWER.matcher(line);
            if (answer.matches() && !answer.group(2).equals("??")) {
                address = answer.group(1) == null ? address : Long.parseUnsignedLong(answer.group(1), 16);
                boolean hasLine = answer.group(4).matches("[1-9]\\d*");
                functions.put(
                        address,
                        new Function(
                                Symbols.plain(answer.group(2)),
                                hasLine ? answer.group(3) : "",
                                hasLine ? Integer.parseInt(answer.group(4)) : 0));
            }
        }
        return functions;
    }
}
