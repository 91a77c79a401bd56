package dev.stackmark.tcl.internal.zlib;

import dev.stackmark.tcl.internal.runtime.Command;
import dev.stackmark.tcl.internal.runtime.CommandEntry;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.Namespace;
import dev.stackmark.tcl.internal.runtime.Usage;
import dev.stackmark.tcl.internal.value.Bytes;
import dev.stackmark.tcl.internal.value.Choices;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import dev.stackmark.tcl.internal.zlib.Codec.Flush;
import org.jspecify.annotations.Nullable;

/** The command that {@code zlib stream} makes. */
final class StreamCommand implements Command {
    private static final Choices METHODS = new Choices(
            "option", "add checksum close eof finalize flush fullflush get header put reset".split(" ", -1));
    private static final Choices PUT_OPTIONS =
            new Choices("option", "-dictionary", "-finalize", "-flush", "-fullflush");
    private static final Choices ADD_OPTIONS =
            new Choices("option", "-buffer", "-dictionary", "-finalize", "-flush", "-fullflush");

    private final Codec codec;
    private @Nullable CommandEntry entry;

    private StreamCommand(Codec codec) {
        this.codec = codec;
    }

    /** Defines the command of the interpreter's stream with this {@code number}, and returns its name. */
    static Value define(Interp interp, int number, Codec codec) {
        Namespace home = interp.global().findOrCreate("::tcl::zlib");
        StreamCommand command = new StreamCommand(codec);
        command.entry = home.define("streamcmd_" + number, command);
        return Value.of(command.entry.fullName());
    }

    @Override
    public EvalOutcome invoke(Interp interp, Value[] args) {
        Usage.check(args, 1, 1, Integer.MAX_VALUE, "option data ?...?");
        String method = METHODS.match(args[1]);
        if (method.equals("add") || method.equals("put")) {
            return put(args, method.equals("add"));
        }
        if (method.equals("get")) {
            Usage.check(args, 2, 0, 1, "?count?");
            int count = args.length > 2 ? args[2].toInt() : -1;
            return codec.take(count < 0 ? Integer.MAX_VALUE : count);
        }
        Usage.check(args, 2, 0, 0, "");
        return switch (method) {
            case "checksum" -> Value.of(codec.checksum());
            case "eof" -> Value.of(codec.atEnd());
            case "header" -> header();
            default -> act(method);
        };
    }

    private Value act(String method) {
        if (method.equals("reset")) {
            codec.reset();
        } else if (!method.equals("close")) {
            codec.put(new byte[0], flush(method));
        } else if (entry != null) {
            entry.delete();
        }
        return Value.empty();
    }

    private static Flush flush(String word) {
        return word.endsWith("finalize") ? Flush.FINISH : word.endsWith("fullflush") ? Flush.FULL : Flush.SYNC;
    }

    private Value header() {
        if (codec instanceof Decompressor decompressor && codec.format == Format.GZIP) {
            return decompressor.header();
        }
        throw new TclException("only gunzip streams can produce header information", "TCL", "ZIP", "BADOP");
    }

    private Value put(Value[] args, boolean thenGet) {
        Usage.check(args, 2, 1, Integer.MAX_VALUE, "?-flush|-fullflush|-finalize? data");
        int data = args.length - 1;
        Flush flush = Flush.NONE;
        int most = Integer.MAX_VALUE;
        for (int i = 2; i < data; i++) {
            String option = (thenGet ? ADD_OPTIONS : PUT_OPTIONS).match(args[i]);
            if (option.equals("-buffer")) {
                Value size = operand(args, ++i, option, "integer decompression buffersize");
                most = Settings.inRange(size, 1, Settings.LARGEST_BUFFER, "buffer size", "BUFFERSIZE");
            } else if (option.equals("-dictionary")) {
                codec.setDictionary(Bytes.of(operand(args, ++i, option, "compression dictionary bytes")));
            } else if (flush == Flush.NONE) {
                flush = flush(option);
            } else {
                throw new TclException(
                        "\"-flush\", \"-fullflush\" and \"-finalize\" options are mutually exclusive",
                        "TCL",
                        "ZIP",
                        "EXCLUSIVE");
            }
        }
        codec.put(Bytes.of(args[data]), flush);
        return thenGet ? codec.take(most) : Value.empty();
    }

    private static Value operand(Value[] args, int index, String option, String what) {
        if (index == args.length - 1) {
            throw new TclException("\"" + option + "\" option must be followed by " + what, "TCL", "ZIP", "NOVAL");
        }
        return args[index];
    }

    @Override
    public void deleted() {
        codec.close();
    }
}
