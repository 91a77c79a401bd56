package dev.stackmark.tcl.internal.clock;

import dev.stackmark.tcl.internal.runtime.CommandSet;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.value.Choices;
import dev.stackmark.tcl.internal.value.Value;
import java.time.Instant;

/** Defines the subcommands of {@code clock}. Those that only read the time load nothing of the calendar. */
public final class ClockCommands {
    private static final Choices CLICKS = new Choices("option", "-milliseconds", "-microseconds");

    private ClockCommands() {}

    public static void define(CommandSet commands) {
        commands.define(
                "add",
                "clockval ?arg ...?",
                (interp, args) -> Calendar.of(interp).run("add", args));
        commands.define("clicks", "?-switch?", ClockCommands::clicks);
        commands.define("format", (interp, args) -> Calendar.of(interp).run("format", args));
        commands.define("microseconds", "", (interp, args) -> microseconds());
        commands.define("milliseconds", "", (interp, args) -> Value.of(System.currentTimeMillis()));
        commands.define("scan", (interp, args) -> Calendar.of(interp).run("scan", args));
        commands.define("seconds", "", (interp, args) -> Value.of(System.currentTimeMillis() / 1000));
    }

    private static Value clicks(Interp interp, Value[] args) {
        return args.length > 1 && CLICKS.indexOf(args[1]) == 0 ? Value.of(System.currentTimeMillis()) : microseconds();
    }

    private static Value microseconds() {
        Instant now = Instant.now();
        return Value.of(now.getEpochSecond() * 1_000_000 + now.getNano() / 1000);
    }
}
