package dev.stackmark.recorder.internal.agent;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The agent's argument: {@code include=GLOB,exclude=GLOB,log=FILE,stop=NAME}. The first two may be repeated.
 *
 * @param includes the classes to instrument; at least one pattern
 * @param excludes the classes to leave out of those
 * @param log the frame log
 * @param stop the function at which to halt
 */
record AgentOptions(List<String> includes, List<String> excludes, Optional<String> log, Optional<String> stop) {
    /** A comma separates only if a name follows, since paths and parameter lists have commas too. */
    private static final Pattern SEPARATOR = Pattern.compile(",(?=\\w+=)");

    /** Throws {@link IllegalArgumentException} with a message for the user. */
    static AgentOptions parse(String argument) {
        List<String> includes = new ArrayList<>();
        List<String> excludes = new ArrayList<>();
        Optional<String> log = Optional.empty();
        Optional<String> stop = Optional.empty();
        for (String option : SEPARATOR
                .splitAsStream(argument)
                .filter(text -> !text.isEmpty())
                .toList()) {
            String value = option.substring(option.indexOf('=') + 1);
            switch (value.isEmpty() ? "" : option.substring(0, option.indexOf('=') + 1)) {
                case "include=" -> includes.addAll(List.of(value.split(",")));
                case "exclude=" -> excludes.addAll(List.of(value.split(",")));
                case "log=" -> log = Optional.of(value);
                case "stop=" -> stop = Optional.of(value);
                default ->
                    throw new IllegalArgumentException("bad agent option \"" + option
                            + "\": must be include=GLOB, exclude=GLOB, log=FILE or stop=NAME");
            }
        }
        if (includes.isEmpty()) {
            throw new IllegalArgumentException("the agent needs include=GLOB, such as include=com.example.*");
        }
        return new AgentOptions(includes, excludes, log, stop);
    }
}
