package dev.stackmark.tcl.internal.parse;

import dev.stackmark.tcl.internal.value.StringValue;

/** A word of a script that remembers where it was written, in case it is evaluated as a script itself. */
public final class Literal extends StringValue {
    private final Source source;

    public Literal(Source source) {
        super(source.content());
        this.source = source;
    }

    public Source source() {
        return source;
    }
}
