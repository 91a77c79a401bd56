package dev.stackmark.tk.internal.words;

import dev.stackmark.tcl.Interpreter;
import dev.stackmark.tcl.TclValue;

/** Reads and writes files through the interpreter, which has its own working directory and its own messages. */
public final class TclFiles {
    private TclFiles() {}

    public static byte[] read(Interpreter tcl, String name) {
        TclValue channel = open(tcl, name, "rb");
        try {
            return tcl.call("::read", channel).asBytes();
        } finally {
            tcl.call("::close", channel);
        }
    }

    public static void write(Interpreter tcl, String name, byte[] content) {
        TclValue channel = open(tcl, name, "wb");
        try {
            tcl.call("::puts", "-nonewline", channel, content);
        } finally {
            tcl.call("::close", channel);
        }
    }

    private static TclValue open(Interpreter tcl, String name, String mode) {
        return tcl.call("::open", name.startsWith("|") ? "./" + name : name, mode);
    }
}
