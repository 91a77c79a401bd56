package dev.stackmark.tcl.internal.zlib;

import dev.stackmark.tcl.internal.value.Bytes;
import dev.stackmark.tcl.internal.value.Choices;
import dev.stackmark.tcl.internal.value.DictValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.util.zip.Deflater;
import org.jspecify.annotations.Nullable;

/** The options of one {@code zlib} subcommand, and the codec that they describe. */
final class Settings {
    static final int LARGEST_BUFFER = 65_536;

    @Nullable
    Value headerVariable;

    private final String mode;
    private int level = Deflater.DEFAULT_COMPRESSION;
    private @Nullable DictValue header;
    private byte[] dictionary = new byte[0];

    Settings(String mode) {
        this.mode = mode;
    }

    /** Reads the pairs of words from {@code args[from]} on, which may be any of {@code options}. */
    Settings read(Value[] args, int from, String... options) {
        Choices choices = new Choices("option", options);
        for (int i = from; i < args.length; i += 2) {
            String option = choices.match(args[i]);
            if (i + 1 == args.length) {
                throw new TclException("value missing for " + args[i] + " option", "TCL", "ZIP", "NOVAL");
            }
            set(option, args[i + 1]);
        }
        return this;
    }

    /** The sizes of buffers are only hints, so they are checked and dropped. */
    void set(String option, Value value) {
        switch (option) {
            case "-level" -> level = inRange(value, 0, Deflater.BEST_COMPRESSION, "level", "COMPRESSIONLEVEL");
            case "-header" -> header = value.toDict();
            case "-headerVar" -> headerVariable = value;
            case "-limit" -> inRange(value, 1, LARGEST_BUFFER, "read ahead limit", "BUFFERSIZE");
            case "-buffersize" -> inRange(value, 16, LARGEST_BUFFER, "buffer size", "BUFFERSIZE");
            default -> dictionary = Bytes.of(value);
        }
        if (dictionary.length > 0 && Format.of(mode) == Format.GZIP) {
            throw new TclException(
                    "a compression dictionary may not be set in the gzip format", "TCL", "ZIP", "BADOPT");
        }
    }

    static int inRange(Value value, int least, int most, String what, String code) {
        int number = value.toInt();
        if (number < least || number > most) {
            throw new TclException(what + " must be " + least + " to " + most, "TCL", "VALUE", code);
        }
        return number;
    }

    Codec open(boolean forChannel) {
        Format format = Format.of(mode);
        Codec codec =
                Format.compresses(mode) ? new Compressor(format, level, header) : new Decompressor(format, forChannel);
        codec.setDictionary(dictionary);
        return codec;
    }
}
