package dev.stackmark.records.intermodule.text;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.records.intermodule.Messages;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A CSV cell or a setting. It knows where it stands, so a value that makes no sense is refused by file and line. */
public record Field(Path file, long line, String name, String text) {
    private static final Pattern WHOLE = Pattern.compile("\\+?(\\d+)(?:[.,](?:00?|0{4,}))?");
    private static final Pattern GROUPED =
            Pattern.compile("\\d{1,3}(?:(?:[\\h'’]\\d{3})+|(?:,\\d{3}){2,}|(?:\\.\\d{3}){2,}|(?:,\\d{3})+\\.00?)");
    private static final Pattern AMBIGUOUS = Pattern.compile("\\d{1,3}[.,]\\d{3}");
    private static final Pattern SCIENTIFIC = Pattern.compile("\\d{1,20}(?:[.,]\\d{1,30})?[eE][+-]?\\d{1,3}");
    private static final Pattern DECIMAL = Pattern.compile("\\d+(?:[.,]\\d+)?(?:[eE][+-]?\\d{1,2})?");
    private static final Pattern WORD = Pattern.compile("(?:[^\\h\"']++|\"[^\"]*+\"|'[^']*+')++|[\"']");
    private static final Pattern QUOTED = Pattern.compile("\"([^\"]*)\"|'([^']*)'");

    public boolean isBlank() {
        return TextInput.trim(text).isEmpty();
    }

    /** The text, which must not be empty. */
    public String required() {
        if (text.isEmpty()) {
            throw new BadInputException(file, line, name + " is empty");
        }
        return text;
    }

    /** A whole number that is not negative. "1.234" is refused: it means one thing in Berlin and another in Boston. */
    public long count() {
        String number = TextInput.trim(required());
        Matcher whole = WHOLE.matcher(number);
        try {
            if (whole.matches()) {
                return Long.parseLong(whole.group(1));
            }
            if (GROUPED.matcher(number).matches()) {
                return Long.parseLong(number.replaceAll("\\.00?$|\\D", ""));
            }
            if (SCIENTIFIC.matcher(number).matches()) {
                return exactly(new BigDecimal(number.replace(',', '.')));
            }
        } catch (NumberFormatException | ArithmeticException e) {
            throw error("is too large");
        }
        if (AMBIGUOUS.matcher(number).matches()) {
            throw error("is ambiguous; write a whole number with no thousands separator");
        }
        throw error(number.matches("[-−]\\h*\\d.*") ? "is negative" : "is not a whole number");
    }

    /** A spreadsheet shows 3984 as 3.984E+03, but also 145216 as 1.45E+05. */
    private long exactly(BigDecimal number) {
        if (number.stripTrailingZeros().scale() > 0) {
            throw error("is not a whole number");
        }
        if (number.scale() < 0) {
            throw error("may have been rounded; save it with all its digits");
        }
        return number.longValueExact();
    }

    /** A number that is not negative, with a decimal point or a decimal comma. */
    public double decimal() {
        String number = TextInput.trim(required());
        if (!DECIMAL.matcher(number).matches()) {
            throw error("is not a number of zero or more");
        }
        return Double.parseDouble(number.replace(',', '.'));
    }

    /** The constant that the text names, in any letter case. */
    public <E extends Enum<E>> E choice(Class<E> type) {
        String wanted = Names.fold(text);
        E[] constants = type.getEnumConstants();
        for (E constant : constants) {
            if (Names.fold(constant.name()).equals(wanted)) {
                return constant;
            }
        }
        throw error(Arrays.stream(constants)
                .map(constant -> constant.name().toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(", ", "is not one of ", "")));
    }

    /** The text split at blanks; single or double quotes keep blanks inside a word. */
    public List<String> words() {
        List<String> words = new ArrayList<>();
        for (Matcher word = WORD.matcher(text); word.find(); ) {
            if (word.group().equals("\"") || word.group().equals("'")) {
                throw error("has a quote that is not closed");
            }
            words.add(QUOTED.matcher(word.group()).replaceAll("$1$2"));
        }
        return words;
    }

    /** An error that reads: file, line, name, "text", problem. */
    public BadInputException error(String problem) {
        return new BadInputException(file, line, name + " " + Messages.quote(text) + " " + problem);
    }
}
