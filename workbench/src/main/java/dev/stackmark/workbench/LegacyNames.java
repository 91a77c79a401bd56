package dev.stackmark.workbench;

import static java.util.Map.entry;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;

/** The script names of the 2002 workbench. Each stands for the first words of a command line. */
final class LegacyNames {
    private static final Map<String, String> COMMANDS = Map.ofEntries(
            entry("drive.compile", "compile"),
            entry("drive.stacktest", "sweep"),
            entry("stacktest.config", "sweep"),
            entry("stacktest.series", "series"),
            entry("report-gen.static-lib-size", "report size"),
            entry("report-gen.stack-usage.avg", "report average"),
            entry("report-gen.stack-usage", "report frames"),
            entry("stack.compare", "compare"),
            entry("get.config", "config"),
            entry("instrument.c-file", "instrument"),
            entry("instrument.config", "instrument"),
            entry("instrument.c-file.dryrun", "instrument --dry-run"),
            entry("instrument.config.dryrun", "instrument --dry-run"),
            entry("instrument.postcheck.file", "instrument --check"),
            entry("instrument.postcheck.config", "instrument --check"));

    private LegacyNames() {}

    /** The command line with a leading 2002 name replaced. */
    static String[] expand(String... args) {
        String command = args.length == 0 ? null : COMMANDS.get(args[0]);
        if (command == null) {
            return args;
        }
        return Stream.concat(
                        Arrays.stream(command.split(" ")), Arrays.stream(args).skip(1))
                .toArray(String[]::new);
    }
}
