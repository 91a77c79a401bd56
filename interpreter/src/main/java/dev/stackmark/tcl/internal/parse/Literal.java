package dev.stackmark.tcl.internal.parse;

import dev.stackmark.tcl.internal.value.Value;
import org.jspecify.annotations.Nullable;

/** A word of a script that remembers where it was written, in case it is evaluated as a script itself. */
public final class Literal extends Value {
    private final Source source;

    public Literal(Source source) {
        this(source, null);
    }

    Literal(Source source, @Nullable String content) {
        super(content);
        this.source = source;
    }

    @Override
    protected String render() {
        return source.content();
    }

    public Source source() {
        return source;
    }
}
