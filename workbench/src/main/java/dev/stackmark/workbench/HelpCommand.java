package dev.stackmark.workbench;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.records.intermodule.Messages;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code stackmark help}. Unlike picocli's own, it follows nested commands and knows the 2002 names. */
@Command(
        name = "help",
        description = "Show the help of a command.",
        footer = "%nExample:%n  stackmark help report site")
final class HelpCommand implements Runnable {
    @Spec
    CommandSpec command = CommandSpec.create();

    @Parameters(paramLabel = "COMMAND", description = "The command to explain.")
    List<String> words = new ArrayList<>();

    @Override
    public void run() {
        CommandLine topic = command.root().commandLine();
        for (String word : LegacyNames.expand(words.toArray(String[]::new))) {
            Map<String, CommandLine> below = topic.getSubcommands();
            if (!below.containsKey(word) && !below.isEmpty()) {
                throw new BadInputException(
                        "unknown command " + Messages.quote(word) + Messages.suggestion(word, below.keySet()));
            }
            topic = below.getOrDefault(word, topic);
        }
        topic.usage(command.commandLine().getOut());
    }
}
