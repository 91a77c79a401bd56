package dev.stackmark.tcl.internal.files;

import dev.stackmark.tcl.internal.channel.LineEnd;
import dev.stackmark.tcl.internal.encoding.ByteQueue;
import dev.stackmark.tcl.internal.encoding.Encoding;
import dev.stackmark.tcl.internal.encoding.Encodings;
import dev.stackmark.tcl.internal.flags.Flags;
import dev.stackmark.tcl.internal.host.Errno;
import dev.stackmark.tcl.internal.parse.Source;
import dev.stackmark.tcl.internal.runtime.CommandSet;
import dev.stackmark.tcl.internal.runtime.EngineTask;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.Usage;
import dev.stackmark.tcl.internal.value.Choices;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.Value;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Reads scripts, for {@code source} and for the shell. It keeps to {@code java.io}, which is quicker to start. */
public final class ScriptFiles {

    private static final char END_OF_SCRIPT = 0x1A;
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private ScriptFiles() {}

    public static void define(CommandSet commands) {
        commands.define("source", ScriptFiles::source);
    }

    private static EvalOutcome source(Interp interp, Value[] args) {
        if (args.length != 2 && args.length != 4) {
            throw Usage.error(args, 1, "?-encoding name? fileName");
        } else if (args.length == 2) {
            return evaluate(interp, args[1], null, false);
        }
        new Choices("option", "-encoding").matchExactly(args[1]);
        return evaluate(interp, args[3], args[2].toString(), false);
    }

    /** With no {@code encoding} it is the system's. The {@code main} script is the one that the shell was given. */
    public static EngineTask evaluate(Interp interp, Value name, @Nullable String encoding, boolean main) {
        File file = Flags.TCL_NO_FILESYSTEM
                ? new File(name.toString())
                : Locator.of(interp).file(name.toString());
        ByteQueue bytes = new ByteQueue();
        try (InputStream in = new FileInputStream(file)) {
            bytes.addAll(in);
        } catch (IOException failure) {
            throw (file.getPath().indexOf(0) >= 0 ? Errno.ENOENT : Errno.of(failure)).error("couldn't read file", name);
        }
        Encoding decoder = encoding == null ? Encodings.system(interp) : Encodings.named(encoding);
        String text = tidy(decoder.forStream().decode(bytes.bytes, 0, bytes.end));
        String fullName = Flags.TCL_NO_FILESYSTEM
                ? file.getAbsolutePath()
                : Locator.of(interp).normalize(name.toString());
        return interp.source(Source.ofFile(text, fullName), name, main);
    }

    private static String tidy(String text) {
        int end = text.indexOf(END_OF_SCRIPT);
        return LineEnd.normalize(
                text.substring(text.startsWith(BYTE_ORDER_MARK) ? 1 : 0, end < 0 ? text.length() : end));
    }
}
