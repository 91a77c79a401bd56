package dev.stackmark.tcl.internal.reflected;

import dev.stackmark.tcl.internal.channel.Driver;
import dev.stackmark.tcl.internal.encoding.Encodings;
import dev.stackmark.tcl.internal.host.Errno;
import dev.stackmark.tcl.internal.value.Bytes;
import dev.stackmark.tcl.internal.value.Choices;
import dev.stackmark.tcl.internal.value.IntValue;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.io.IOException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The device of a channel that {@code chan create} has made. */
final class ScriptedDriver extends Driver {
    private static final Choices METHODS = new Choices(
            "method",
            "blocking",
            "cget",
            "cgetall",
            "configure",
            "finalize",
            "initialize",
            "read",
            "seek",
            "watch",
            "write");

    final Handler handler;

    /** The directions in which the handler has been told to post events. */
    int watched;

    ScriptedDriver(Handler handler, int directions) {
        this.handler = handler;
        handler.initialize(directions, METHODS, "initialize", "finalize", "watch");
        for (Value method : Handler.describe(directions).toList()) {
            if (!handler.supports(method.toString())) {
                throw handler.fault("lacks a \"" + method + "\" method");
            }
        }
        handler.requireWith("cget", "cgetall");
        handler.requireWith("cgetall", "cget");
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        Value data = transfer("read", Value.of(length));
        if (data == null) {
            return WOULD_BLOCK;
        } else if (data.length() > length) {
            throw new TclException("read delivered more than requested");
        }
        System.arraycopy(Bytes.of(data), 0, bytes, offset, data.length());
        return data.isEmpty() ? END : data.length();
    }

    @Override
    public int write(byte[] bytes, int offset, int length) throws IOException {
        Value answer = transfer("write", Value.of(Encodings.BINARY.decode(bytes, offset, offset + length)));
        if (answer == null) {
            return WOULD_BLOCK;
        }
        int count = answer.toInt();
        if (count <= 0 || count > length) {
            throw new TclException(count <= 0 ? "write wrote nothing" : "write wrote more than requested");
        }
        return count;
    }

    /** Null if the handler says that it would have to wait. */
    private @Nullable Value transfer(String method, Value argument) throws IOException {
        try {
            return handler.call(method, argument);
        } catch (TclException error) {
            if (error.result().is("EAGAIN") || error.result().is("-11")) {
                return null;
            } else if (error.result().asNumber() instanceof IntValue number && number.value < 0) {
                throw Errno.EIO.exception();
            }
            throw error;
        }
    }

    @Override
    public void close() {
        if (!handler.interp.isDeleted()) {
            handler.call("finalize");
        }
    }

    @Override
    public void setBlocking(boolean mayWait) {
        if (handler.supports("blocking")) {
            handler.call("blocking", Value.of(mayWait));
        }
        blocking = mayWait;
    }

    @Override
    public boolean canSeek() {
        return handler.supports("seek");
    }

    @Override
    public long seek(long offset, Origin origin) throws IOException {
        if (!canSeek()) {
            return super.seek(offset, origin);
        }
        long position = handler.call(
                        "seek", Value.of(offset), Value.of(origin.name().toLowerCase(Locale.ROOT)))
                .toLong();
        if (position < 0) {
            throw new TclException("Tried to seek before origin");
        }
        return position;
    }

    @Override
    public void watch(int directions) {
        watched = directions;
        handler.tell("watch", Handler.describe(directions));
    }

    /** Only {@code chan postevent} makes it ready. */
    @Override
    public int ready(int directions) {
        return 0;
    }

    @Override
    public ListValue options() {
        ListValue options =
                handler.supports("cgetall") ? handler.call("cgetall").toList() : ListValue.of();
        if (options.size() % 2 != 0) {
            throw new TclException("Expected list with even number of elements, got " + options.size()
                    + (options.size() == 1 ? " element" : " elements") + " instead");
        }
        return options;
    }

    @Override
    public Value option(String name) {
        return handler.supports("cget") ? handler.call("cget", Value.of(name)) : super.option(name);
    }

    @Override
    public void setOption(String name, Value value) {
        if (handler.supports("configure")) {
            handler.call("configure", Value.of(name), value);
        } else {
            super.setOption(name, value);
        }
    }
}
