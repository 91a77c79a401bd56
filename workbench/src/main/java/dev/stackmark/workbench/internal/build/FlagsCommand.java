package dev.stackmark.workbench.internal.build;

import dev.stackmark.drivers.intermodule.flags.Flag;
import dev.stackmark.workbench.internal.console.OutputOption;
import dev.stackmark.workbench.internal.console.WorkOption;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code stackmark flags}. */
@Command(
        name = "flags",
        description = "List the build flags, what each means and what it implies.",
        footer = "%nExample:%n  stackmark flags")
public final class FlagsCommand implements Runnable {
    private static final String ROW = "  %-26s %s";

    /** Accepted like everywhere else, so that scripts can pass it to every command. */
    @Mixin
    final WorkOption work = new WorkOption();

    @Mixin
    final OutputOption output = new OutputOption();

    @Override
    public void run() {
        output.print(
                Arrays.stream(Flag.Group.values()).map(FlagsCommand::section).collect(Collectors.joining("\n")));
    }

    private static String section(Flag.Group group) {
        var text = new StringBuilder(group.title()).append('\n');
        for (Flag flag : group.flags()) {
            text.append(String.format(Locale.ROOT, ROW, flag.spelling(), flag.meaning()))
                    .append('\n');
            if (!flag.implies().isEmpty()) {
                String implied =
                        flag.implies().stream().map(Flag::name).collect(Collectors.joining(" ", "implies ", " "));
                for (String line :
                        implied.replaceAll("(.{1,72}) ", "$1\n").lines().toList()) {
                    text.append(String.format(Locale.ROOT, ROW, "", "  " + line))
                            .append('\n');
                }
            }
        }
        return text.toString();
    }
}
