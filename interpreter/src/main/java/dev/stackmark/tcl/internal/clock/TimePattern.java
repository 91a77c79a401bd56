package dev.stackmark.tcl.internal.clock;

import dev.stackmark.tcl.internal.value.Characters;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Unicode;
import dev.stackmark.tcl.internal.value.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The format of {@code clock scan}. Each element takes as much of the input as leaves a match for those after it. */
final class TimePattern {
    /** The field of an element whose text is of no further use. */
    private static final char IGNORED = ' ';

    private static final int UNLIMITED = Integer.MAX_VALUE;
    private static final int LONGEST_ZONE = "+hh:mm:ss".length();

    private enum Kind {
        LITERAL,
        SPACE,
        NUMBER,
        NAME,
        ZONE
    }

    /** A number has {@code least} to {@code most} digits; a name's value is its index modulo {@code most}, plus least. */
    private record Element(Kind kind, char field, int least, int most, List<String> names) {}

    private final Catalog catalog;
    private final List<Element> elements = new ArrayList<>();

    TimePattern(String format, Catalog catalog) {
        this.catalog = catalog;
        String groups = catalog.expand(format);
        space(0);
        int at = 0;
        while (at < groups.length()) {
            int start = at;
            char c = groups.charAt(at++);
            if (Unicode.isSpace(c)) {
                if (start == 0 || !Unicode.isSpace(groups.charAt(start - 1))) {
                    space(1);
                }
            } else if (c != '%' || at == groups.length()) {
                literal(String.valueOf(c));
            } else {
                char group = groups.charAt(at++);
                boolean modified = (group == 'E' || group == 'O') && at < groups.length();
                if (!(modified ? addModified(group, groups.charAt(at++)) : addPlain(group))) {
                    literal(groups.substring(start, at));
                }
            }
        }
        space(0);
    }

    /** The one letter by which {@link ScannedFields} knows a field that several groups can give. */
    private static char field(char group) {
        int synonym = "eklNw".indexOf(group);
        return synonym < 0 ? group : "dHImu".charAt(synonym);
    }

    private boolean addPlain(char group) {
        switch (group) {
            case 'a', 'A' -> names('u', 0, 7, "DAYS_OF_WEEK_ABBREV", "DAYS_OF_WEEK_FULL");
            case 'b', 'B', 'h' -> names('m', 1, 12, "MONTHS_ABBREV", "MONTHS_FULL");
            case 'p', 'P' -> names('p', 0, 2, List.of(catalog.text("AM"), catalog.text("PM")));
            case 'C', 'd', 'e', 'H', 'I', 'k', 'l', 'm', 'M', 'N', 'S', 'U', 'V', 'W', 'y' -> number(group, 1, 2);
            case 'u', 'w' -> number(group, 1, 1);
            case 'g' -> number(group, 2, 2);
            case 'j' -> number(group, 1, 3);
            case 'G', 'Y' -> number(group, 4, 4);
            case 'J', 's' -> number(group, 1, UNLIMITED);
            case 'z', 'Z' -> elements.add(new Element(Kind.ZONE, 'z', 0, 0, List.of()));
            case 'n' -> literal("\n");
            case 't' -> literal("\t");
            case '%' -> literal("%");
            default -> {
                return false;
            }
        }
        return true;
    }

    private boolean addModified(char modifier, char group) {
        if (modifier == 'O' ? TimeFormatter.NUMERAL_GROUPS.indexOf(group) >= 0 : group == 'y') {
            List<String> numerals = new ArrayList<>();
            for (int i = 0; i < 100; i++) {
                numerals.add(catalog.numeral(i));
            }
            names(modifier == 'O' ? field(group) : IGNORED, 0, 100, numerals);
        } else if (modifier == 'E' && group == 'E') {
            names('E', 0, 2, List.of(catalog.text("BCE"), catalog.text("CE"), "b.c.e.", "c.e.", "b.c.", "a.d."));
        } else if (modifier == 'E' && group == 'C') {
            List<String> eras = new ArrayList<>();
            for (String era : catalog.list("LOCALE_ERAS")) {
                eras.add(
                        Value.of(era).toList().size() > 1
                                ? Value.of(era).toList().get(1).toString()
                                : "");
            }
            names(IGNORED, 0, UNLIMITED, eras);
        } else {
            return false;
        }
        return true;
    }

    private void literal(String text) {
        elements.add(new Element(Kind.LITERAL, IGNORED, 0, 0, List.of(text)));
    }

    private void space(int least) {
        elements.add(new Element(Kind.SPACE, IGNORED, least, UNLIMITED, List.of()));
    }

