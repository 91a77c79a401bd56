package dev.stackmark.tcl.internal.socket;

import dev.stackmark.tcl.internal.channel.Channel;
import dev.stackmark.tcl.internal.channel.ChannelTable;
import dev.stackmark.tcl.internal.channel.Driver;
import dev.stackmark.tcl.internal.events.BackgroundErrors;
import dev.stackmark.tcl.internal.host.Errno;
import dev.stackmark.tcl.internal.notifier.Event;
import dev.stackmark.tcl.internal.notifier.EventLoop;
import dev.stackmark.tcl.internal.runtime.EngineTask;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.Value;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.channels.SelectionKey;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A server socket, which calls a script for each connection that it accepts. */
final class Listener extends Driver implements EventLoop.Source {
    private static final int BACKLOG = 4096;

    private final Interp interp;
    private final Value script;
    private final Selectors selectors;
    private final ServerSocketChannel server = ServerSocketChannel.open();
    private final SelectionKey key;

    Listener(Interp interp, Value script, InetSocketAddress address) throws IOException {
        this.interp = interp;
        this.script = script;
        try {
            selectors = Selectors.of(interp);
            key = selectors.register(server.bind(address, BACKLOG)).interestOps(SelectionKey.OP_ACCEPT);
        } catch (IOException failure) {
            server.close();
            throw failure;
        }
        EventLoop.of(interp).add(this);
    }

    @Override
    public @Nullable Event poll() {
        return selectors.readyOperations(key) == 0 ? null : this::acceptOne;
    }

    private @Nullable EvalOutcome acceptOne() {
        if (selectors.readyOperations(key) == 0) {
            return null;
        }
        selectors.forgetReadiness(key);
        try {
            SocketChannel socket = server.accept();
            if (socket == null) {
                return null;
            } else if (interp.isDeleted()) {
                socket.close();
                return null;
            }
            InetSocketAddress peer = (InetSocketAddress) socket.getRemoteAddress();
            return announce(new Connection(interp, socket).register(), peer);
        } catch (IOException lost) {
            return null; // The peer gave up first.
        }
    }

    private EvalOutcome announce(Value name, InetSocketAddress peer) {
        Channel channel = ChannelTable.of(interp).get(name);
        EngineTask call = interp.evalPrefix(
                script,
                interp.globalFrame(),
                name,
                Value.of(Addresses.numeric(peer.getAddress())),
                Value.of(peer.getPort()));
        return EngineTask.then(BackgroundErrors.guard(interp, call), outcome -> {
            if (!(outcome instanceof Value) && ChannelTable.of(interp).find(channel.name()) == channel) {
                ChannelTable.of(interp).close(channel);
            }
            return outcome;
        });
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        throw Errno.ENOTCONN.exception();
    }

    @Override
    public int write(byte[] bytes, int offset, int length) throws IOException {
        throw Errno.ENOTCONN.exception();
    }

    @Override
    public void close() throws IOException {
        EventLoop.of(interp).remove(this);
        selectors.close(server);
    }

    @Override
    public ListValue options() {
        return ListValue.of(Value.of("-connecting"), Value.of(0), Value.of("-sockname"), option("-sockname"));
    }

    @Override
    public Value option(String name) {
        return switch (Objects.requireNonNullElse(Connection.OPTIONS.find(Value.of(name)), "")) {
            case "-connecting" -> Value.of(0);
            case "-error" -> Value.empty();
            case "-peername" -> throw Errno.ENOTCONN.error("can't get peername");
            case "-sockname" -> boundAddresses();
            default -> throw Connection.unknownOption(name);
        };
    }

    /** One Java socket serves both families, where C Tcl has one for each. */
    private Value boundAddresses() {
        InetSocketAddress bound = (InetSocketAddress) server.socket().getLocalSocketAddress();
        ListValue own = Addresses.describe(interp, bound);
        return own.get(0).is("::")
                ? ListValue.of(Value.of("0.0.0.0"), Value.of("0.0.0.0"), own.get(2))
                        .plus(own.toArray(), 0)
                : own;
    }
}
