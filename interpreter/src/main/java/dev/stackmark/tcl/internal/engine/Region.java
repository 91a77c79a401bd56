package dev.stackmark.tcl.internal.engine;

import dev.stackmark.tcl.internal.flags.Inline;
import dev.stackmark.tcl.internal.parse.Source;
import dev.stackmark.tcl.internal.runtime.Invocation;
import dev.stackmark.tcl.internal.value.TclException;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of code that has a say when an error, {@code break} or other completion leaves it. Regions nest, and cost
 * nothing until then.
 */
public abstract sealed class Region {
    final @Nullable Region outer;

    Region(@Nullable Region outer) {
        this.outer = outer;
    }

    /** The code of one command, which {@code errorInfo} and {@code info frame} show. */
    public static final class Statement extends Region {
        final Source text;
        final Source script;
        final boolean alwaysLogged;
        private @Nullable String beginning;
        private int line;

        /** An error's line is counted from the start of {@code script}. Only the innermost command is logged by default. */
        public Statement(@Nullable Region outer, Source text, Source script, boolean alwaysLogged) {
            super(outer);
            this.text = text;
            this.script = script;
            this.alwaysLogged = alwaysLogged;
        }

        /** The same command, to be logged before {@code region} has its say. */
        public Statement within(@Nullable Region region) {
            return new Statement(region, text, script, alwaysLogged);
        }

        /** As much of the text as an error can show. The commands around a deeply nested one are long. */
        @Inline
        String beginning() {
            if (beginning == null) {
                int end = Math.min(text.end(), text.start() + Invocation.LONGEST_COMMAND_SHOWN * 8);
                beginning = text.range(text.start(), end).content();
            }
            return beginning;
        }

        @Inline
        int line() {
            if (line == 0) {
                line = script.contentLine(text.start());
            }
            return line;
        }

        /** Whether this is a command of the main script, beyond which nothing can handle a {@code break}. */
        boolean isOutermost() {
            return alwaysLogged && outer == null;
        }
    }

    /** A body that is compiled in line here, but that C Tcl evaluates on its own, so that errors must say so. */
    public static final class Body extends Region {
        private final @Nullable String description;
        private final boolean withLine;

        public Body(@Nullable Region outer, @Nullable String description, boolean withLine) {
            super(outer);
            this.description = description;
            this.withLine = withLine;
        }

        void describe(TclException error) {
            if (description != null && withLine) {
                error.addLineContext(description);
            } else if (description != null) {
                error.addContext(description);
            }
        }
    }

    /** The body of a loop. With no place to continue at, {@code continue} passes through. */
    public static final class Loop extends Region {
        public final Label onBreak;
        public final @Nullable Label onContinue;

        public Loop(@Nullable Region outer, Label onBreak, @Nullable Label onContinue) {
            super(outer);
            this.onBreak = onBreak;
            this.onContinue = onContinue;
        }
    }

    /** Code whose outcome, if it is not a value, is put in a slot for a handler to look at. */
    public static final class Guard extends Region {
        final int slot;
        final Label handler;

        public Guard(@Nullable Region outer, int slot, Label handler) {
            super(outer);
            this.slot = slot;
            this.handler = handler;
        }
    }
}
