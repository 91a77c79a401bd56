package dev.stackmark.tcl.internal.socket;

import dev.stackmark.tcl.internal.channel.ChannelTable;
import dev.stackmark.tcl.internal.flags.Flags;
import dev.stackmark.tcl.internal.host.Errno;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.Usage;
import dev.stackmark.tcl.internal.value.Choices;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.nio.channels.SocketChannel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** {@code socket}. */
public final class SocketCommand {
    private static final Choices OPTIONS = new Choices("option", "-async", "-myaddr", "-myport", "-server");
    private static final String FAILED = "couldn't open socket";
    private static final int HIGHEST_PORT = 0xFFFF;

    private SocketCommand() {}

    public static Value invoke(Interp interp, Value[] args) {
        Map<String, Value> options = new HashMap<>();
        int at = 1;
        while (at < args.length && args[at].toString().startsWith("-")) {
            String option = OPTIONS.matchExactly(args[at++]);
            if (!option.equals("-async") && at == args.length) {
                throw new TclException("no argument given for " + option + " option");
            }
            options.put(option, option.equals("-async") ? Value.empty() : args[at++]);
        }
        Value script = options.get("-server");
        if (script != null && options.containsKey("-async")) {
            throw new TclException("cannot set -async option for server sockets");
        } else if (script != null && options.containsKey("-myport")) {
            throw new TclException("option -myport is not valid for servers");
        } else if (args.length - at != (script == null ? 2 : 1)) {
            throw Usage.error(
                    args,
                    1,
                    "?-myaddr addr? ?-myport myport? ?-async? host port\" or \""
                            + Usage.describe(args, 1, "-server command ?-myaddr addr? port"));
        }
        int port = port(args[args.length - 1]);
        try {
            return script == null
                    ? connect(interp, args[at], port, options)
                    : listen(interp, script, local(options, port));
        } catch (UnknownHostException unknown) {
            throw new TclException(FAILED + ": Name or service not known");
        } catch (IOException failure) {
            throw Errno.of(failure).error(FAILED);
        }
    }

    private static int port(Value word) {
        int port = word.toInt();
        if (port < 0 || port > HIGHEST_PORT) {
            throw new TclException(FAILED + ": port number too high");
        }
        return port;
    }

    private static InetSocketAddress local(Map<String, Value> options, int port) throws UnknownHostException {
        Value host = options.get("-myaddr");
        return host == null
                ? new InetSocketAddress(port)
                : addresses(host, port).get(0);
    }

    private static List<InetSocketAddress> addresses(Value host, int port) throws UnknownHostException {
        List<InetSocketAddress> addresses = new ArrayList<>();
        for (InetAddress address : InetAddress.getAllByName(host.toString())) {
            addresses.add(new InetSocketAddress(address, port));
        }
        return addresses;
    }

    private static Value listen(Interp interp, Value script, InetSocketAddress address) throws IOException {
        if (Flags.TCL_NO_EVENTS) {
            throw new TclException("this interpreter was built without an event loop", "TCL", "UNSUPPORTED", "EVENTS");
        }
        return Value.of(ChannelTable.of(interp)
                .open("sock", new Listener(interp, script, address), 0)
                .name());
    }

    private static Value connect(Interp interp, Value host, int port, Map<String, Value> options) throws IOException {
        boolean bound = options.containsKey("-myaddr") || options.containsKey("-myport");
        InetSocketAddress from = bound ? local(options, port(options.getOrDefault("-myport", Value.of(0)))) : null;
        List<InetSocketAddress> peer = addresses(host, port);
        Connection connection = new Connection(interp, SocketChannel.open());
        connection.connect(peer, from, !options.containsKey("-async"));
        return connection.register();
    }
}
