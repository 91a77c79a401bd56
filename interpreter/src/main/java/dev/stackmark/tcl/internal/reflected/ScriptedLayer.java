package dev.stackmark.tcl.internal.reflected;

import dev.stackmark.tcl.internal.channel.Layer;
import dev.stackmark.tcl.internal.encoding.ByteQueue;
import dev.stackmark.tcl.internal.encoding.Encodings;
import dev.stackmark.tcl.internal.value.Bytes;
import dev.stackmark.tcl.internal.value.Choices;
import dev.stackmark.tcl.internal.value.Value;

/** A transform that {@code chan push} has stacked on a channel. */
final class ScriptedLayer extends Layer {
    private static final Choices METHODS =
            new Choices("method", "clear", "drain", "finalize", "flush", "initialize", "limit?", "read", "write");

    /** The directions of the channel that the handler can serve. */
    final int directions;

    private final Handler handler;

    ScriptedLayer(Handler handler, int channelDirections) {
        this.handler = handler;
        handler.initialize(channelDirections, METHODS, "initialize", "finalize");
        directions =
                channelDirections & ((handler.supports("read") ? READ : 0) | (handler.supports("write") ? WRITE : 0));
        if (directions == 0) {
            throw handler.fault("makes the channel inaccessible");
        }
        handler.requireWith("drain", "read");
        handler.requireWith("flush", "write");
    }

    private void convert(String method, ByteQueue out, Value... data) {
        if (handler.supports(method) && !(handler.interp.isDeleted() && data.length == 0)) {
            Encodings.BINARY.encode(handler.call(method, data).toString(), out);
        }
    }

    @Override
    protected void decode(byte[] bytes, ByteQueue out) {
        convert("read", out, Bytes.toValue(bytes, bytes.length));
    }

    @Override
    protected void drainInput(ByteQueue out) {
        convert("drain", out);
    }

    @Override
    protected void encode(byte[] bytes, ByteQueue out) {
        clearInput();
        convert("write", out, Bytes.toValue(bytes, bytes.length));
    }

    @Override
    protected void drainOutput(ByteQueue out) {
        convert("flush", out);
    }

    @Override
    protected void clearInput() {
        if (handler.supports("clear")) {
            handler.tell("clear");
        }
    }

    @Override
    protected int readLimit() {
        return handler.supports("limit?") ? handler.call("limit?").toInt() : -1;
    }

    @Override
    protected void release() {
        if (!handler.interp.isDeleted()) {
            handler.call("finalize");
        }
    }
}
