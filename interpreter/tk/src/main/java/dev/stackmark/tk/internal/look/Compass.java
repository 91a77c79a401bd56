package dev.stackmark.tk.internal.look;

import dev.stackmark.tk.internal.words.Choice;
import java.util.Locale;

/** Where a thing lies in a space that is larger. */
public enum Compass {
    N(1, 0),
    NE(2, 0),
    E(2, 1),
    SE(2, 2),
    S(1, 2),
    SW(0, 2),
    W(0, 1),
    NW(0, 0),
    CENTER(1, 1);

    private static final Choice NAMES = new Choice("anchor", "n ne e se s sw w nw center");

    private final int halvesAcross;
    private final int halvesDown;

    Compass(int halvesAcross, int halvesDown) {
        this.halvesAcross = halvesAcross;
        this.halvesDown = halvesDown;
    }

    public static Compass parse(String word) {
        return valueOf(NAMES.match(word).toUpperCase(Locale.ROOT));
    }

    /** How much of the spare width goes to the left. */
    public int left(int spare) {
        return spare * halvesAcross / 2;
    }

    /** How much of the spare height goes above. */
    public int above(int spare) {
        return spare * halvesDown / 2;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
