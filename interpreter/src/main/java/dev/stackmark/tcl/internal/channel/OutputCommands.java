package dev.stackmark.tcl.internal.channel;

import dev.stackmark.tcl.internal.runtime.CommandSet;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.Usage;
import dev.stackmark.tcl.internal.value.Value;
import java.io.IOException;

/** {@code puts} and {@code flush}. */
public final class OutputCommands {
    private OutputCommands() {}

    public static void define(CommandSet commands) {
        commands.define("puts", OutputCommands::puts);
        commands.define("flush", "channelId", OutputCommands::flush);
    }

    private static Value puts(Interp interp, Value[] args) {
        boolean bare = args.length > 2 && args[1].is("-nonewline");
        boolean oldStyle = !bare && args.length == 4 && args[3].is("nonewline");
        int first = bare ? 2 : 1;
        int last = args.length - (oldStyle ? 2 : 1);
        if (last < first || last > first + 1) {
            throw Usage.error(args, 1, "?-nonewline? ?channelId? string");
        }
        Channel channel = ChannelTable.of(interp)
                .get(last == first ? "stdout" : args[first].toString())
                .openFor(Driver.WRITE);
        try {
            channel.checkUsable(Driver.WRITE);
            channel.output.write(args[last].toString(), !bare && !oldStyle);
        } catch (IOException failure) {
            throw channel.error("error writing", failure);
        }
        return Value.empty();
    }

    private static Value flush(Interp interp, Value[] args) {
        Channel channel = ChannelTable.of(interp).get(args[1]).openFor(Driver.WRITE);
        try {
            channel.checkUsable(Driver.WRITE);
            channel.output.flush();
        } catch (IOException failure) {
            throw channel.error("error flushing", failure);
        }
        return Value.empty();
    }
}
