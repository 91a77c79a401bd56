package dev.stackmark.tcl.internal.regexp;

import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.Regexps;
import dev.stackmark.tcl.internal.value.Value;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The compiled patterns of one interpreter. A value remembers its own; the latest are also found by their text. */
public final class Patterns implements Regexps {
    private static final int REMEMBERED = 64;

    private final Map<String, Regex> latest = new LinkedHashMap<>(2 * REMEMBERED, 1, true);

    private Patterns() {}

    public static Patterns of(Interp interp) {
        Patterns patterns = interp.find(Patterns.class);
        return patterns == null ? interp.provide(Patterns.class, new Patterns()) : patterns;
    }

    Regex compile(Value pattern, int options) {
        if (pattern.cache() instanceof Regex known && known.options == options) {
            return known;
        }
        String key = (char) options + pattern.toString();
        Regex regex = latest.get(key);
        if (regex == null) {
            regex = new Regex(pattern.toString(), options);
            latest.put(key, regex);
            if (latest.size() > REMEMBERED) {
                latest.remove(latest.keySet().iterator().next());
            }
        }
        pattern.cache(regex);
        return regex;
    }

    @Override
    public int @Nullable [] find(Value pattern, Value text, boolean ignoreCase) {
        Regex regex = compile(pattern, ignoreCase ? Regex.NO_CASE : 0);
        return regex.find(new MatchSubject(text), regex.groups);
    }

    @Override
    public boolean matches(Value pattern, Value text, boolean ignoreCase) {
        return compile(pattern, ignoreCase ? Regex.NO_CASE : 0).occursIn(new MatchSubject(text));
    }
}
