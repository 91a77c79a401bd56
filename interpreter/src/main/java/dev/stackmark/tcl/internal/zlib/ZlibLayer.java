package dev.stackmark.tcl.internal.zlib;

import dev.stackmark.tcl.internal.channel.Channel;
import dev.stackmark.tcl.internal.channel.ChannelOptions;
import dev.stackmark.tcl.internal.channel.ChannelTable;
import dev.stackmark.tcl.internal.channel.Layer;
import dev.stackmark.tcl.internal.encoding.ByteQueue;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.value.Bytes;
import dev.stackmark.tcl.internal.value.DictValue;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import dev.stackmark.tcl.internal.zlib.Codec.Flush;
import java.io.IOException;

/** The transform of {@code zlib push}. It converts in one direction, and passes the other through. */
final class ZlibLayer extends Layer {
    private static final int CHUNK = 16_384;

    private final Channel channel;
    private final Codec codec;
    private final boolean compresses;

    private ZlibLayer(Channel channel, Codec codec) {
        this.channel = channel;
        this.codec = codec;
        this.compresses = codec instanceof Compressor;
    }

    /** Carries out {@code zlib push mode channel ?options?}. */
    static Value push(Interp interp, String mode, Value[] args) {
        Channel channel = ChannelTable.of(interp).get(args[3]);
        Settings settings = new Settings(mode);
        if (Format.compresses(mode)) {
            require(channel, WRITE, "compression may only be applied to writable channels", "UNWRITABLE");
            settings.read(args, 4, "-dictionary", "-header", "-level");
        } else {
            require(channel, READ, "decompression may only be applied to readable channels", "UNREADABLE");
            settings.read(args, 4, "-dictionary", "-header", "-level", "-limit");
        }
        try {
            channel.push(new ZlibLayer(channel, settings.open(true)), channel.directions());
        } catch (IOException failure) {
            throw channel.error("could not flush channel", failure);
        }
        return Value.of(channel.name());
    }

    private static void require(Channel channel, int direction, String message, String code) {
        if ((channel.directions() & direction) == 0) {
            throw new TclException(message, "TCL", "ZIP", code);
        }
    }

    @Override
    protected void decode(byte[] bytes, ByteQueue out) {
        if (compresses) {
            out.add(bytes, 0, bytes.length);
            return;
        }
        convert(bytes, Flush.NONE, out);
        if (codec.atEnd()) {
            byte[] later = Bytes.of(unconverted.toValue());
            codec.enqueue(later, later.length);
            unconverted.clear();
            unconverted.add(codec.queue.array(), codec.queue.position(), codec.queue.remaining());
        }
    }

    @Override
    protected void drainInput(ByteQueue out) {}

    @Override
    protected int readLimit() {
        return codec.atEnd() ? 0 : -1;
    }

    @Override
    protected void encode(byte[] bytes, ByteQueue out) {
        if (compresses) {
            convert(bytes, Flush.NONE, out);
        } else {
            out.add(bytes, 0, bytes.length);
        }
    }

    @Override
    protected void drainOutput(ByteQueue out) {
        if (compresses) {
            convert(new byte[0], Flush.FINISH, out);
        }
    }

    private void convert(byte[] bytes, Flush flush, ByteQueue out) {
        codec.put(bytes, flush);
        int count;
        do {
            byte[] room = out.reserve(CHUNK);
            count = codec.read(room, out.end, CHUNK);
            out.end += count;
        } while (count == CHUNK);
    }

    @Override
    protected void release() {
        codec.close();
    }

    @Override
    public boolean canSeek() {
        return false;
    }

    private DictValue ownOptions() {
        DictValue options = DictValue.of().with("-checksum", Value.of(codec.checksum()));
        if (codec.format != Format.GZIP) {
            return options.with("-dictionary", Bytes.toValue(codec.dictionary, codec.dictionary.length));
        }
        return codec instanceof Decompressor decompressor ? options.with("-header", decompressor.header()) : options;
    }

    @Override
    public ListValue options() {
        return ownOptions().toList().plus(super.options().toArray(), 0);
    }

    @Override
    public Value option(String name) {
        Value own = ownOptions().get(name);
        if (own != null) {
            return own;
        }
        requireOptionsBelow(
                name, "-checksum", codec.format != Format.GZIP ? "-dictionary" : compresses ? "" : "-header");
        return super.option(name);
    }

    @Override
    public void setOption(String name, Value value) {
        if (name.equals("-dictionary") && codec.format != Format.GZIP) {
            codec.setDictionary(Bytes.of(value));
        } else if (name.equals("-flush") && compresses) {
            flushCodec(value);
        } else if (name.equals("-limit") && !compresses) {
            if (value.toInt() < 1 || value.toInt() > Settings.LARGEST_BUFFER) {
                throw new TclException("-limit must be between 1 and 65536", "TCL", "VALUE", "READLIMIT");
            }
        } else {
            requireOptionsBelow(
                    name, codec.format == Format.GZIP ? "" : "-dictionary", compresses ? "-flush" : "-limit");
            super.setOption(name, value);
        }
    }

    /** An unknown option is left to the device below if that has any; otherwise the error names this layer's. */
    private void requireOptionsBelow(String name, String first, String second) {
        if (super.options().size() == 0) {
            throw ChannelOptions.unknown(name, (first + " " + second).strip().split(" ", -1));
        }
    }

    private void flushCodec(Value type) {
        if (!type.is("sync") && !type.is("full")) {
            throw new TclException(
                    "unknown -flush type \"" + type + "\": must be full or sync", "TCL", "VALUE", "FLUSH");
        }
        codec.put(new byte[0], type.is("sync") ? Flush.SYNC : Flush.FULL);
        try {
            emit(Bytes.of(codec.take(Integer.MAX_VALUE)));
        } catch (IOException failure) {
            throw channel.error("error flushing", failure);
        }
    }
}
