package dev.stackmark.tcl.internal.files;

import dev.stackmark.tcl.internal.channel.Channel;
import dev.stackmark.tcl.internal.channel.ChannelTable;
import dev.stackmark.tcl.internal.channel.Driver;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.io.IOException;
import java.nio.file.StandardOpenOption;
import java.util.EnumSet;
import java.util.Set;

/** The access argument of {@code open}, in either of its forms. */
public final class AccessMode {
    final Set<StandardOpenOption> options = EnumSet.noneOf(StandardOpenOption.class);
    boolean startsAtEnd;
    boolean appends;
    private int directions;
    private boolean binary;
    private boolean nonBlocking;

    public AccessMode(Value word) {
        if (!word.isEmpty() && word.charAt(0) >= 'a' && word.charAt(0) <= 'z') {
            readLetters(word.toString());
            return;
        }
        for (Value flag : flagsOf(word)) {
            readFlag(flag.toString());
        }
        if (directions == 0) {
            throw new TclException("access mode must include either RDONLY, WRONLY, or RDWR");
        }
    }

    private static ListValue flagsOf(Value word) {
        try {
            return word.toList();
        } catch (TclException notAList) {
            throw notAList.addInfo("\n    while processing open access modes \"" + word + "\"");
        }
    }

    private void readLetters(String letters) {
        char first = letters.charAt(0);
        if ("rwa".indexOf(first) < 0 || !Set.of("", "+", "b", "+b", "b+").contains(letters.substring(1))) {
            throw new TclException("illegal access mode \"" + letters + "\"");
        }
        readFlag(letters.contains("+") ? "RDWR" : first == 'r' ? "RDONLY" : "WRONLY");
        binary = letters.contains("b");
        if (first != 'r') {
            readFlag("CREAT");
            readFlag(first == 'w' ? "TRUNC" : "APPEND");
            appends &= directions == Driver.WRITE; // "a+" only starts at the end.
        }
    }

    private void readFlag(String flag) {
        switch (flag) {
            case "RDONLY" -> directions = Driver.READ;
            case "WRONLY" -> directions = Driver.WRITE;
            case "RDWR" -> directions = Driver.READ | Driver.WRITE;
            case "APPEND" -> {
                startsAtEnd = true;
                appends = true;
            }
            case "BINARY" -> binary = true;
            case "CREAT" -> options.add(StandardOpenOption.CREATE);
            case "EXCL" -> options.add(StandardOpenOption.CREATE_NEW);
            case "NOCTTY" -> {}
            case "NONBLOCK" -> nonBlocking = true;
            case "TRUNC" -> options.add(StandardOpenOption.TRUNCATE_EXISTING);
            default ->
                throw new TclException("invalid access mode \"" + flag + "\": must be RDONLY, WRONLY, RDWR, "
                        + "APPEND, BINARY, CREAT, EXCL, NOCTTY, NONBLOCK, or TRUNC");
        }
    }

    public int directions() {
        return directions;
    }

    /** Makes a channel of the device that has been opened in this mode, and gives its name. */
    public Value register(Interp interp, Driver driver) throws IOException {
        Channel channel = ChannelTable.of(interp).open("file", driver, directions);
        if (binary) {
            channel.makeBinary();
        }
        driver.setBlocking(!nonBlocking);
        return Value.of(channel.name());
    }
}
