package dev.stackmark.recorder.intermodule;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Patterns for class and function names, where {@code *} is any text and {@code ?} is any one character. */
public final class Glob {
    private final List<Pattern> patterns;

    private Glob(List<Pattern> patterns) {
        this.patterns = patterns;
    }

    /** Matches what any of {@code globs} matches, and so nothing if there are none. */
    public static Glob of(List<String> globs) {
        return new Glob(globs.stream().map(Glob::compile).toList());
    }

    /** Whether the whole of {@code name} matches. */
    public boolean matches(String name) {
        for (Pattern pattern : patterns) {
            if (pattern.matcher(name).matches()) {
                return true;
            }
        }
        return false;
    }

    private static Pattern compile(String glob) {
        String regex = glob.replaceAll("\\*+", "*")
                .codePoints()
                .mapToObj(c -> switch (c) {
                    case '*' -> ".*";
                    case '?' -> ".";
                    default -> Pattern.quote(Character.toString(c));
                })
                .collect(Collectors.joining());
        return Pattern.compile(regex, Pattern.DOTALL);
    }
}
