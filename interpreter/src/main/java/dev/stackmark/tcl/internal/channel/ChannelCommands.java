package dev.stackmark.tcl.internal.channel;

import dev.stackmark.tcl.internal.channel.Driver.Origin;
import dev.stackmark.tcl.internal.encoding.ByteQueue;
import dev.stackmark.tcl.internal.flags.Flags;
import dev.stackmark.tcl.internal.runtime.CommandSet;
import dev.stackmark.tcl.internal.runtime.EngineTask;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.RewrittenName;
import dev.stackmark.tcl.internal.runtime.Usage;
import dev.stackmark.tcl.internal.value.Choices;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.IntValue;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.io.IOException;
import java.util.Locale;

/** The commands that read, move about in and close channels, as global commands and as subcommands of {@code chan}. */
public final class ChannelCommands {
    private static final Choices DIRECTIONS = new Choices("direction", "read", "write");
    private static final Choices ORIGINS = new Choices("origin", "start", "current", "end");
    private static final Choices MODES = new Choices("mode", "input", "output");

    private ChannelCommands() {}

    public static void define(CommandSet commands) {
        boolean global = commands.namespace().isGlobal();
        commands.define("gets", "channelId ?varName?", ChannelCommands::gets);
        commands.define("close", "channelId ?direction?", ChannelCommands::close);
        if (!Flags.TCL_NO_CHANNEL_READ) {
            commands.define("read", ChannelCommands::read);
        }
        if (!Flags.TCL_NO_CHANNEL_EOF) {
            commands.define(
                    "eof",
                    "channelId",
                    (interp, args) -> Value.of(named(interp, args).input.isAtEnd()));
        }
        if (!Flags.TCL_NO_CHANNEL_BLOCKED) {
            commands.define(
                    global ? "fblocked" : "blocked",
                    "channelId",
                    (interp, args) -> Value.of(
                            named(interp, args).openFor(Driver.READ).input.isBlocked()));
        }
        if (!Flags.TCL_NO_CHANNEL_CONFIG) {
            commands.define(
                    global ? "fconfigure" : "configure",
                    global ? ChannelOptions::configure : ChannelCommands::configure);
        }
        if (!Flags.TCL_NO_NONSTDCHAN) {
            commands.define("seek", "channelId offset ?origin?", ChannelCommands::seek);
            commands.define("tell", "channelId", ChannelCommands::tell);
        }
        if (!global) {
            commands.define("names", "?pattern?", ChannelTable::names);
            commands.define("pending", "mode channelId", ChannelCommands::pending);
        }
        if (!Flags.TCL_NO_NONSTDCHAN && !global) {
            commands.define("truncate", "channelId ?length?", ChannelCommands::truncate);
        }
    }

    private static Channel named(Interp interp, Value[] args) {
        return ChannelTable.of(interp).get(args[1]);
    }

    /** {@code chan configure} is only another name for {@code fconfigure}, so hiding that hides both. */
    private static EvalOutcome configure(Interp interp, Value[] args) {
        return interp.invoke(RewrittenName.rewrite(args, 1, ListValue.ofStrings("::fconfigure")));
    }

    private static EvalOutcome gets(Interp interp, Value[] args) {
        Channel channel = named(interp, args).openFor(Driver.READ);
        String line;
        try {
            channel.checkUsable(Driver.READ);
            line = channel.input.readLine();
        } catch (IOException failure) {
            throw channel.error("error reading", failure);
        }
        Value text = line == null ? Value.empty() : Value.of(line);
        if (args.length == 2) {
            return text;
        }
        Value length = Value.of(line == null ? -1 : line.length());
        EvalOutcome written = interp.variable(args[2]).write(text);
        return written instanceof Value ? length : EngineTask.thenValue(written, ignored -> length);
    }

