package dev.stackmark.tcl.internal.process;

import dev.stackmark.tcl.internal.channel.ChannelTable;
import dev.stackmark.tcl.internal.channel.Driver;
import dev.stackmark.tcl.internal.encoding.ByteQueue;
import dev.stackmark.tcl.internal.host.Errno;
import dev.stackmark.tcl.internal.host.Sandbox;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.Usage;
import dev.stackmark.tcl.internal.value.Choices;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.io.IOException;
import java.util.HashSet;
import java.util.Set;

/** {@code exec}, {@code open |} and {@code chan pipe}. */
public final class ProcessCommands {
    private static final Choices OPTIONS = new Choices("option", "-ignorestderr", "-keepnewline", "--");
    private static final int READ_SIZE = 8192;

    private ProcessCommands() {}

    public static Value exec(Interp interp, Value[] args) {
        Set<String> options = new HashSet<>();
        int first = 1;
        while (first < args.length && args[first].toString().startsWith("-") && !options.contains("--")) {
            options.add(OPTIONS.matchExactly(args[first++]));
        }
        if (first == args.length) {
            throw Usage.error(args, 1, "?-option ...? arg ?arg ...?");
        }
        boolean background = args[args.length - 1].is("&");
        PipelineSyntax syntax =
                new PipelineSyntax(ListValue.of(ListValue.slice(args, first, args.length - (background ? 1 : 0))));
        if (background) {
            return Pipeline.start(interp, syntax, 0, false).processIds();
        }
        int directions = syntax.redirects(1) ? 0 : Driver.READ;
        Pipeline pipeline = Pipeline.start(interp, syntax, directions, !options.contains("-ignorestderr"));
        try {
            ByteQueue output = new ByteQueue();
            for (int count = 0; count >= 0; count = pipeline.read(output.reserve(READ_SIZE), output.end, READ_SIZE)) {
                output.end += count;
            }
            TclException failure = pipeline.finish();
            String text = pipeline.decode(output.bytes, output.end) + (failure == null ? "" : failure.getMessage());
            Value result = Value.of(options.contains("-keepnewline") ? text : Pipeline.chomp(text));
            if (failure != null) {
                throw new TclException(result, failure.errorCode());
            }
            return result;
        } catch (IOException failure) {
            throw Errno.of(failure).error("error reading output from command");
        }
    }

    /** Starts the pipeline whose words are in the list {@code command}. */
    public static Driver open(Interp interp, Value command, int directions) {
        PipelineSyntax syntax = new PipelineSyntax(command.toList());
        if ((directions & Driver.READ) != 0 && syntax.redirects(1)) {
            throw PipelineSyntax.error("can't read output from command: standard output was redirected", "BADREDIRECT");
        } else if ((directions & Driver.WRITE) != 0 && syntax.redirects(0)) {
            throw PipelineSyntax.error("can't write input to command: standard input was redirected", "BADREDIRECT");
        }
        return Pipeline.start(interp, syntax, directions, true);
    }

    public static Value pipe(Interp interp, Value[] args) {
        if (args.length != 1) {
            throw new TclException(
                    "wrong # args: should be \"" + Usage.describe(args, 1, "") + " \"", "TCL", "WRONGARGS");
        }
        Sandbox.refuse(interp, "chan pipe");
        Pipe pipe = new Pipe(interp);
        ChannelTable table = ChannelTable.of(interp);
        return ListValue.ofStrings(
                table.open("file", pipe.open(Driver.READ), Driver.READ).name(),
                table.open("file", pipe.open(Driver.WRITE), Driver.WRITE).name());
    }
}
