package dev.stackmark.workbench.internal.console;

import dev.stackmark.records.intermodule.Messages;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Says what is wrong with a command line, and what was probably meant. */
final class UsageHints {
    private UsageHints() {}

    static String explain(ParameterException problem, List<String> args) {
        CommandLine command = problem.getCommandLine();
        // A misspelt option comes first: picocli may blame what it left missing instead.
        List<String> unmatched =
                problem instanceof UnmatchedArgumentException it ? it.getUnmatched() : command.getUnmatchedArguments();
        String help = "; see \"" + command.getCommandSpec().qualifiedName() + " --help\"";
        if (unmatched.isEmpty()) {
            return problem.getMessage() + help;
        }
        String word = unmatched.get(0);
        if (word.startsWith("-")) {
            String option = word.split("=", 2)[0];
            return misplaced(command, option, args)
                    .orElseGet(() -> "Unknown option: '" + option + "'"
                            + orElse(Messages.suggestion(option, options(command)), help));
        }
        if (!command.getSubcommands().isEmpty()) {
            return "unknown command " + Messages.quote(word)
                    + orElse(Messages.suggestion(word, command.getSubcommands().keySet()), help);
        }
        if (command.getCommandSpec().positionalParameters().isEmpty()
                && options(command).contains("--work")
                && !args.contains("--work")
                && List.of("init", "demo").contains(command.getCommandName())) {
            return command.getCommandName() + " takes its directory as an option; did you mean \""
                    + command.getCommandSpec().qualifiedName() + " --work " + word + "\"?";
        }
        return problem.getMessage() + help;
    }

    /** An option that stands before the command that it belongs to. */
    private static Optional<String> misplaced(CommandLine parent, String option, List<String> args) {
        int start = parent.getCommandSpec().qualifiedName().split(" ", -1).length - 1;
        for (int at = start + 1; at < args.size(); at++) {
            CommandLine named = parent.getSubcommands().get(args.get(at));
            if (named != null && takes(named, option)) {
                List<String> meant = new ArrayList<>(args);
                List<String> early = meant.subList(start, at);
                List<String> moved = List.copyOf(early);
                early.clear();
                meant.addAll(meant.contains("--") ? meant.indexOf("--") : meant.size(), moved);
                return Optional.of(option + " goes after the command; did you mean \"stackmark "
                        + String.join(" ", meant) + "\"?");
            }
        }
        return Optional.empty();
    }

    private static boolean takes(CommandLine command, String option) {
        return options(command).contains(option)
                || command.getSubcommands().values().stream().anyMatch(below -> takes(below, option));
    }

    private static List<String> options(CommandLine command) {
        return command.getCommandSpec().options().stream()
                .map(OptionSpec::names)
                .flatMap(Stream::of)
                .filter(name -> name.length() > 2)
                .toList();
    }

    private static String orElse(String hint, String fallback) {
        return hint.isEmpty() ? fallback : hint;
    }
}