    private static Value read(Interp interp, Value[] args) {
        boolean trim = args.length > 1 && args[1].is("-nonewline");
        int first = trim ? 2 : 1;
        if (args.length <= first || args.length > 3) {
            throw new TclException(
                    "wrong # args: should be \"" + Usage.describe(args, 1, "channelId ?numChars?") + "\" or \""
                            + Usage.describe(args, 1, "?-nonewline? channelId") + "\"",
                    "TCL",
                    "WRONGARGS");
        }
        Channel channel = ChannelTable.of(interp).get(args[first]).openFor(Driver.READ);
        int wanted = Integer.MAX_VALUE;
        if (first + 1 < args.length) {
            trim = args[2].is("nonewline");
            wanted = trim ? wanted : count(args[2]);
        }
        try {
            channel.checkUsable(Driver.READ);
            String text = wanted == Integer.MAX_VALUE ? channel.input.readAll() : channel.input.read(wanted);
            return Value.of(trim && text.endsWith("\n") ? text.substring(0, text.length() - 1) : text);
        } catch (IOException failure) {
            throw channel.error("error reading", failure);
        }
    }

    private static int count(Value word) {
        if (word.asNumber() instanceof IntValue count && count.value >= 0 && count.value <= Integer.MAX_VALUE) {
            return (int) count.value;
        }
        throw new TclException("expected non-negative integer but got \"" + word + "\"", "TCL", "VALUE", "NUMBER");
    }

    private static Value close(Interp interp, Value[] args) {
        Channel channel = named(interp, args);
        int direction = args.length == 2 ? channel.directions() : Driver.READ << DIRECTIONS.indexOf(args[2]);
        if ((channel.directions() & direction) != direction) {
            throw new TclException("Half-close of " + DIRECTIONS.match(args[2])
                    + "-side not possible, side not opened or already closed");
        } else if (Flags.TCL_NO_NONSTDCHAN || direction == channel.directions()) {
            ChannelTable.of(interp).close(channel);
        } else {
            closeSide(channel, direction);
        }
        return Value.empty();
    }

    private static void closeSide(Channel channel, int direction) {
        if (channel.driver instanceof Layer) {
            throw new TclException("half-close not applicable to stack of transformations");
        } else if (!channel.driver.canCloseOneSide()) {
            throw new TclException("half-close of channel \"" + channel.name() + "\" not supported");
        }
        try {
            channel.closeSide(direction);
        } catch (IOException failure) {
            throw channel.error("error closing", failure);
        }
    }

    private static Value seek(Interp interp, Value[] args) {
        Channel channel = named(interp, args);
        long offset = args[2].toLong();
        Origin origin = args.length == 3
                ? Origin.START
                : Origin.valueOf(ORIGINS.match(args[3]).toUpperCase(Locale.ROOT));
        try {
            channel.checkUsable(Driver.READ | Driver.WRITE);
            channel.seek(offset, origin);
        } catch (IOException failure) {
            throw channel.error("error during seek on", failure);
        }
        return Value.empty();
    }

    private static Value tell(Interp interp, Value[] args) {
        try {
            return Value.of(named(interp, args).tell());
        } catch (IOException unseekable) {
            return Value.of(-1);
        }
    }

    private static Value pending(Interp interp, Value[] args) {
        int direction = Driver.READ << MODES.indexOf(args[1]);
        Channel channel = ChannelTable.of(interp).get(args[2]);
        ByteQueue buffer = direction == Driver.READ ? channel.input.buffer : channel.output.buffer;
        return Value.of((channel.directions() & direction) == 0 ? -1 : buffer.size());
    }

    private static Value truncate(Interp interp, Value[] args) {
        Channel channel = named(interp, args);
        if (args.length == 3 && args[2].toLong() < 0) {
            throw new TclException("cannot truncate to negative length of file");
        }
        try {
            channel.synchronize();
            channel.driver.truncate(args.length == 3 ? args[2].toLong() : channel.tell());
        } catch (IOException failure) {
            throw channel.error("error during truncate on", failure);
        }
        return Value.empty();
    }
}