    private void number(char group, int least, int most) {
        space(0);
        elements.add(new Element(Kind.NUMBER, field(group), least, most, List.of()));
    }

    private void names(char field, int first, int count, String shortKey, String longKey) {
        List<String> names = new ArrayList<>();
        for (int i = 0; i < 2 * count; i++) {
            names.add(catalog.item(i < count ? shortKey : longKey, i % count));
        }
        names(field, first, count, names);
    }

    private void names(char field, int first, int count, List<String> names) {
        elements.add(new Element(Kind.NAME, field, first, count, names));
    }

    ScannedFields match(String input) {
        int[] cuts = divide(input);
        ScannedFields fields = new ScannedFields();
        for (int i = 0; i < elements.size(); i++) {
            Element element = elements.get(i);
            String text = input.substring(cuts[i], cuts[i + 1]);
            if (element.kind == Kind.ZONE) {
                fields.setZone(text);
            } else if (element.kind == Kind.NAME) {
                fields.set(element.field, valueOfName(element, input, cuts[i], cuts[i + 1]));
            } else if (element.kind == Kind.NUMBER) {
                fields.set(element.field, parseLong(text));
            }
        }
        return fields;
    }

    private static long parseLong(String digits) {
        try {
            return Long.parseLong(digits);
        } catch (NumberFormatException e) {
            throw TclException.integerTooLarge();
        }
    }

    /** Where each element begins, and where the last one ends. The search never visits a dead end twice. */
    private int[] divide(String input) {
        int[] cuts = new int[elements.size() + 1];
        Arrays.fill(cuts, 1, cuts.length, UNLIMITED);
        Set<Long> deadEnds = new HashSet<>();
        int index = 0;
        while (index < elements.size() || cuts[index] < input.length()) {
            long place = (long) index << Integer.SIZE | cuts[index];
            boolean open = index < elements.size() && !deadEnds.contains(place);
            int end = open ? longestMatch(elements.get(index), input, cuts[index], cuts[index + 1] - 1) : -1;
            if (end >= 0) {
                cuts[++index] = end;
                continue;
            }
            if (index == 0) {
                throw new TclException("input string does not match supplied format", "CLOCK", "badInputString");
            }
            deadEnds.add(place);
            if (index < elements.size()) {
                cuts[index + 1] = UNLIMITED;
            }
            index--;
        }
        return cuts;
    }

    /** The last end, no later than {@code bound}, of a match of the element at {@code start}; or -1. */
    private static int longestMatch(Element element, String input, int start, int bound) {
        int limit = Math.min(bound, input.length());
        if (element.kind == Kind.LITERAL) {
            String text = element.names.get(0);
            int end = start + text.length();
            return end <= limit && input.regionMatches(true, start, text, 0, text.length()) ? end : -1;
        }
        if (element.kind == Kind.SPACE || element.kind == Kind.NUMBER) {
            return longestRun(element, input, start, limit);
        }
        int longest = LONGEST_ZONE;
        for (String name : element.names) {
            longest = Math.max(longest, name.length());
        }
        for (int end = Math.min(limit, start + longest); end >= start; end--) {
            if (element.kind == Kind.ZONE
                    ? isZone(input.substring(start, end))
                    : valueOfName(element, input, start, end) >= 0) {
                return end;
            }
        }
        return -1;
    }

    private static int longestRun(Element element, String input, int start, int limit) {
        boolean signed = element.field == 's' && (input.startsWith("-", start) || input.startsWith("+", start));
        int first = signed ? start + 1 : start;
        int end = first;
        while (end < limit && end - first < element.most && isPartOf(element, input.charAt(end))) {
            end++;
        }
        return end - first >= element.least && end <= limit ? end : -1;
    }

    private static boolean isPartOf(Element run, char c) {
        return run.kind == Kind.SPACE ? Unicode.isSpace(c) : Characters.isDigit(c);
    }

    private static boolean isZone(String text) {
        boolean word = !text.isEmpty() && text.length() <= 4;
        for (int i = 0; word && i < text.length(); i++) {
            word = Character.isLetterOrDigit(text.charAt(i));
        }
        return word || Zone.numeric(text) != null;
    }

    /** The value of the name that the text is, or else of the only one that it begins; or -1. */
    private static int valueOfName(Element element, String input, int start, int end) {
        int found = -1;
        boolean unique = end > start;
        for (int i = 0; i < element.names.size(); i++) {
            String name = element.names.get(i);
            if (name.regionMatches(true, 0, input, start, end - start)) {
                int value = element.least + i % element.most;
                if (name.length() == end - start) {
                    return value;
                }
                unique &= found < 0 || found == value;
                found = value;
            }
        }
        return unique ? found : -1;
    }
}
