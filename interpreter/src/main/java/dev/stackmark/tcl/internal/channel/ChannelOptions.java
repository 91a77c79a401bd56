package dev.stackmark.tcl.internal.channel;

import dev.stackmark.tcl.internal.channel.Output.Buffering;
import dev.stackmark.tcl.internal.encoding.Encodings;
import dev.stackmark.tcl.internal.host.Errno;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.Usage;
import dev.stackmark.tcl.internal.value.Choices;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** {@code fconfigure}. */
public final class ChannelOptions {
    private static final String[] NAMES = {
        "-blocking", "-buffering", "-buffersize", "-encoding", "-eofchar", "-translation"
    };
    private static final Choices OPTIONS = new Choices("option", NAMES);
    private static final Choices BUFFERINGS = new Choices("buffering", "full", "line", "none");
    private static final int LARGEST_BUFFER = 1 << 20;

    private final Channel channel;
    private final boolean reads;
    private final boolean writes;

    private ChannelOptions(Channel channel) {
        this.channel = channel;
        this.reads = (channel.directions() & Driver.READ) != 0;
        this.writes = (channel.directions() & Driver.WRITE) != 0;
    }

    /** The error for an option that is neither one of every channel nor one of the device's {@code own}. */
    public static TclException unknown(String name, String... own) {
        List<String> names = new ArrayList<>(List.of(NAMES));
        names.addAll(List.of(own));
        return new TclException("bad option \"" + name + "\": should be one of " + Choices.enumerate(names, false));
    }

    static Value configure(Interp interp, Value[] args) {
        if (args.length < 2 || (args.length > 3 && args.length % 2 == 1)) {
            throw Usage.error(args, 1, "channelId ?-option value ...?");
        }
        ChannelOptions options = new ChannelOptions(ChannelTable.of(interp).get(args[1]));
        if (args.length == 2) {
            return options.all();
        } else if (args.length == 3) {
            String name = OPTIONS.find(args[2]);
            return name == null ? options.channel.driver.option(args[2].toString()) : options.get(name, true);
        }
        for (int i = 2; i < args.length; i += 2) {
            options.set(args[i], args[i + 1]);
        }
        return Value.empty();
    }

    private Value all() {
        ListValue all = ListValue.of();
        for (String name : NAMES) {
            all = all.plus(Value.of(name)).plus(get(name, false));
        }
        return all.plus(channel.driver.options().toArray(), 0);
    }

    private Value get(String name, boolean alone) {
        return switch (name) {
            case "-blocking" -> Value.of(channel.isBlocking());
            case "-buffering" -> Value.of(wordFor(channel.output.buffering));
            case "-buffersize" -> Value.of(channel.bufferSize);
            case "-encoding" -> Value.of(channel.encoding().name());
            case "-eofchar" -> perDirection(wordFor(channel.input.endMark), wordFor(channel.output.endMark), alone);
            default -> perDirection(wordFor(channel.input.lineEnd), wordFor(channel.output.lineEnd), alone);
        };
    }

    private static String wordFor(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    private static String wordFor(char endMark) {
        return endMark == 0 ? "" : String.valueOf(endMark);
    }

    private Value perDirection(String reading, String writing, boolean alone) {
        if (reads && writes) {
            return ListValue.ofStrings(reading, writing);
        }
        String only = writes ? writing : reading;
        return alone ? ListValue.ofStrings(only) : Value.of(only);
    }

    private void set(Value option, Value value) {
        if (channel.isBusy(Driver.READ | Driver.WRITE)) {
            throw new TclException("unable to set channel options: background copy in progress");
        }
        switch (Objects.requireNonNullElse(OPTIONS.find(option), "")) {
            case "-blocking" -> setBlocking(value.toBoolean());
            case "-buffering" -> setBuffering(value);
            case "-buffersize" -> channel.bufferSize = Math.max(1, Math.min(value.toInt(), LARGEST_BUFFER));
            case "-encoding" -> {
                channel.setEncoding(
                        value.isEmpty() || value.is("binary") ? Encodings.BINARY : Encodings.named(value.toString()));
                channel.input.unblock();
            }
            case "-eofchar" -> setEndMarks(value.toList());
            case "-translation" -> setTranslation(value.toList());
            default -> channel.driver.setOption(option.toString(), value);
        }
    }

    private void setBlocking(boolean mayWait) {
        try {
            channel.setBlocking(mayWait);
        } catch (IOException failure) {
            throw Errno.of(failure).error("error setting blocking mode");
        }
    }

    private void setBuffering(Value word) {
        if (BUFFERINGS.find(word) == null) {
            throw bad("-buffering: must be one of full, line, or none");
        }
        channel.output.buffering = Buffering.valueOf(BUFFERINGS.match(word).toUpperCase(Locale.ROOT));
    }

    private void setEndMarks(ListValue marks) {
        if (marks.size() > 2) {
            throw bad("-eofchar: should be a list of zero, one, or two elements");
        }
        char reading = marks.size() == 0 ? 0 : endMark(marks.get(0));
        char writing = marks.size() == 2 ? endMark(marks.get(1)) : reading;
        channel.input.endMark = reads ? reading : 0;
        channel.output.endMark = writes ? writing : 0;
        channel.input.clearState();
    }

    private static char endMark(Value word) {
        if (!word.isEmpty() && (word.charAt(0) == 0 || word.charAt(0) >= 0x80)) {
            throw bad("-eofchar: must be non-NUL ASCII character");
        }
        return word.isEmpty() ? 0 : word.charAt(0);
    }

    private void setTranslation(ListValue modes) {
        if (modes.size() != 1 && modes.size() != 2) {
            throw bad("-translation: must be a one or two element list");
        }
        Value reading = modes.get(0);
        Value writing = modes.get(modes.size() - 1);
        if (reads && !reading.isEmpty()) {
            channel.input.lineEnd = lineEnd(reading);
            channel.input.endMark = reading.is("binary") ? 0 : channel.input.endMark;
            channel.input.unblock();
        }
        if (writes && !writing.isEmpty()) {
            channel.output.lineEnd = writing.is("auto") ? channel.driver.nativeLineEnd() : lineEnd(writing);
            channel.output.endMark = writing.is("binary") ? 0 : channel.output.endMark;
        }
        if ((reads && reading.is("binary")) || (writes && writing.is("binary"))) {
            channel.setEncoding(Encodings.BINARY);
        }
    }

    private static LineEnd lineEnd(Value word) {
        return switch (word.toString()) {
            case "auto" -> LineEnd.AUTO;
            case "binary", "lf", "platform" -> LineEnd.LF;
            case "cr" -> LineEnd.CR;
            case "crlf" -> LineEnd.CRLF;
            default -> throw bad("-translation: must be one of auto, binary, cr, lf, crlf, or platform");
        };
    }

    private static TclException bad(String complaint) {
        return new TclException("bad value for " + complaint);
    }
}
