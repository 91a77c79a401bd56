package dev.stackmark.tcl.internal.encoding;

import java.nio.charset.Charset;

/** An encoding with codes of one or two bytes, worked out from one of the JDK's character sets. */
final class CodeTable extends Encoding {
    /** How the codes of a character set are laid out. */
    enum Shape {
        SINGLE,
        /** Bytes with no meaning of their own may lead a pair. */
        MIXED,
        /** Every code is a pair of seven-bit bytes, though the JDK's set may have their high bits set. */
        PAIRS
    }

    private static final int CODES = 0x10000;
    private static final char UNMAPPED = '\uFFFD';

    /** Pairs on which vendors disagree. An East Asian set that has only one of a pair writes both with its code. */
    private static final String LOOKALIKES = "—―〜～‖∥−－¢￠£￡¬￢";

    private final Shape shape;
    private final char[] characters;
    private final char[] codes = new char[CODES];
    private final boolean[] leadsPair = new boolean[256];

    /** {@code swaps} holds pairs of characters: one that the JDK's set has, and the one that Tcl's has in its place. */
    CodeTable(String name, Charset charset, Shape shape, String swaps) {
        super(name);
        this.shape = shape;
        this.characters = new char[shape == Shape.SINGLE ? 256 : CODES];
        for (int code = 1; code < 256 && shape != Shape.PAIRS; code++) {
            characters[code] = lookUp(charset, (byte) code);
        }
        if (shape != Shape.SINGLE) {
            addPairs(charset);
        }
        for (int code = characters.length - 1; code > 0; code--) {
            boolean control = code < 0xA0 && (code >= 0x80 || code < ' ') && shape != Shape.PAIRS && !leadsPair[code];
            if (characters[code] == 0 && control) {
                characters[code] = (char) code;
            }
            characters[code] = swapped(characters[code], swaps);
            codes[characters[code]] = (char) code;
        }
        codes[0] = 0;
        for (int i = 0; i < LOOKALIKES.length() && shape != Shape.SINGLE; i++) {
            char c = LOOKALIKES.charAt(i);
            codes[c] = canEncode(c) ? codes[c] : codes[LOOKALIKES.charAt(i ^ 1)];
        }
        for (char ascii = 1; ascii < 0x80 && shape == Shape.SINGLE; ascii++) {
            codes[ascii] = codes[ascii] == 0 ? ascii : codes[ascii];
        }
    }

    private static char swapped(char c, String swaps) {
        for (int i = 0; i < swaps.length(); i += 2) {
            if (swaps.charAt(i) == c) {
                return swaps.charAt(i + 1);
            }
        }
        return c;
    }

    private void addPairs(Charset charset) {
        int highBits = shape == Shape.PAIRS && charset.newEncoder().canEncode('\n') ? 0x80 : 0;
        for (int lead = 0x21; lead < (shape == Shape.PAIRS ? 0x7F : 0xFF); lead++) {
            for (int trail = 0x21; trail < (shape == Shape.PAIRS ? 0x7F : 0xFF) && characters[lead] == 0; trail++) {
                char c = lookUp(charset, (byte) (lead | highBits), (byte) (trail | highBits));
                characters[(lead << 8) | trail] = c;
                leadsPair[lead] |= c != 0;
            }
        }
    }

    private static char lookUp(Charset charset, byte... code) {
        String text = new String(code, charset);
        return text.length() == 1 && text.charAt(0) != UNMAPPED ? text.charAt(0) : 0;
    }

    boolean canEncode(char c) {
        return codes[c] != 0;
    }

    @Override
    public void encode(String text, ByteQueue out) {
        for (int i = 0; i < text.length(); i++) {
            encode(text.charAt(i), out);
        }
    }

    void encode(char c, ByteQueue out) {
        int code = c == 0 || canEncode(c) ? codes[c] : codes[shape == Shape.PAIRS ? '\uFF1F' : '?'];
        if (code > 0xFF || shape == Shape.PAIRS) {
            out.add(code >> 8);
        }
        out.add(code);
    }

    @Override
    int decodeOne(byte[] bytes, int at, int to, StringBuilder out) {
        int lead = bytes[at] & 0xFF;
        boolean pair = leadsPair[lead];
        if (pair && at + 1 == to) {
            return 0;
        }
        char c = characters[pair ? (lead << 8) | (bytes[at + 1] & 0xFF) : lead];
        out.append(c != 0 ? c : (char) lead);
        return pair && c != 0 ? 2 : 1;
    }
}
