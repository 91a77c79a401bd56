package dev.stackmark.tk.internal.windows;

import dev.stackmark.tcl.TclError;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Values for the options of widgets, under patterns of names and classes. */
public final class OptionDatabase {
    private static final Pattern WORD = Pattern.compile("([.*]*)([^.*]+)");

    /** A loose word may come any number of levels below the one before. */
    private record Word(boolean loose, String text) {
        boolean matches(Level level) {
            return text.equals(Character.isUpperCase(text.charAt(0)) ? level.className : level.name);
        }
    }

    private record Level(String name, String className) {}

    private record Item(int priority, String value) {}

    /** Oldest first. */
    private final Map<List<Word>, Item> items = new LinkedHashMap<>();

    public void add(String pattern, String value, int priority) {
        List<Word> words = WORD.matcher(pattern)
                .results()
                .map(found -> new Word(found.group(1).contains("*"), found.group(2)))
                .toList();
        Item old = items.get(words);
        if (!words.isEmpty() && (old == null || old.priority <= priority)) {
            items.remove(words);
            items.put(words, new Item(priority, value));
        }
    }

    /** Adds the lines of an X resource file. */
    public void addAll(String text, int priority) {
        String[] lines = text.split("\r?\n", -1);
        for (int i = 0; i < lines.length; i++) {
            String line = lines[i].stripLeading();
            while (line.endsWith("\\") && i + 1 < lines.length) {
                line = line.substring(0, line.length() - 1) + lines[++i];
            }
            if (!line.isEmpty() && !line.startsWith("!") && !line.startsWith("#")) {
                addLine(line, i + 1, priority);
            }
        }
    }

    private void addLine(String line, int number, int priority) {
        int colon = line.indexOf(':');
        if (colon < 0) {
            throw new TclError("missing colon on line " + number, "TK", "OPTIONDB", "COLON");
        }
        String value = Pattern.compile("\\\\([0-3][0-7]{2}|[n \t\\\\])")
                .matcher(line.substring(colon + 1).stripLeading())
                .replaceAll(escape -> Matcher.quoteReplacement(unescape(escape.group(1))));
        add(line.substring(0, colon).strip(), value, priority);
    }

    private static String unescape(String escape) {
        return escape.length() == 3 ? Character.toString(Integer.parseInt(escape, 8)) : escape.replace('n', '\n');
    }

    public void clear() {
        items.clear();
    }

    /** The newest of the matching values that have the highest priority. */
    public @Nullable String get(Window window, String name, String className) {
        if (items.isEmpty()) {
            return null;
        }
        List<Level> levels = new ArrayList<>(List.of(new Level(name, className)));
        for (Window each = window; each != null; each = each.parent) {
            levels.add(0, new Level(each.name, each.className()));
        }
        Item best = null;
        for (Map.Entry<List<Word>, Item> item : items.entrySet()) {
            if ((best == null || item.getValue().priority >= best.priority) && matches(item.getKey(), levels)) {
                best = item.getValue();
            }
        }
        return best == null ? null : best.value;
    }

    private static boolean matches(List<Word> words, List<Level> levels) {
        // Whether the words so far can account for exactly so many levels.
        boolean[] reached = new boolean[levels.size() + 1];
        reached[0] = true;
        for (Word word : words) {
            boolean[] next = new boolean[reached.length];
            boolean open = false;
            for (int i = 0; i < levels.size(); i++) {
                open = reached[i] || (open && word.loose);
                next[i + 1] = open && word.matches(levels.get(i));
            }
            reached = next;
        }
        return reached[levels.size()];
    }
}
