package dev.stackmark.tcl.internal.packages;

import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The versions that a script will accept: any of several ranges, or any version at all if it names none. */
final class Requirements {
    /** {@code min} stays within a major version; {@code min-} and {@code min-max} are open ranges. */
    private record Range(
            Version min, boolean open, @Nullable Version max) {
        static Range parse(String text) {
            int dash = text.indexOf('-');
            if (dash < 0) {
                return new Range(Version.parse(text), false, null);
            }
            if (dash != text.lastIndexOf('-')) {
                throw new TclException(
                        "expected versionMin-versionMax but got \"" + text + "\"", "TCL", "VALUE", "VERSIONRANGE");
            }
            Version min = Version.parse(text.substring(0, dash));
            return new Range(min, true, text.endsWith("-") ? null : Version.parse(text.substring(dash + 1)));
        }

        boolean contains(Version version) {
            if (max != null && min.isSameAs(max)) {
                return version.isSameAs(min);
            }
            return version.compareTo(min.earliest()) >= 0
                    && (open || version.hasMajorOf(min))
                    && (max == null || version.compareTo(max.earliest()) < 0);
        }
    }

    private final ListValue words;
    private final List<Range> ranges = new ArrayList<>();

    Requirements(ListValue words) {
        this.words = words;
        for (Value word : words) {
            ranges.add(Range.parse(word.toString()));
        }
    }

    static Requirements exactly(Version version) {
        return new Requirements(ListValue.ofStrings(version + "-" + version));
    }

    /** The arguments for a {@code package unknown} handler. */
    ListValue words() {
        return words.size() == 0 ? ListValue.ofStrings("0-") : words;
    }

    boolean allow(Version version) {
        for (Range range : ranges) {
            if (range.contains(version)) {
                return true;
            }
        }
        return ranges.isEmpty();
    }

    /** The ranges as messages show them, each after a space. */
    @Override
    public String toString() {
        StringBuilder out = new StringBuilder();
        for (Value word : words) {
            String range = word.toString();
            String half = range.substring(0, range.length() / 2);
            out.append(range.equals(half + "-" + half) ? " exactly " + half : " " + range);
        }
        return out.toString();
    }
}
