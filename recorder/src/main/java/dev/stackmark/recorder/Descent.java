package dev.stackmark.recorder;

import org.jspecify.annotations.Nullable;

/**
 * One trip down the {@link Ballast} and back: how many extra frames of each kind it takes, what runs at the bottom, and
 * what came of it. {@link Rungs} uses the fields directly, since a call would probe the stack below the last frame.
 */
final class Descent implements Ballast.Plan {
    final int wide;
    final int odd;
    final int plain;
    final @Nullable Task code;

    /** The frames that were entered, of all kinds. */
    int frames;

    @Nullable
    Throwable thrown;

    Descent(int wide, int odd, int plain, @Nullable Task code) {
        this.wide = wide;
        this.odd = odd;
        this.plain = plain;
        this.code = code;
    }

    /** As a plan, a descent is made once. */
    @Override
    public Descent first() {
        return this;
    }

    @Override
    public @Nullable Descent after(Descent finished) {
        return null;
    }
}
