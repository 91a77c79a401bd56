package dev.stackmark.tcl.internal.channel;

import dev.stackmark.tcl.internal.encoding.Encodings;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.value.TclException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** All the channels of a family of interpreters, of which three may be the standard ones. */
public final class OpenChannels implements Runnable {
    private static final List<String> STANDARD_NAMES = List.of("stdin", "stdout", "stderr");

    final Interp root;
    final StandardDriver stdout;
    private final Map<String, Channel> channels = new LinkedHashMap<>();
    private final List<Runnable> cleanups = new ArrayList<>();

    private OpenChannels(Interp root) {
        this.root = root;
        StandardStreams streams = root.find(StandardStreams.class);
        if (streams == null) {
            streams = new StandardStreams(System.in, System.out, System.err, false);
        }
        stdout = new StandardDriver(root, streams, 1);
        for (int number = 0; number < STANDARD_NAMES.size(); number++) {
            Driver driver = number == 1 ? stdout : new StandardDriver(root, streams, number);
            Channel channel = add(STANDARD_NAMES.get(number), driver, number == 0 ? Driver.READ : Driver.WRITE);
            channel.output.buffering = number == 2 ? Output.Buffering.NONE : Output.Buffering.LINE;
        }
    }

    static OpenChannels of(Interp interp) {
        Interp root = interp.root();
        OpenChannels family = root.find(OpenChannels.class);
        if (family == null) {
            family = root.provide(OpenChannels.class, new OpenChannels(root));
            root.onDelete(family);
        }
        return family;
    }

    /** Standard channel 0, 1 or 2, unless it has been closed. */
    public static @Nullable Channel standard(Interp interp, int number) {
        return of(interp).channels.get(STANDARD_NAMES.get(number));
    }

    /** The channel of this name, whichever interpreter of the family has it. */
    public static @Nullable Channel named(Interp interp, String name) {
        return of(interp).channels.get(name);
    }

    /** Has {@code cleanup} run once the family's channels have all been closed for good. */
    public static void afterClosing(Interp interp, Runnable cleanup) {
        of(interp).cleanups.add(cleanup);
    }

    /** Writes a message of the interpreter's own to standard channel 1 or 2, if it can be written. */
    public static void print(Interp interp, int number, String text) {
        Channel channel = standard(interp, number);
        try {
            if (channel != null && (channel.directions() & Driver.WRITE) != 0) {
                channel.output.write(text, false);
                channel.output.flush();
            }
        } catch (IOException | TclException unwritable) {
            // There is nowhere else to say it.
        }
    }

    /** To be called before anything that could let others see that standard output lags behind. */
    public static void catchUp(Interp interp) {
        of(interp).stdout.catchUp();
    }

    /** Flushes every channel of the family, as far as it will go. */
    public static void flushAll(Interp interp) {
        for (Channel channel : List.copyOf(of(interp).channels.values())) {
            try {
                channel.output.flush();
            } catch (IOException | TclException unwritable) {
                // As in C Tcl, errors at exit go unreported.
            }
        }
    }

    /** Closes every channel of the family, for the end of the process. */
    public static void closeAll(Interp interp) {
        OpenChannels family = interp.root().find(OpenChannels.class);
        if (family != null) {
            family.run();
        }
    }

    /** Newest first, since a scripted channel may write to an older one as it closes. */
    @Override
    public void run() {
        List<Channel> open = new ArrayList<>(channels.values());
        for (int i = open.size() - 1; i >= 0; i--) {
            open.get(i).abandon();
        }
        for (Runnable cleanup : cleanups) {
            cleanup.run();
        }
    }

    static boolean isStandard(Channel channel) {
        return STANDARD_NAMES.contains(channel.name());
    }

    /** The name of the first standard channel that has been closed, whose place the next new channel takes. */
    @Nullable
    String vacancy() {
        for (String name : STANDARD_NAMES) {
            if (!channels.containsKey(name)) {
                return name;
            }
        }
        return null;
    }

    /** Counts as file descriptors do, from the lowest that is free. */
    String freeName(String prefix) {
        int number = STANDARD_NAMES.size();
        while (channels.containsKey(prefix + number)) {
            number++;
        }
        return prefix + number;
    }

    Channel add(String name, Driver driver, int directions) {
        Channel channel = new Channel(this, name, driver, directions, Encodings.system(root));
        channels.put(name, channel);
        return channel;
    }

    void remove(Channel channel) {
        channels.remove(channel.name(), channel);
    }
}
