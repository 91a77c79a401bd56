package dev.stackmark.tcl.internal.zlib;

import dev.stackmark.tcl.internal.flags.Flags;
import dev.stackmark.tcl.internal.runtime.Command;
import dev.stackmark.tcl.internal.runtime.CommandSet;
import dev.stackmark.tcl.internal.runtime.EngineTask;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.Usage;
import dev.stackmark.tcl.internal.value.Bytes;
import dev.stackmark.tcl.internal.value.Choices;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.util.zip.CRC32;

/** The {@code zlib} command of one interpreter. */
public final class ZlibCommand implements Command {
    private static final Choices SUBCOMMANDS = new Choices(
            "command", "adler32 compress crc32 decompress deflate gunzip gzip inflate push stream".split(" ", -1));
    private static final Choices MODES =
            new Choices("mode", "compress", "decompress", "deflate", "gunzip", "gzip", "inflate");
    private static final int ADLER_MODULUS = 65_521;

    private int streams;

    private ZlibCommand() {}

    public static void define(CommandSet commands) {
        commands.define("zlib", new ZlibCommand());
    }

    @Override
    public EvalOutcome invoke(Interp interp, Value[] args) {
        Usage.check(args, 1, 1, Integer.MAX_VALUE, "command arg ?...?");
        String name = SUBCOMMANDS.match(args[1]);
        return switch (name) {
            case "adler32", "crc32" -> checksum(name, args);
            case "stream" -> stream(interp, args);
            case "push" -> push(interp, args);
            default -> convert(interp, settings(name, args), args[2]);
        };
    }

    private static Value checksum(String name, Value[] args) {
        Usage.check(args, 2, 1, 2, "data ?startValue?");
        boolean crc = name.equals("crc32");
        int start = args.length > 3 ? args[3].toInt() : crc ? 0 : 1;
        byte[] data = Bytes.of(args[2]);
        return Value.of(crc ? crc32(data, start) : adler32(data, start));
    }

    /** The JDK's CRC cannot be given a start value, but adding that to the first four bytes comes to the same. */
    private static long crc32(byte[] data, int start) {
        int rest = start;
        for (int i = 0; i < Math.min(data.length, Integer.BYTES); i++, rest >>>= Byte.SIZE) {
            data[i] ^= (byte) rest;
        }
        CRC32 crc = new CRC32();
        crc.update(data);
        return crc.getValue() ^ Integer.toUnsignedLong(rest);
    }

    private static long adler32(byte[] data, int start) {
        int low = (start & 0xffff) % ADLER_MODULUS;
        long high = Integer.toUnsignedLong(start) >> Short.SIZE;
        for (byte b : data) {
            low += Byte.toUnsignedInt(b);
            low -= low >= ADLER_MODULUS ? ADLER_MODULUS : 0;
            high += low;
        }
        return (high % ADLER_MODULUS) << Short.SIZE | low;
    }

    private static Settings settings(String mode, Value[] args) {
        Settings settings = new Settings(mode);
        boolean compresses = Format.compresses(mode);
        if (Format.of(mode) != Format.GZIP) {
            Usage.check(args, 2, 1, 2, compresses ? "data ?level?" : "data ?bufferSize?");
            if (args.length > 3) {
                settings.set(compresses ? "-level" : "-buffersize", args[3]);
            }
            return settings;
        }
        if (args.length % 2 == 0) {
            throw Usage.error(
                    args, 2, compresses ? "data ?-level level? ?-header header?" : "data ?-headerVar varName?");
        }
        return compresses
                ? settings.read(args, 3, "-header", "-level")
                : settings.read(args, 3, "-buffersize", "-headerVar");
    }

    private static EvalOutcome convert(Interp interp, Settings settings, Value data) {
        Codec codec = settings.open(false);
        try {
            codec.put(Bytes.of(data), Codec.Flush.FINISH);
            Value result = codec.take(Integer.MAX_VALUE);
            if (!(codec instanceof Decompressor decompressor)) {
                return result;
            }
            if (!codec.atEnd()) {
                throw Format.streamError();
            }
            if (settings.headerVariable == null) {
                return result;
            }
            Value header = decompressor.header().with("size", Value.of(result.length()));
            return EngineTask.thenValue(interp.variable(settings.headerVariable).write(header), stored -> result);
        } finally {
            codec.close();
        }
    }

    private Value stream(Interp interp, Value[] args) {
        if (args.length % 2 == 0) {
            throw Usage.error(args, 2, "mode ?-option value...?");
        }
        String mode = MODES.match(args[2]);
        String[] options = switch (mode) {
            case "gzip" -> new String[] {"-header", "-level"};
            case "gunzip" -> new String[0];
            case "compress", "deflate" -> new String[] {"-dictionary", "-level"};
            default -> new String[] {"-dictionary"};
        };
        Codec codec = new Settings(mode).read(args, 3, options).open(false);
        return StreamCommand.define(interp, ++streams, codec);
    }

    private static Value push(Interp interp, Value[] args) {
        Usage.check(args, 2, 2, Integer.MAX_VALUE, "mode channel ?options...?");
        String mode = MODES.match(args[2]);
        if (Flags.TCL_NO_NONSTDCHAN) {
            throw new TclException("this interpreter was built without channel transforms", "TCL", "UNSUPPORTED");
        } else {
            return ZlibLayer.push(interp, mode, args);
        }
    }
}
