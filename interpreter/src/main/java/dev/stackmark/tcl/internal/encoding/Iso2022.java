package dev.stackmark.tcl.internal.encoding;

/** The encodings in which escape sequences switch between ASCII and sets of two-byte codes. */
final class Iso2022 extends Encoding {
    private static final char ESCAPE = 0x1B;
    private static final String ASCII = "\u001B(B";
    private static final String KOREAN_HEADER = "\u001B$)C";
    private static final String SHIFT_IN = "\u000F";

    /** Each sequence and the set that it selects. Of those for one set, the first is the one written. */
    private static final String[] GENERAL = {
        ASCII,
        "ascii",
        "\u001B(J",
        "ascii",
        "\u001B$B",
        "jis0208",
        "\u001B$@",
        "jis0208",
        "\u001B$(D",
        "jis0212",
        "\u001B$A",
        "gb2312-raw",
        "\u001B$(C",
        "ksc5601"
    };

    private static final String[] KOREAN = {SHIFT_IN, "ascii", "\u000E", "ksc5601", KOREAN_HEADER, "ascii"};

    private final boolean korean;
    private final String[] sets;
    private int current;
    private boolean begun;

    Iso2022(String name) {
        super(name);
        korean = name.endsWith("kr");
        sets = korean ? KOREAN : GENERAL;
    }

    @Override
    public Encoding forStream() {
        return new Iso2022(name());
    }

    @Override
    public void encode(String text, ByteQueue out) {
        if (korean && !begun) {
            Encodings.BINARY.encode(KOREAN_HEADER, out);
        }
        begun = true;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            select(c < 0x80 ? 0 : setFor(c), out);
            if (set(current) instanceof CodeTable table) {
                table.encode(c, out);
            } else {
                out.add(c < 0x80 ? c : '?');
            }
        }
    }

    private int setFor(char c) {
        for (int index = 0; index < sets.length; index += 2) {
            if (set(index) instanceof CodeTable table && table.canEncode(c)) {
                return set(current) instanceof CodeTable same && same.canEncode(c) ? current : index;
            }
        }
        return 0;
    }

    private Encoding set(int index) {
        return Encodings.named(sets[index + 1]);
    }

    private void select(int index, ByteQueue out) {
        if (index != current) {
            current = index;
            Encodings.BINARY.encode(sets[index], out);
        }
    }

    @Override
    public void finish(ByteQueue out) {
        select(0, out);
    }

    @Override
    int decodeOne(byte[] bytes, int at, int to, StringBuilder out) {
        if (bytes[at] >= 0 && bytes[at] <= ESCAPE) {
            String ahead = Encodings.BINARY.decode(bytes, at, Math.min(to, at + KOREAN_HEADER.length()));
            for (int index = 0; index < sets.length; index += 2) {
                if (ahead.startsWith(sets[index])) {
                    current = index;
                    return sets[index].length();
                } else if (sets[index].startsWith(ahead)) {
                    return 0;
                }
            }
        }
        return set(current).decodeOne(bytes, at, to, out);
    }
}
