package dev.stackmark.tcl.internal.value;

import dev.stackmark.tcl.internal.flags.Flags;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * An immutable Tcl value. Each is a string, though a number, list or dictionary spells itself out only when asked to,
 * and each remembers the last other form that it was read as.
 */
public abstract class Value implements EvalOutcome, CharSequence {
    /** How much of a {@link #isBuffered buffered} string to copy for a look at it. A shorter one is not buffered. */
    public static final int WINDOW = 256;

    @Nullable
    String string;

    @Nullable
    Object cache;

    protected Value(@Nullable String string) {
        this.string = string;
    }

    public static Value empty() {
        return StringValue.EMPTY;
    }

    public static Value of(String string) {
        return new StringValue(string);
    }

    public static Value of(char character) {
        return StringValue.ofCharacter(character);
    }

    public static IntValue of(long number) {
        return IntValue.valueOf(number);
    }

    public static NumberValue of(BigInteger number) {
        return number.bitLength() < Long.SIZE ? IntValue.valueOf(number.longValue()) : new BigValue(number);
    }

    public static DoubleValue of(double number) {
        return new DoubleValue(number);
    }

    public static IntValue of(boolean truth) {
        return truth ? IntValue.ONE : IntValue.ZERO;
    }

    /** The string form, for a value that was made without one. */
    protected abstract String render();

    @Override
    public final String toString() {
        String known = string;
        if (known == null) {
            known = render();
            string = known;
        }
        return known;
    }

    /** Makes the string form now. */
    public final void spellOut() {
        string = toString();
    }

    /** Whether the string form exists already, so that asking for it is free. */
    public final boolean hasString() {
        return string != null;
    }

    /** Whether the string form is exactly {@code text}. */
    public final boolean is(String text) {
        return string != null
                ? string.equals(text)
                : length() == text.length() && toString().equals(text);
    }

    @Override
    public boolean isEmpty() {
        return string == null ? length() == 0 : string.isEmpty();
    }

    @Override
    public int length() {
        return toString().length();
    }

    @Override
    public char charAt(int index) {
        return toString().charAt(index);
    }

    @Override
    public String subSequence(int start, int end) {
        return toString().substring(start, end);
    }

    /** This string followed by {@code suffix}, in amortised constant time per character when done repeatedly. */
    public Value append(String suffix) {
        return GrowingString.join(toString(), suffix);
    }

    /** The characters in {@code [start, end)}. */
    public final Value substring(int start, int end) {
        return Flags.TCL_NO_SHORTCUTS ? of(subSequence(start, end)) : Substring.of(this, start, end);
    }

    /** This string with {@code replacement} in place of {@code [start, end)}. Overwriting repeatedly is as cheap as appending. */
    public final Value replace(int start, int end, String replacement) {
        if (!Flags.TCL_NO_SHORTCUTS && end - start == replacement.length() && PatchedString.suits(this, end - start)) {
            return PatchedString.of(this).overwrite(start, replacement);
        }
        return of(new StringBuilder(toString()).replace(start, end, replacement).toString());
    }

    /**
     * Whether this is a long string in a buffer, which {@link #toString} would have to copy whole. Whatever needs only a part
     * of one should read it as a {@link CharSequence}, or a loop that changes and reads it in turn takes quadratic time.
     */
    public boolean isBuffered() {
        return false;
    }

    /** This value as a number, or null when it is none. */
    public @Nullable NumberValue asNumber() {
        if (cache instanceof NumberValue known) {
            return known;
        }
        if (!Flags.TCL_NO_SHORTCUTS && isBuffered() && !NumberSyntax.mayBeginNumber(subSequence(0, WINDOW))) {
            return null;
        }
        NumberValue number = NumberSyntax.parse(toString());
        if (number != null) {
            cache = number;
        }
        return number;
    }

    /** This value as an {@link IntValue} or a {@link BigValue}. */
    public final NumberValue toInteger() {
        NumberValue number = asNumber();
        if (number == null || number instanceof DoubleValue) {
            throw new TclException("expected integer but got \"" + this + "\"", "TCL", "VALUE", "INTEGER");
        }
        return number;
    }

    /** As in C Tcl, magnitudes up to 2^64 - 1 are accepted and wrap around. */
    public final long toLong() {
        if (asNumber() == null) {
            throw new TclException("expected integer but got \"" + this + "\"", "TCL", "VALUE", "NUMBER");
        }
        return wide(toInteger());
    }

    private static long wide(NumberValue number) {
        if (number instanceof BigValue && number.bigValue().abs().bitLength() > Long.SIZE) {
            throw TclException.integerTooLarge();
        }
        return number.longValue();
    }

    /** As in C Tcl, magnitudes up to 2^32 - 1 are accepted and wrap around. */
    public final int toInt() {
        long wide = wide(toInteger());
        if (wide > 0xFFFF_FFFFL || wide < -0xFFFF_FFFFL) {
            throw TclException.integerTooLarge();
        }
        return (int) wide;
    }

    /** This value as a double that is not NaN. */
    public final double toDouble() {
        NumberValue number = asNumber();
        if (number == null) {
            throw expected("floating-point number");
        }
        double real = number.doubleValue();
        if (Double.isNaN(real)) {
            throw new TclException("floating point value is Not a Number", "TCL", "VALUE", "DOUBLE", "NAN");
        }
        return real;
    }

    public final boolean toBoolean() {
        if (cache instanceof Boolean known) {
            return known;
        }
        NumberValue number = asNumber();
        if (number != null) {
            return number instanceof IntValue small ? small.value != 0 : toDouble() != 0;
        }
        Boolean word = NumberSyntax.parseBooleanWord(toString());
        if (word == null) {
            throw expected("boolean value");
        }
        cache = word;
        return word;
    }

    /** The error for a value that is no number of the {@code kind} wanted. */
    public final TclException expected(String kind) {
        String text = toString();
        String shown = text.length() > 50 ? text.substring(0, 50) : text;
        return new TclException(
                "expected " + kind + " but got \"" + shown + "\"" + NumberSyntax.octalHint(text),
                "TCL",
                "VALUE",
                "NUMBER");
    }

    public ListValue toList() {
        if (cache instanceof ListValue known) {
            return known;
        }
        ListValue list = cache instanceof DictValue dict && dict.mirrorsItsSource()
                ? dict.toList()
                : ListParser.parseList(toString());
        cache(list);
        return list;
    }

    public DictValue toDict() {
        if (cache instanceof DictValue known) {
            return known;
        }
        ListValue pairs =
                this instanceof ListValue || cache instanceof ListValue ? toList() : ListParser.parseDict(toString());
        DictValue dict = DictValue.ofPairs(pairs);
        cache(dict);
        return dict;
    }

    /** What was last worked out from this value: a number, a compiled script, a pattern... */
    public final @Nullable Object cache() {
        return cache;
    }

    /** Remembers {@code form}, which must follow from the string alone or be checked before each use. */
    public void cache(Object form) {
        cache = form;
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return this == other || (other instanceof Value value && toString().equals(value.toString()));
    }

    @Override
    public final int hashCode() {
        return toString().hashCode();
    }
}
