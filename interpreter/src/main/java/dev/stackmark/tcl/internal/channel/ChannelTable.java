package dev.stackmark.tcl.internal.channel;

import dev.stackmark.tcl.internal.host.Errno;
import dev.stackmark.tcl.internal.host.Sandbox;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.NameTable;
import dev.stackmark.tcl.internal.value.Glob;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The channels that one interpreter can name. A channel closes when the last interpreter lets go of it. */
public final class ChannelTable implements Runnable {
    private final Interp interp;
    private final OpenChannels family;
    private final NameTable<Channel> channels = new NameTable<>();

    private ChannelTable(Interp interp) {
        this.interp = interp;
        this.family = OpenChannels.of(interp);
        for (int number = 0; number < 3 && !Sandbox.confines(interp); number++) {
            Channel standard = OpenChannels.standard(interp, number);
            if (standard != null) {
                add(standard);
            }
        }
    }

    public static ChannelTable of(Interp interp) {
        ChannelTable table = interp.find(ChannelTable.class);
        if (table == null) {
            if (interp.root() != interp) {
                of(interp.root()); // Or a child's close would take the standard channels from under it.
            }
            table = interp.provide(ChannelTable.class, new ChannelTable(interp));
            interp.onDelete(table);
        }
        return table;
    }

    /** What {@code interp share} does. */
    public static void share(Interp from, Value name, Interp to) {
        of(to).add(of(from).get(name));
    }

    /** What {@code interp transfer} does. */
    public static void transfer(Interp from, Value name, Interp to) {
        share(from, name, to);
        of(from).close(of(from).get(name));
    }

    public @Nullable Channel find(String name) {
        return channels.get(name);
    }

    public Channel get(Value name) {
        return get(name.toString());
    }

    public Channel get(String name) {
        Channel channel = channels.get(name);
        if (channel == null) {
            throw new TclException("can not find channel named \"" + name + "\"", "TCL", "LOOKUP", "CHANNEL", name);
        }
        return channel;
    }

    /** What {@code chan names} and {@code file channels} give. */
    public static Value names(Interp interp, Value[] args) {
        ListValue names = ListValue.of();
        for (String name : of(interp).channels.names()) {
            if (args.length == 1 || Glob.matches(args[1].toString(), name)) {
                names = names.plus(Value.of(name));
            }
        }
        return names;
    }

    /** Makes a channel whose name is {@code prefix} and a number. */
    public Channel open(String prefix, Driver driver, int directions) {
        String vacancy = Sandbox.confines(interp) ? null : family.vacancy();
        return openAs(vacancy != null ? vacancy : family.freeName(prefix), driver, directions);
    }

    /** Makes a channel with a name that the caller knows to be free. */
    public Channel openAs(String name, Driver driver, int directions) {
        Channel channel = family.add(name, driver, directions);
        add(channel);
        return channel;
    }

    private void add(Channel channel) {
        if (channels.get(channel.name()) == null) {
            channels.put(channel.name(), channel);
            channel.holders++;
        }
    }

    public void close(Channel channel) {
        try {
            if (release(channel)) {
                channel.close();
            }
        } catch (IOException failure) {
            throw Errno.of(failure).errorSaying(Errno.of(failure).message());
        }
    }

    /** They stay open, since the rest of the family may yet want them. */
    public void dropStandardChannels() {
        for (Channel channel : channels.values()) {
            if (OpenChannels.isStandard(channel)) {
                release(channel);
                channel.holders += interp.root() == interp ? 1 : 0;
            }
        }
    }

    /** Says whether this interpreter was the last to hold the channel. */
    private boolean release(Channel channel) {
        channels.remove(channel.name(), channel);
        if (Channel.WATCHABLE && channel.isWatched()) {
            channel.watchers().dismissThoseOf(interp);
        }
        return --channel.holders == 0;
    }

    /** Lets go of everything, when the interpreter is deleted. The root leaves the closing to its family. */
    @Override
    public void run() {
        for (Channel channel : channels.values()) {
            try {
                if (release(channel) && interp.root() != interp && !OpenChannels.isStandard(channel)) {
                    channel.close();
                }
            } catch (IOException | TclException unreportable) {
                // No script is left to tell.
            }
        }
    }
}
