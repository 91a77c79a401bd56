package dev.stackmark.drivers.internal.command;

import dev.stackmark.drivers.intermodule.Programs;
import dev.stackmark.records.intermodule.Messages;
import dev.stackmark.records.intermodule.text.Field;
import dev.stackmark.records.intermodule.workspace.Variant;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The {@code run} line of a {@code cdrive.cfg}. It is split into words before its variables are filled in, and no shell
 * reads it: a shell's own stack would be measured, and a test's name could become code.
 */
final class RunTemplate {
    private static final Pattern VARIABLE =
            Pattern.compile("\\$(?:(FILE|TEST|INSTALL|SOURCES)\\b|\\{(FILE|TEST|INSTALL|SOURCES)})");

    private final Variant variant;
    private final Field line;
    private final List<String> words;

    RunTemplate(Variant variant) {
        this.variant = variant;
        line = variant.config().settings().get("run");
        words = line.words();
        if (words.stream().anyMatch(word -> word.matches("\\|\\|?|&&|;|[12]?>>?|<"))) {
            throw line.error("is not run by a shell; put pipes and redirections in a script that ends with exec");
        }
    }

    boolean mentions(String variable) {
        return VARIABLE.matcher(line.text())
                .results()
                .anyMatch(found -> nameIn(found).equals(variable));
    }

    /** The command for one test. */
    List<String> command(String file, String test) {
        List<String> command = new ArrayList<>(List.of(
                runsTheFile() ? fill(words.get(0), file, test) : program().toString()));
        words.stream().skip(1).forEach(word -> command.add(fill(word, file, test)));
        return command;
    }

    private boolean runsTheFile() {
        return words.get(0).matches("\\$FILE|\\$\\{FILE}");
    }

    /** The executable that it starts, unless that is the test file. */
    List<Path> programs() {
        return runsTheFile() ? List.of() : List.of(program());
    }

    /** A path from another line of the same file. */
    Path resolve(String word) {
        return variant.config().resolve(fill(word, "", ""));
    }

    /** Looks in the install directory, beside the configuration, and on the {@code PATH}. */
    private Path program() {
        String name = fill(words.get(0), "", "");
        return Stream.of(variant.installDir().resolve(name), variant.config().resolve(name))
                .filter(Programs::isExecutable)
                .findFirst()
                .or(() -> name.contains("/") ? Optional.empty() : Programs.find(name))
                .orElseThrow(() -> line.error("starts with " + Messages.quote(name) + ", which is not a program"));
    }

    private String fill(String word, String file, String test) {
        UnaryOperator<String> valueOf = variable -> switch (variable) {
            case "FILE" -> file;
            case "TEST" -> test;
            case "INSTALL" -> variant.installDir().toString();
            default -> variant.sourceDir().toString();
        };
        return VARIABLE.matcher(word).replaceAll(found -> Matcher.quoteReplacement(valueOf.apply(nameIn(found))));
    }

    private static String nameIn(MatchResult variable) {
        return variable.group(1) != null ? variable.group(1) : variable.group(2);
    }

    @Override
    public String toString() {
        return line.text();
    }
}
