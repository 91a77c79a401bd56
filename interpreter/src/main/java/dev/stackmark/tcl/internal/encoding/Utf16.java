package dev.stackmark.tcl.internal.encoding;

/** Tcl's {@code unicode}: sixteen bits a character, the low byte first. */
final class Utf16 extends Encoding {
    Utf16() {
        super("unicode");
    }

    @Override
    public int unitSize() {
        return 2;
    }

    @Override
    public void encode(String text, ByteQueue out) {
        for (int i = 0; i < text.length(); i++) {
            out.add(text.charAt(i));
            out.add(text.charAt(i) >> 8);
        }
    }

    @Override
    public int decode(byte[] bytes, int from, int to, boolean last, StringBuilder out, int wanted) {
        int stop = super.decode(bytes, from, to, false, out, wanted);
        return last && out.length() < wanted ? to : stop;
    }

    @Override
    int decodeOne(byte[] bytes, int at, int to, StringBuilder out) {
        if (at + 1 == to) {
            return 0;
        }
        out.append((char) ((bytes[at] & 0xFF) | (bytes[at + 1] << 8)));
        return 2;
    }
}
