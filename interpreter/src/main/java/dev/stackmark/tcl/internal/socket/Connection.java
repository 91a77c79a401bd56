package dev.stackmark.tcl.internal.socket;

import dev.stackmark.tcl.internal.channel.Channel;
import dev.stackmark.tcl.internal.channel.ChannelOptions;
import dev.stackmark.tcl.internal.channel.ChannelTable;
import dev.stackmark.tcl.internal.channel.Driver;
import dev.stackmark.tcl.internal.channel.LineEnd;
import dev.stackmark.tcl.internal.host.Errno;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.value.Choices;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.SocketChannel;
import java.nio.channels.UnsupportedAddressTypeException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One end of a TCP connection, which may still be in the making. */
final class Connection extends Driver {
    private static final int LARGEST_WRITE = 1 << 16;
    static final Choices OPTIONS = new Choices("option", "-connecting", "-error", "-peername", "-sockname");

    private final Interp interp;
    private final Selectors selectors;

    /** The peer's addresses that are still to be tried. */
    private final Deque<InetSocketAddress> untried = new ArrayDeque<>();

    private @Nullable InetSocketAddress local;
    private SelectionKey key;
    private int watched;
    private boolean connecting;
    private @Nullable IOException failure;
    private boolean failureReported;

    Connection(Interp interp, SocketChannel socket) throws IOException {
        this.interp = interp;
        this.selectors = Selectors.of(interp);
        this.key = selectors.register(socket);
    }

    Value register() {
        Channel channel = ChannelTable.of(interp).open("sock", this, READ | WRITE);
        channel.setLineEnds(LineEnd.AUTO, LineEnd.CRLF);
        return Value.of(channel.name());
    }

    private SocketChannel socket() {
        return (SocketChannel) key.channel();
    }

    /** Tries each of the peer's addresses in turn. Unless it may wait, a failure is left for {@code -error} to tell. */
    void connect(List<InetSocketAddress> peer, @Nullable InetSocketAddress from, boolean mayWait) throws IOException {
        untried.addAll(peer);
        local = from;
        connecting = true;
        advance(mayWait);
        if (failure != null && mayWait) {
            close();
            throw failure;
        }
    }

    /** Takes the connecting as far as it will go, and says whether it is over. */
    private boolean advance(boolean mayWait) {
        while (connecting) {
            try {
                if (socket().isConnectionPending() ? socket().finishConnect() : tryNextAddress()) {
                    connecting = false;
                } else if (mayWait) {
                    selectors.await(socket(), SelectionKey.OP_CONNECT);
                } else {
                    break;
                }
            } catch (IOException refused) {
                connecting = !untried.isEmpty();
                failure = connecting ? null : refused;
            }
        }
        watch(watched);
        return !connecting;
    }

    private boolean tryNextAddress() throws IOException {
        InetSocketAddress address = untried.remove();
        if (!socket().isOpen()) {
            key = selectors.register(SocketChannel.open());
        }
        try {
            return (local == null ? socket() : socket().bind(local)).connect(address);
        } catch (UnsupportedAddressTypeException otherFamily) {
            socket().close();
            throw Errno.EHOSTUNREACH.exception();
        }
    }

    private boolean isConnected() throws IOException {
        if (connecting && !advance(blocking)) {
            return false;
        } else if (failure != null) {
            throw Errno.ENOTCONN.exception();
        }
        selectors.forgetReadiness(key);
        return true;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        return move(ByteBuffer.wrap(bytes, offset, length), SelectionKey.OP_READ);
    }

    @Override
    public int write(byte[] bytes, int offset, int length) throws IOException {
        return move(ByteBuffer.wrap(bytes, offset, Math.min(length, LARGEST_WRITE)), SelectionKey.OP_WRITE);
    }

    private int move(ByteBuffer buffer, int operation) throws IOException {
        while (isConnected()) {
            int count = operation == SelectionKey.OP_READ ? receive(buffer) : socket().write(buffer);
            if (count != WOULD_BLOCK || !blocking) {
                return count;
            }
            selectors.await(socket(), operation);
        }
        return WOULD_BLOCK;
    }

    /** As in C Tcl, a peer that resets the connection has only ended the data. */
    private int receive(ByteBuffer buffer) throws IOException {
        try {
            return socket().read(buffer);
        } catch (IOException broken) {
            if (Errno.of(broken) == Errno.ECONNRESET) {
                return END;
            }
            throw broken;
        }
    }

    @Override
    public void watch(int directions) {
        watched = directions;
        int operations = ((directions & READ) != 0 ? SelectionKey.OP_READ : 0)
                | ((directions & WRITE) != 0 ? SelectionKey.OP_WRITE : 0);
        if (key.isValid()) {
            key.interestOps(connecting && directions != 0 ? SelectionKey.OP_CONNECT : operations);
        }
    }

    @Override
    public int ready(int directions) {
        if (connecting && !advance(false)) {
            return 0;
        }
        int operations = failure != null ? ~0 : selectors.readyOperations(key);
        return directions
                & (((operations & SelectionKey.OP_READ) != 0 ? READ : 0)
                        | ((operations & SelectionKey.OP_WRITE) != 0 ? WRITE : 0));
    }

    @Override
    public boolean canCloseOneSide() {
        return true;
    }

    @Override
    public void closeSide(int direction) throws IOException {
        if (!advance(true) || failure != null) {
            throw Errno.ENOTCONN.exception();
        } else if (direction == READ) {
            socket().shutdownInput();
        } else {
            socket().shutdownOutput();
        }
    }

    @Override
    public void close() throws IOException {
        selectors.close(socket());
    }

    @Override
    public LineEnd nativeLineEnd() {
        return LineEnd.CRLF;
    }

    @Override
    public ListValue options() {
        ListValue options = ListValue.of(Value.of("-connecting"), option("-connecting"));
        for (String name : failure != null ? List.<String>of() : List.of("-peername", "-sockname")) {
            options = options.plus(Value.of(name)).plus(option(name));
        }
        return options;
    }

    @Override
    public Value option(String name) {
        String option = OPTIONS.find(Value.of(name));
        if (option == null) {
            throw unknownOption(name);
        }
        advance(false);
        return switch (option) {
            case "-connecting" -> Value.of(connecting);
            case "-error" -> takeFailure();
            default -> address(option);
        };
    }

    static TclException unknownOption(String name) {
        return ChannelOptions.unknown(name, "-connecting", "-peername", "-sockname");
    }

    private Value takeFailure() {
        if (failure == null || failureReported) {
            return Value.empty();
        }
        failureReported = true;
        return Value.of(Errno.of(failure).message());
    }

    private Value address(String option) {
        try {
            if (failure != null) {
                throw Errno.ENOTCONN.exception();
            }
            return connecting
                    ? Value.empty()
                    : Addresses.describe(
                            interp,
                            option.equals("-peername") ? socket().getRemoteAddress() : socket().getLocalAddress());
        } catch (IOException unknown) {
            throw Errno.of(unknown).error("can't get " + option.substring(1));
        }
    }
}
