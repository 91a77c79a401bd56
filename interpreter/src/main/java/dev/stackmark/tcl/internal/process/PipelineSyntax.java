package dev.stackmark.tcl.internal.process;

import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.TclException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The words of {@code exec} or {@code open |}, sorted into commands and redirections. */
final class PipelineSyntax {
    /** Longer ones come before those that they start with. */
    private static final List<String> OPERATORS =
            List.of("<<", "<@", "<", ">>&", ">&@", ">>", ">&", ">@", ">", "2>>", "2>@", "2>");

    /** One command, and whether its errors go down the pipe with its output. */
    record Stage(List<String> words, boolean pipesErrors) {}

    record Redirection(String operator, String target) {
        /** The standard stream 0, 1 or 2 that it is for. */
        int stream() {
            return "<>2".indexOf(operator.charAt(0));
        }
    }

    final List<Stage> stages = new ArrayList<>();
    final List<Redirection> redirections = new ArrayList<>();

    /** Whether it ends in {@code 2>@1}. */
    boolean errorsToOutput;

    PipelineSyntax(ListValue words) {
        List<String> command = new ArrayList<>();
        for (int at = 0; at < words.size(); at++) {
            String word = words.get(at).toString();
            String operator = operatorOf(word);
            boolean last = at == words.size() - 1;
            if (word.equals("|") || word.equals("|&")) {
                endStage(command, word.equals("|&"));
                command = new ArrayList<>();
            } else if (word.equals("2>@1")) {
                if (!last) {
                    throw error("must specify \"2>@1\" as last word in command", "PIPESYNTAX");
                }
                errorsToOutput = true;
            } else if (operator == null) {
                command.add(word);
            } else if (word.length() > operator.length()) {
                redirections.add(new Redirection(operator, word.substring(operator.length())));
            } else if (last) {
                throw error("can't specify \"" + word + "\" as last word in command", "SYNTAX");
            } else {
                redirections.add(new Redirection(operator, words.get(++at).toString()));
            }
        }
        endStage(command, false);
    }

    private static @Nullable String operatorOf(String word) {
        for (String operator : OPERATORS) {
            if (word.startsWith(operator)) {
                return operator;
            }
        }
        return null;
    }

    private void endStage(List<String> command, boolean pipesErrors) {
        if (command.isEmpty()) {
            throw error("illegal use of | or |& in command", "PIPESYNTAX");
        }
        stages.add(new Stage(command, pipesErrors));
    }

    boolean redirects(int stream) {
        for (Redirection redirection : redirections) {
            if (redirection.stream() == stream) {
                return true;
            }
        }
        return false;
    }

    static TclException error(String message, String cause) {
        return new TclException(message, "TCL", "OPERATION", "EXEC", cause);
    }
}
