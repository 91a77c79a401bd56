package dev.stackmark.tcl.internal.binary;

import dev.stackmark.tcl.internal.runtime.Assignments;
import dev.stackmark.tcl.internal.runtime.CommandSet;
import dev.stackmark.tcl.internal.runtime.Ensemble;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.Usage;
import dev.stackmark.tcl.internal.value.Bytes;
import dev.stackmark.tcl.internal.value.Choices;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import org.jspecify.annotations.Nullable;

/** Defines the subcommands of {@code binary}. */
public final class BinaryCommands {
    private static final Choices LINE_OPTIONS = new Choices("option", "-maxlen", "-wrapchar");
    private static final Choices DECODE_OPTIONS = new Choices("option", "-strict");
    private static final String DECODE_USAGE = "?options? data";
    private static final int FIRST_VARIABLE = 3;

    private BinaryCommands() {}

    public static void define(CommandSet commands) {
        commands.define("format", "formatString ?arg ...?", (interp, args) -> new Packer(args).pack());
        commands.define("scan", "value formatString ?varName ...?", BinaryCommands::scan);
        defineFormats(commands, "encode", BinaryCommands::defineEncoders);
        defineFormats(commands, "decode", BinaryCommands::defineDecoders);
    }

    private static void defineFormats(CommandSet commands, String tail, CommandSet.Family formats) {
        String name = commands.namespace().qualify(tail);
        Ensemble ensemble = Ensemble.declare(commands.interp(), name, name, formats);
        ensemble.configure(ensemble.map(), ListValue.of(), ListValue.of(), ListValue.of(), false);
    }

    private static void defineEncoders(CommandSet commands) {
        commands.define("hex", "data", (interp, args) -> Value.of(Encoders.hex(Bytes.of(args[1]))));
        commands.define("uuencode", (interp, args) -> encodeInLines(args, true));
        commands.define("base64", (interp, args) -> encodeInLines(args, false));
    }

    private static void defineDecoders(CommandSet commands) {
        commands.define("hex", DECODE_USAGE, (interp, args) -> decoder(args).hex());
        commands.define(
                "uuencode", DECODE_USAGE, (interp, args) -> decoder(args).uuencode());
        commands.define("base64", DECODE_USAGE, (interp, args) -> decoder(args).base64());
    }

    /** A fault in the format is reported only after the fields before it have been stored. */
    private static EvalOutcome scan(Interp interp, Value[] args) {
        Unpacker fields = new Unpacker(args[1], args[2].toString());
        @Nullable Value[] values = new Value[args.length - FIRST_VARIABLE];
        EvalOutcome outcome;
        try {
            int count = 0;
            for (; fields.next(); count++) {
                if (count == values.length) {
                    throw Fields.notEnoughArguments();
                }
                values[count] = fields.read();
                if (values[count] == null) {
                    break;
                }
            }
            outcome = Value.of(count);
        } catch (TclException error) {
            outcome = error;
        }
        return new Assignments(interp, args, FIRST_VARIABLE, values, false, outcome).run();
    }

    private static Value encodeInLines(Value[] args, boolean uuencode) {
        if (args.length % 2 != 0) {
            throw Usage.error(args, 1, "?-maxlen len? ?-wrapchar char? data");
        }
        int lineLength = uuencode ? Encoders.USUAL_UUENCODE_LINE : 0;
        String wrap = "\n";
        for (int i = 1; i < args.length - 1; i += 2) {
            if (LINE_OPTIONS.matchExactly(args[i]).equals("-maxlen")) {
                lineLength = args[i + 1].toInt();
            } else {
                wrap = args[i + 1].toString();
            }
        }
        byte[] data = Bytes.of(args[args.length - 1]);
        return Value.of(uuencode ? Encoders.uuencode(data, lineLength, wrap) : Encoders.base64(data, lineLength, wrap));
    }

    private static Decoder decoder(Value[] args) {
        boolean strict =
                args.length == 3 && DECODE_OPTIONS.matchExactly(args[1]).equals("-strict");
        return new Decoder(args[args.length - 1].toString(), strict);
    }
}
