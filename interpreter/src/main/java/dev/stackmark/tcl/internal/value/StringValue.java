package dev.stackmark.tcl.internal.value;

/** A value that began as text. Subclasses add where the text came from. */
public class StringValue extends Value {
    static final Value EMPTY = new Shared("");
    private static final Value[] LATIN_1 = new Value[256];

    static {
        for (char c = 0; c < LATIN_1.length; c++) {
            LATIN_1[c] = new Shared(String.valueOf(c));
        }
    }

    protected StringValue(String string) {
        super(string);
    }

    static Value ofCharacter(char character) {
        return character < LATIN_1.length ? LATIN_1[character] : new StringValue(String.valueOf(character));
    }

    @Override
    protected final String render() {
        throw new IllegalStateException("a string value is made with its string");
    }

    /** Every interpreter uses these, so they must not hold on to the compiled code of one, even through a list. */
    private static final class Shared extends StringValue {
        Shared(String string) {
            super(string);
        }

        @Override
        public void cache(Object form) {}
    }
}
