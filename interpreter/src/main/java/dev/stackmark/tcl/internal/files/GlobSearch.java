package dev.stackmark.tcl.internal.files;

import dev.stackmark.tcl.internal.host.Errno;
import dev.stackmark.tcl.internal.value.Glob;
import java.io.File;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;

/** Finds the files that match patterns, one level of directories after another. */
final class GlobSearch {
    private final Locator locator;
    private final GlobTypes types;
    private final String base;
    private final boolean tails;
    private final List<String> found = new ArrayList<>();

    /** Patterns start from {@code base} unless that is empty. With {@code tails} it is left off what is found. */
    GlobSearch(Locator locator, GlobTypes types, String base, boolean tails) {
        this.locator = locator;
        this.types = types;
        this.base = FileNames.join(List.of(base));
        this.tails = tails;
    }

    List<String> found() {
        return found;
    }

    void add(String pattern) {
        String start = base;
        String rest = pattern.replace("\\/", "/");
        if (base.isEmpty() && rest.startsWith("~")) {
            int end = rest.indexOf('/') < 0 ? rest.length() : rest.indexOf('/');
            start = locator.expand(unquote(rest.substring(0, end)));
            rest = rest.substring(end);
        }
        Deque<String> alternatives = new ArrayDeque<>(List.of(rest));
        while (!alternatives.isEmpty()) {
            String next = alternatives.pop();
            if (!expandBraces(next, alternatives)) {
                search(start.isEmpty() && next.startsWith("/") ? "/" : start, next);
            }
        }
    }

    /** Pushes a pattern for each choice in the first braces, and says whether there were any braces. */
    private static boolean expandBraces(String pattern, Deque<String> alternatives) {
        List<Integer> marks = new ArrayList<>();
        int depth = 0;
        for (int at = 0; at < pattern.length(); at++) {
            char c = pattern.charAt(at);
            if (c == '\\') {
                at++;
            } else if ((c == '{' && ++depth == 1) || (c == ',' && depth == 1)) {
                marks.add(at);
            } else if (c == '}' && --depth < 0) {
                throw GlobCommand.error("unmatched close-brace in file name", "BALANCE");
            } else if (c == '}' && depth == 0) {
                marks.add(at);
                for (int i = marks.size() - 1; i > 0; i--) {
                    String choice = pattern.substring(marks.get(i - 1) + 1, marks.get(i));
                    alternatives.push(pattern.substring(0, marks.get(0)) + choice + pattern.substring(at + 1));
                }
                return true;
            }
        }
        if (depth > 0) {
            throw GlobCommand.error("unmatched open-brace in file name", "BALANCE");
        }
        return false;
    }

    private void search(String start, String pattern) {
        List<String> names = List.of(start);
        boolean listed = false;
        for (String part : pattern.split("/", -1)) {
            if (!part.isEmpty()) {
                listed = hasWildcard(part);
                List<String> deeper = new ArrayList<>();
                for (String directory : names) {
                    for (String entry : listed ? matches(directory, part) : List.of(unquote(part))) {
                        deeper.add(FileNames.child(directory, entry));
                    }
                }
                names = deeper;
            }
        }
        boolean directoriesOnly = pattern.endsWith("/");
        for (String name : names) {
            File file = locate(name);
            if (types.accepts(file, listed) && (!directoriesOnly || file.isDirectory())) {
                found.add(shown(directoriesOnly ? FileNames.child(name, "") : name));
            }
        }
    }

    private File locate(String name) {
        // Only a base can name a home directory: a tilde that was found is part of a file's name.
        return locator.file(name.isEmpty() ? "." : base.isEmpty() ? FileNames.guard(name) : name);
    }

    private String shown(String name) {
        int dropped = tails ? Math.min(name.length(), FileNames.child(base, "").length()) : 0;
        return dropped == name.length() ? "." : name.substring(dropped);
    }

    private List<String> matches(String directory, String pattern) {
        File file = locate(directory);
        String[] entries = file.list();
        if (entries == null) {
            if (file.isDirectory()) {
                throw Errno.EACCES.error("couldn't read directory", FileNames.child(directory, ""));
            }
            return List.of();
        }
        boolean hidden = pattern.startsWith(".") || pattern.startsWith("\\.") || types.wantsHidden();
        List<String> matches = new ArrayList<>(List.of(".", ".."));
        Collections.addAll(matches, entries);
        matches.removeIf(entry -> entry.startsWith(".") != hidden || !Glob.matches(pattern, entry));
        return matches;
    }

    private static boolean hasWildcard(String part) {
        for (int at = 0; at < part.length(); at += part.charAt(at) == '\\' ? 2 : 1) {
            if ("*?[".indexOf(part.charAt(at)) >= 0) {
                return true;
            }
        }
        return false;
    }

    private static String unquote(String part) {
        StringBuilder literal = new StringBuilder();
        for (int at = 0; at < part.length(); at++) {
            literal.append(part.charAt(part.charAt(at) == '\\' && at + 1 < part.length() ? ++at : at));
        }
        return literal.toString();
    }
}
