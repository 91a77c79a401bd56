package demo;

/** A recursive-descent parser for nested brackets, with a limit on their depth. */
public final class Brackets {
    public static final int MAX_DEPTH = 1000;

    private final String text;
    private int at;

    private Brackets(String text) {
        this.text = text;
    }

    /** How deeply the brackets nest. */
    public static int depth(String text) {
        return new Brackets(text).list(0);
    }

    private int list(int depth) {
        if (depth > MAX_DEPTH) {
            throw new IllegalArgumentException("nested too deeply");
        }
        int deepest = depth;
        while (at < text.length() && text.charAt(at++) == '[') {
            deepest = Math.max(deepest, list(depth + 1));
        }
        return deepest;
    }
}
