package dev.stackmark.tcl.differential;

import java.util.Random;
import java.util.function.Supplier;

/** Seeded choices, and the quoting that carries any text into a script. */
final class Dice {
    private final Random random;

    Dice(long seed) {
        random = new Random(seed);
    }

    /** {@code text} as one Tcl word of plain ASCII. */
    static String word(String text) {
        StringBuilder word = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean plain = c >= ' ' && c <= '~' && "\\\"$[]{}".indexOf(c) < 0;
            word.append(plain ? String.valueOf(c) : String.format("\\u%04x", (int) c));
        }
        return word.append('"').toString();
    }

    int below(int bound) {
        return random.nextInt(bound);
    }

    boolean oneIn(int cases) {
        return below(cases) == 0;
    }

    String pick(String... choices) {
        return choices[below(choices.length)];
    }

    /** One of the space-separated {@code choices}. */
    String pickWord(String choices) {
        return pick(choices.split(" ", -1));
    }

    String repeat(int most, Supplier<String> piece) {
        StringBuilder pieces = new StringBuilder();
        for (int count = below(most + 1); count > 0; count--) {
            pieces.append(piece.get());
        }
        return pieces.toString();
    }

    String text(int longest, String alphabet) {
        return repeat(longest, () -> String.valueOf(alphabet.charAt(below(alphabet.length()))));
    }

    String integer() {
        return switch (below(4)) {
            case 0 -> pickWord("0 1 -1 2147483647 2147483648 -2147483648 9223372036854775807 -9223372036854775808");
            case 1 -> Long.toString(random.nextLong() >> below(Long.SIZE));
            case 2 -> pickWord("0x1F 0o17 0b101 017 18446744073719551616 -123456789012345678901234567890");
            default -> Integer.toString(below(41) - 20);
        };
    }

    String real() {
        return switch (below(4)) {
            case 0 -> pickWord("0.0 -0.0 0.5 1.5 2.5 0.125 9.995 1e15 1e16 1e17 1e-4 1e-5 1e300 5e-324 Inf -Inf");
            case 1 -> Double.toString(random.nextGaussian() * Math.pow(10, below(41) - 20));
            default -> Double.toString((below(20_001) - 10_000) / 1000.0);
        };
    }
}
