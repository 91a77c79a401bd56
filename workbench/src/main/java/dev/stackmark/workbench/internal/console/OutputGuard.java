package dev.stackmark.workbench.internal.console;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.records.intermodule.text.FileTrees;
import dev.stackmark.records.intermodule.text.RecordKind;
import dev.stackmark.records.intermodule.workspace.Workspace;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Refuses, before a command runs, an output that would replace one of its inputs or a record of another kind. */
public final class OutputGuard {
    private static final Set<String> OUTPUT_OPTIONS = Set.of("--output", "--junit-xml");

    /** The commands whose output is a record, and so may replace an earlier one. */
    private static final Map<String, RecordKind> WRITES =
            Map.of("merge", RecordKind.USAGE, "record", RecordKind.FRAMES);

    private static final Pattern CODE = Pattern.compile(".*\\.(test|tcl|class|jar)");

    private OutputGuard() {}

    public static void check(ParseResult whole) {
        List<CommandLine> commands = whole.asCommandLineList();
        ParseResult parsed = commands.get(commands.size() - 1).getParseResult();
        List<Path> outputs = parsed.matchedOptions().stream()
                .filter(OutputGuard::isOutput)
                .<Path>map(OptionSpec::getValue)
                .filter(path -> !path.toString().equals("-") && (Files.isRegularFile(path) || !Files.exists(path)))
                .toList();
        if (outputs.size() == 2 && isSame(outputs.get(0), outputs.get(1))) {
            throw new BadInputException(outputs.get(0), "is named for two outputs");
        }
        for (Path output : outputs) {
            if (Files.exists(output)
                    && parsed.commandSpec().args().stream().anyMatch(argument -> reads(argument, output))) {
                throw input(output);
            }
            requireKind(
                    output, Optional.ofNullable(WRITES.get(parsed.commandSpec().name())));
        }
    }

    /** For a command that writes more files than the one that {@code -o} names. */
    public static void requireApart(List<Path> outputs, List<Path> inputs) {
        for (Path output : outputs) {
            if (inputs.stream().anyMatch(input -> isSame(input, output))) {
                throw input(output);
            }
        }
    }

    private static BadInputException input(Path output) {
        return new BadInputException(
                output, "is an input of this command, and would be overwritten; write to another file");
    }

    private static void requireKind(Path output, Optional<RecordKind> written) {
        RecordKind.of(output).filter(kind -> !written.equals(Optional.of(kind))).ifPresent(kind -> {
            throw new BadInputException(
                    output,
                    (Files.exists(output) ? "holds " : "is the name for ") + kind.content()
                            + ", which is not what this command would write there; write to another file");
        });
    }

    private static boolean isOutput(ArgSpec argument) {
        return argument instanceof OptionSpec option && OUTPUT_OPTIONS.contains(option.longestName());
    }

    private static boolean reads(ArgSpec argument, Path file) {
        String name = argument instanceof OptionSpec option ? option.longestName() : "";
        if (name.equals("--work")) {
            var workspace = new Workspace(argument.getValue());
            return isUnder(workspace.src(), file) || isUnder(workspace.install(), file);
        }
        return !isOutput(argument)
                && !name.equals("--format")
                && !name.equals("--table")
                && argument.stringValues().stream()
                        .flatMap(word -> Stream.concat(Stream.of(word), Stream.of(word.split(File.pathSeparator))))
                        .flatMap(OutputGuard::asPath)
                        .anyMatch(
                                input -> isSame(input, file) || (isUnder(input, file) && isReadIn(input, file, name)));
    }

    /** A directory of tests with no tcltest file holds nothing but tests. */
    private static boolean isReadIn(Path directory, Path file, String option) {
        return CODE.matcher(file.toString()).matches()
                || (option.equals("--tests")
                        && FileTrees.files(directory).keySet().stream().noneMatch(it -> it.endsWith(".test")));
    }

    private static Stream<Path> asPath(String word) {
        try {
            return word.isEmpty() ? Stream.empty() : Stream.of(Path.of(word.replaceFirst("(?<=/)\\*$", "")));
        } catch (InvalidPathException noPath) {
            return Stream.empty();
        }
    }

    private static boolean isSame(Path one, Path other) {
        return real(one).equals(real(other));
    }

    private static boolean isUnder(Path directory, Path file) {
        return Files.isDirectory(directory) && real(file).startsWith(real(directory));
    }

    private static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException missing) {
            return path.toAbsolutePath().normalize();
        }
    }
}
