package dev.stackmark.tcl.internal.regexp;

import dev.stackmark.tcl.internal.value.Characters;
import dev.stackmark.tcl.internal.value.Value;

/** One run of {@code regsub}. */
final class Substitution {
    /** The matches replaced so far. */
    int count;

    private final Regex regex;
    private final Value original;
    private final String text;
    private final String template;
    private final boolean plain;
    private final StringBuilder out = new StringBuilder();

    Substitution(Regex regex, Value original, String template) {
        this.regex = regex;
        this.original = original;
        this.text = original.toString();
        this.template = template;
        this.plain = template.indexOf('\\') < 0 && template.indexOf('&') < 0;
    }

    Value apply(Switches switches, boolean emptyPattern) {
        MatchSubject subject = new MatchSubject(original);
        int wanted = highestGroup();
        int offset = switches.offsetIn(text.length());
        // In the one case that Tcl treats like "string map", nothing is found at the end.
        int lastOffset = emptyPattern && plain && switches.all && offset == 0 ? text.length() - 1 : text.length();
        int copied = 0;
        while (offset <= lastOffset && (switches.all || count == 0)) {
            subject.startAt(offset);
            int[] spans = regex.find(subject, wanted);
            if (spans == null) {
                break;
            }
            out.append(text, copied, spans[0]);
            expand(spans);
            count++;
            copied = spans[1];
            offset = spans[1] == spans[0] ? copied + 1 : copied;
        }
        return count == 0
                ? original
                : Value.of(out.append(text, copied, text.length()).toString());
    }

    private int highestGroup() {
        int highest = 0;
        for (int at = template.indexOf('\\');
                at >= 0 && at + 1 < template.length();
                at = template.indexOf('\\', at + 2)) {
            highest = Math.max(highest, Characters.digit(template.charAt(at + 1), 10));
        }
        return highest;
    }

    private void expand(int[] spans) {
        if (plain) {
            out.append(template);
            return;
        }
        for (int at = 0; at < template.length(); at++) {
            char c = template.charAt(at);
            char escaped = c == '\\' && at + 1 < template.length() ? template.charAt(at + 1) : ' ';
            if (c == '&') {
                appendGroup(spans, 0);
            } else if (Characters.isDigit(escaped)) {
                appendGroup(spans, template.charAt(++at) - '0');
            } else {
                out.append(escaped == '\\' || escaped == '&' ? template.charAt(++at) : c);
            }
        }
    }

    private void appendGroup(int[] spans, int group) {
        if (2 * group < spans.length && spans[2 * group] >= 0) {
            out.append(text, spans[2 * group], spans[2 * group + 1]);
        }
    }
}
