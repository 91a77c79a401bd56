package dev.stackmark.tcl.internal.value;

import org.jspecify.annotations.Nullable;

/** A value that began as text. Subclasses add where the text came from. */
public class StringValue extends Value {
    static final Value EMPTY = new Shared("");
    private static final @Nullable Value[] LATIN_1 = new Value[256];

    protected StringValue(String string) {
        super(string);
    }

    static Value ofCharacter(char character) {
        if (character >= LATIN_1.length) {
            return new StringValue(String.valueOf(character));
        }
        Value known = LATIN_1[character];
        if (known == null) {
            known = new Shared(String.valueOf(character));
            LATIN_1[character] = known;
        }
        return known;
    }

    @Override
    protected final String render() {
        throw new IllegalStateException("a string value is made with its string");
    }

    /** Every interpreter uses these, so they must not hold on to the compiled code of one. */
    private static final class Shared extends StringValue {
        Shared(String string) {
            super(string);
        }

        @Override
        public void cache(Object form) {}
    }
}
