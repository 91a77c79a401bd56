package dev.stackmark.tcl.internal.encoding;

import dev.stackmark.tcl.internal.flags.Flags;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.util.List;

/** Finds encodings by name, and holds the system encoding of a family of interpreters. */
public final class Encodings {
    /** No encoding at all: each character is its low eight bits. */
    public static final Encoding BINARY = new Latin1("binary", Character.MAX_VALUE);

    public static final Encoding UTF_8 = new Utf8("utf-8", false);

    private static final Encoding LATIN_1 = new Latin1("iso8859-1", 0xFF);

    static final List<Encoding> BASIC = List.of(UTF_8, LATIN_1, new Latin1("ascii", 0x7F), new Utf8("identity", true));

    Encoding system = ofLocale();

    /** What {@code encoding dirs} holds. No encoding is read from a file. */
    Value directories = Value.empty();

    private Encodings() {}

    static Encodings of(Interp interp) {
        Encodings known = interp.root().find(Encodings.class);
        return known != null ? known : interp.root().provide(Encodings.class, new Encodings());
    }

    public static Encoding system(Interp interp) {
        return of(interp).system;
    }

    public static Encoding named(String name) {
        for (Encoding basic : BASIC) {
            if (basic.name().equals(name)) {
                return basic;
            }
        }
        Encoding found = Flags.TCL_NO_ENCODINGS ? null : Catalogue.find(name);
        if (found == null) {
            throw new TclException("unknown encoding \"" + name + "\"", "TCL", "LOOKUP", "ENCODING", name);
        }
        return found;
    }

    private static Encoding ofLocale() {
        String charset = System.getProperty("native.encoding", "UTF-8");
        if (charset.equals("UTF-8")) {
            return UTF_8;
        }
        Encoding found = Flags.TCL_NO_ENCODINGS ? null : Catalogue.forCharset(charset);
        return found != null ? found : LATIN_1;
    }
}
