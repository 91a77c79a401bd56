package dev.stackmark.reports.internal.render;

import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Keeps users' text from being taken for terminal commands or markup. */
public final class Escapes {

    /** Controls, line separators, the marks that reorder text, and what XML cannot hold. */
    private static final String UNSEEN = "[\\p{Cc}\\p{Cs}\\u2028-\\u202E\\u2066-\\u2069\\uFFFE\\uFFFF]";

    private static final Pattern NEEDS_QUOTES = Pattern.compile(UNSEEN + "|^\"");
    private static final Pattern ESCAPED_IN_QUOTES = Pattern.compile(UNSEEN + "|[\"\\\\]");

    /** An underscore inside a word is no emphasis, and a dot or colon matters only where it would make a link. */
    private static final Pattern MARKDOWN = Pattern.compile(
            UNSEEN + "|[<>&\\\\`*\\[\\]|~$#]|(?<!\\p{Alnum})_|_(?!\\p{Alnum})|:(?=//)|(?<=www)\\.|^\\p{Zs}|\\p{Zs}$");

    private Escapes() {}

    /** The text as it is, or as a JSON string if it holds something that cannot be seen, such as a newline. */
    public static String visible(String text) {
        if (!NEEDS_QUOTES.matcher(text).find()) {
            return text;
        }
        return '"' + ESCAPED_IN_QUOTES.matcher(text).replaceAll(it -> Matcher.quoteReplacement(json(it.group()))) + '"';
    }

    private static String json(String character) {
        return switch (character) {
            case "\n" -> "\\n";
            case "\r" -> "\\r";
            case "\t" -> "\\t";
            case "\"", "\\" -> "\\" + character;
            default -> "\\u" + HexFormat.of().toHexDigits(character.charAt(0));
        };
    }

    static String markdown(String text) {
        return MARKDOWN.matcher(text).replaceAll(it -> Matcher.quoteReplacement(reference(it.group())));
    }

    private static String reference(String character) {
        return switch (character) {
            case "<" -> "&lt;";
            case ">" -> "&gt;";
            case "&" -> "&amp;";
            case "`", "*", "[", "]", "|", "~", "$", "#", "_", ":", "." -> "\\" + character;
            // The backslash too: parsers disagree about one that stands before an escaped pipe.
            default -> "&#" + character.codePointAt(0) + ";";
        };
    }
}
