package dev.stackmark.tcl.internal.reflected;

import dev.stackmark.tcl.internal.channel.Channel;
import dev.stackmark.tcl.internal.channel.ChannelTable;
import dev.stackmark.tcl.internal.channel.Driver;
import dev.stackmark.tcl.internal.channel.Layer;
import dev.stackmark.tcl.internal.channel.OpenChannels;
import dev.stackmark.tcl.internal.flags.Flags;
import dev.stackmark.tcl.internal.notifier.Dispatch;
import dev.stackmark.tcl.internal.runtime.CommandSet;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.io.IOException;

/** {@code chan create}, {@code postevent}, {@code push} and {@code pop}. */
public final class ReflectionCommands {
    private ReflectionCommands() {}

    public static void define(CommandSet commands) {
        commands.define("create", "mode cmdprefix", ReflectionCommands::create);
        commands.define("push", "channel cmdprefix", ReflectionCommands::push);
        commands.define("pop", "channel", ReflectionCommands::pop);
        if (!Flags.TCL_NO_EVENTS) {
            commands.define("postevent", "channel eventspec", ReflectionCommands::postEvent);
        }
    }

    private static Value create(Interp interp, Value[] args) {
        int directions = Handler.parseDirections(args[1], "mode");
        Handler handler = new Handler(interp, args[2], "rc");
        ChannelTable.of(interp).openAs(handler.handle(), new ScriptedDriver(handler, directions), directions);
        return Value.of(handler.handle());
    }

    private static EvalOutcome postEvent(Interp interp, Value[] args) {
        String name = args[1].toString();
        Channel channel = OpenChannels.named(interp, name);
        Driver device = channel == null ? null : channel.driver();
        while (device instanceof Layer layer) {
            device = layer.below();
        }
        if (channel == null || !(device instanceof ScriptedDriver scripted) || scripted.handler.interp != interp) {
            throw new TclException(
                    "can not find reflected channel named \"" + name + "\"", "TCL", "LOOKUP", "CHANNEL", name);
        }
        int directions = Handler.parseDirections(args[2], "event");
        if ((directions & ~scripted.watched) != 0) {
            throw new TclException("tried to post events channel \"" + name + "\" is not interested in");
        }
        return Dispatch.of(channel.watchers().announce(directions));
    }

    private static Value push(Interp interp, Value[] args) {
        Channel channel = ChannelTable.of(interp).get(args[1]);
        ScriptedLayer layer = new ScriptedLayer(new Handler(interp, args[2], "rt"), channel.directions());
        try {
            channel.push(layer, layer.directions);
        } catch (IOException failure) {
            throw channel.error("could not flush channel", failure);
        }
        return Value.of(channel.name());
    }

    private static Value pop(Interp interp, Value[] args) {
        Channel channel = ChannelTable.of(interp).get(args[1]);
        try {
            if (!channel.pop()) {
                ChannelTable.of(interp).close(channel);
            }
        } catch (IOException failure) {
            throw channel.error("could not flush channel", failure);
        }
        return Value.empty();
    }
}
