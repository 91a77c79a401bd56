package dev.stackmark.tcl.internal.events;

import dev.stackmark.tcl.internal.notifier.EventLoop;
import dev.stackmark.tcl.internal.runtime.Command;
import dev.stackmark.tcl.internal.runtime.EngineTask;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.Usage;
import dev.stackmark.tcl.internal.value.Choices;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.IntValue;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.Lists;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.Supplier;

/** {@code after}, with the scripts that one interpreter has scheduled. */
final class AfterCommand implements Command {
    private static final Choices OPTIONS = new Choices("argument", "cancel", "idle", "info");

    private record Scheduled(Value script, EventLoop.Call call) {}

    /** Identifiers are unique in a family of interpreters. */
    private static final class Counter {
        long next;
    }

    private final Interp interp;
    private final EventLoop loop;
    private final Counter counter;
    private final Map<String, Scheduled> scheduled = new LinkedHashMap<>();

    AfterCommand(Interp interp) {
        this.interp = interp;
        this.loop = EventLoop.of(interp);
        this.counter = interp.root().service(Counter.class, root -> new Counter());
        interp.onDelete(() -> scheduled.values().forEach(each -> each.call.cancel()));
    }

    @Override
    public EvalOutcome invoke(Interp caller, Value[] args) {
        Usage.check(args, 1, 1, Integer.MAX_VALUE, "option ?arg ...?");
        if (args[1].asNumber() instanceof IntValue delay) {
            return args.length == 2 ? sleep(delay.value) : schedule(args, handler -> loop.after(delay.value, handler));
        }
        String option = OPTIONS.find(args[1]);
        if (option == null) {
            throw new TclException(
                    "bad argument \"" + args[1] + "\": must be cancel, idle, info, or an integer",
                    "TCL",
                    "LOOKUP",
                    "INDEX",
                    "argument",
                    args[1].toString());
        } else if (option.equals("idle")) {
            Usage.check(args, 2, 1, Integer.MAX_VALUE, "script ?script ...?");
            return schedule(args, loop::whenIdle);
        }
        return option.equals("info") ? info(args) : cancel(args);
    }

    private Value sleep(long millis) {
        long start = System.nanoTime();
        long total = TimeUnit.MILLISECONDS.toNanos(millis);
        for (long left = total; left > 0; left = total - (System.nanoTime() - start)) {
            LockSupport.parkNanos(Math.min(left, TimeUnit.MILLISECONDS.toNanos(Patience.check(interp))));
        }
        return Value.empty();
    }

    private static Value script(Value[] args) {
        return args.length == 3 ? args[2] : Lists.concat(args, 2);
    }

    private Value schedule(Value[] args, Function<Supplier<EvalOutcome>, EventLoop.Call> when) {
        String id = "after#" + counter.next++;
        Value script = script(args);
        scheduled.put(id, new Scheduled(script, when.apply(() -> run(id, script))));
        return Value.of(id);
    }

    private EvalOutcome run(String id, Value script) {
        scheduled.remove(id);
        return BackgroundErrors.guard(
                interp,
                EngineTask.onError(
                        interp.eval(script, interp.globalFrame()), error -> error.addContext("\"after\" script")));
    }

    private Value cancel(Value[] args) {
        Usage.check(args, 2, 1, Integer.MAX_VALUE, "id|command");
        Value wanted = script(args);
        String id = wanted.toString();
        if (!scheduled.containsKey(id)) {
            for (Map.Entry<String, Scheduled> entry : scheduled.entrySet()) {
                id = entry.getValue().script.equals(wanted) ? entry.getKey() : id;
            }
        }
        Scheduled cancelled = scheduled.remove(id);
        if (cancelled != null) {
            cancelled.call.cancel();
        }
        return Value.empty();
    }

    private Value info(Value[] args) {
        Usage.check(args, 2, 0, 1, "?id?");
        if (args.length == 2) {
            List<String> ids = new ArrayList<>(scheduled.keySet());
            Collections.reverse(ids);
            return ListValue.ofStrings(ids);
        }
        Scheduled found = scheduled.get(args[2].toString());
        if (found == null) {
            throw new TclException(
                    "event \"" + args[2] + "\" doesn't exist", "TCL", "LOOKUP", "EVENT", args[2].toString());
        }
        return ListValue.of(found.script, Value.of(found.call.isTimer() ? "timer" : "idle"));
    }
}
