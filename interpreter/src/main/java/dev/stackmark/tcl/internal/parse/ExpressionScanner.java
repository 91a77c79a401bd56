package dev.stackmark.tcl.internal.parse;

import dev.stackmark.tcl.internal.math.Operator;
import dev.stackmark.tcl.internal.value.Characters;
import dev.stackmark.tcl.internal.value.IntValue;
import dev.stackmark.tcl.internal.value.NumberSyntax;
import dev.stackmark.tcl.internal.value.NumberValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;

/** Splits an expression into tokens, and words its syntax errors. */
final class ExpressionScanner {
    enum Token {
        OPERAND,
        /** A name and the parenthesis after it. */
        FUNCTION,
        OPERATOR,
        NOT,
        COMPLEMENT,
        OPEN,
        CLOSE,
        COMMA,
        QUESTION,
        COLON,
        END
    }

    private static final Operator[] OPERATORS = Operator.values();
    private static final String PUNCTUATION = "!~(),?:";
    private static final Token[] PUNCTUATION_TOKENS = {
        Token.NOT, Token.COMPLEMENT, Token.OPEN, Token.CLOSE, Token.COMMA, Token.QUESTION, Token.COLON
    };
    private static final int CONTEXT = 25;

    private final Cursor cursor;
    private int tokenStart;
    private int tokenEnd;

    /** What the last token of each kind held. */
    Word operand = new Word();

    Operator operator = Operator.ADD;
    String function = "";

    ExpressionScanner(Source source) {
        cursor = new Cursor(source);
    }

    /** When an operator is due, an operand is not read, so that it is the first fault reported. */
    Token next(boolean operandDue) {
        cursor.skipSpace(true);
        tokenStart = cursor.position;
        tokenEnd = tokenStart;
        if (cursor.atEnd()) {
            return Token.END;
        }
        char c = cursor.peek(0);
        if ("$[\"{".indexOf(c) >= 0) {
            tokenEnd++;
            if (operandDue) {
                operand = substitution(c);
            }
            return Token.OPERAND;
        }
        if (!Characters.isDigit(c) && atOperator()) {
            return take(operator.symbol().length(), Token.OPERATOR);
        }
        int punctuation = PUNCTUATION.indexOf(c);
        return punctuation >= 0 ? take(1, PUNCTUATION_TOKENS[punctuation]) : numberOrWord(c);
    }

    private Token take(int length, Token token) {
        cursor.position += length;
        tokenEnd = cursor.position;
        return token;
    }

    private boolean atOperator() {
        for (Operator candidate : OPERATORS) {
            String symbol = candidate.symbol();
            if (symbol.charAt(0) == cursor.peek(0)
                    && (symbol.length() == 1 || symbol.charAt(1) == cursor.peek(1))
                    && !(Characters.isLetter(symbol.charAt(0)) && Characters.isLetter(cursor.peek(2)))) {
                operator = candidate;
                return true;
            }
        }
        return false;
    }

    private Word substitution(char lead) {
        Word word = new Word();
        try {
            if (lead == '{') {
                word.setVerbatim(cursor.braced());
            } else if (lead == '"') {
                OpenWord.inCommand(cursor, null, word, false).readAll();
            } else if (lead == '[' || cursor.atVariable()) {
                new OpenWord(cursor, null, word, OpenWord.Until.ONE_PART, Substitutions.ALL).readAll();
            } else {
                throw error("invalid character \"$\"", "BADCHAR");
            }
            return word;
        } catch (SyntaxError fault) {
            tokenStart = fault.position();
            tokenEnd = tokenStart + (fault.isIncomplete() ? 1 : 0);
            throw error(fault.getMessage(), "UNBALANCED");
        }
    }

    private Token numberOrWord(char lead) {
        int numberEnd = Math.min(cursor.end, NumberSyntax.scan(cursor.text, tokenStart));
        if (numberEnd > tokenStart && standsAlone(numberEnd)) {
            String spelling = cursor.text.substring(tokenStart, numberEnd);
            NumberValue number = NumberSyntax.convert(spelling, 0, spelling.length());
            operand = Word.of(number instanceof IntValue && number.is(spelling) ? number : Value.of(spelling));
            return take(numberEnd - tokenStart, Token.OPERAND);
        }
        if (!Characters.isWordPart(lead) || lead == '_') {
            tokenEnd++;
            throw lead == '='
                    ? error("incomplete operator \"=\"", "PARTOP")
                    : error("invalid character \"" + lead + "\"", "BADCHAR");
        }
        while (Characters.isWordPart(cursor.peek(0))) {
            cursor.position++;
        }
        tokenEnd = cursor.position;
        String word = cursor.text.substring(tokenStart, tokenEnd);
        cursor.skipSpace(true);
        if (cursor.peek(0) == '(') {
            cursor.position++;
            function = word;
            return Token.FUNCTION;
        }
        if (NumberSyntax.parseBooleanWord(word) == null) {
            throw bareword(word, numberEnd - tokenStart);
        }
        operand = Word.of(Value.of(word));
        return Token.OPERAND;
    }

    /** Whether the number that ends at {@code end} is not just the start of a longer word. */
    private boolean standsAlone(int end) {
        for (int at = tokenStart; at < end; at++) {
            if (!Characters.isWordPart(cursor.text.charAt(at))) {
                return true;
            }
        }
        cursor.position = end;
        boolean alone = !Characters.isWordPart(cursor.peek(0)) || atOperator();
        cursor.position = tokenStart;
        return alone;
    }

    private TclException bareword(String word, int numberLength) {
        String shown = shorten(word);
        String message = "invalid bareword \"" + shown + "\"";
        String advice = ";\nshould be \"$" + shown + "\" or \"{" + shown + "}\" or \"" + shown + "(...)\" or ...";
        if (word.charAt(0) == '0'
                && numberLength < word.length()
                && (numberLength == 1 || Characters.isDigit(word.charAt(numberLength)))) {
            char radix = word.charAt(1);
            if (radix == 'b') {
                return error(message, "", advice + " (invalid binary number?)", "BADNUMBER BINARY");
            }
            if (radix == 'o' || Characters.isDigit(radix)) {
                return error(message, "", advice + " (invalid octal number?)", "BADNUMBER OCTAL");
            }
        }
        return error(message, "", advice, "BAREWORD");
    }

    TclException error(String message, String cause) {
        return error(message, "", "", cause);
    }

    /** An error that marks the place, just before the last token, where something is lacking. */
    TclException errorBefore(String message, String cause) {
        tokenEnd = tokenStart;
        return error(message + " at _@_", "_@_", "", cause);
    }

    private TclException error(String message, String mark, String advice, String cause) {
        Source source = cursor.source;
        String before = source.range(source.start(), tokenStart).content();
        String quoted = (before.length() < CONTEXT ? before : "..." + before.substring(before.length() - CONTEXT + 3))
                + shorten(cursor.text.substring(tokenStart, tokenEnd))
                + mark
                + shorten(source.range(tokenEnd, source.end()).content());
        return new TclException(
                        Value.of(message + "\nin expression \"" + quoted + "\"" + advice),
                        Value.of("TCL PARSE EXPR " + cause))
                .addContext("parsing expression \"" + shorten(source.content()) + "\"");
    }

    private static String shorten(String text) {
        return text.length() < CONTEXT ? text : text.substring(0, CONTEXT - 3) + "...";
    }
}
