package dev.stackmark.tcl.internal.shell;

import dev.stackmark.tcl.internal.channel.Channel;
import dev.stackmark.tcl.internal.events.Wait;
import dev.stackmark.tcl.internal.notifier.EventLoop;
import dev.stackmark.tcl.internal.runtime.Interp;
import java.io.IOException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Handles events for a package that has asked the shell to stay, as Tk does while it has a window. */
final class MainLoop {
    private MainLoop() {}

    static boolean isWanted(Interp interp) {
        EventLoop loop = interp.find(EventLoop.class);
        return loop != null && loop.hasReasonToStay();
    }

    static void run(Interp interp) {
        runUntil(interp, () -> false);
    }

    /** Handles events while the next line of input is awaited. Gives null if it was not read, for whatever cause. */
    static @Nullable String readLine(Interp interp, Channel in) {
        String[] line = new String[1];
        runUntil(interp, () -> {
            try {
                in.setBlocking(false);
                line[0] = in.input.readLine();
                boolean blocked = line[0] == null && in.input.isBlocked();
                in.setBlocking(true);
                return !blocked;
            } catch (IOException unreadable) {
                return true;
            }
        });
        return line[0];
    }

    private static void runUntil(Interp interp, BooleanSupplier done) {
        // A handler's overflow ends one wait, but there is no script here for it to fail.
        boolean[] over = {!isWanted(interp)};
        while (!over[0] && !interp.isDeleted() && !Thread.currentThread().isInterrupted()) {
            interp.run(new Wait(interp, () -> over[0] = !isWanted(interp) || done.getAsBoolean()));
        }
    }
}
