package dev.stackmark.tcl.internal.interps;

import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.Usage;
import dev.stackmark.tcl.internal.value.Choices;
import dev.stackmark.tcl.internal.value.DictValue;
import dev.stackmark.tcl.internal.value.Value;
import org.jspecify.annotations.Nullable;

/** {@code interp limit}. */
final class LimitCommand {
    private static final Choices TYPES = new Choices("limit type", "commands", "time");
    private static final int MILLIS = 1000;

    private final Interp caller;
    private final Supervision supervision;
    private final Limit limit;
    private final String[] names;

    private LimitCommand(Interp caller, Supervision supervision, boolean time) {
        this.caller = caller;
        this.supervision = supervision;
        this.limit = time ? supervision.time : supervision.commands;
        this.names = ("-command -granularity " + (time ? "-milliseconds -seconds" : "-value")).split(" ", -1);
    }

    /** The type of limit is {@code args[first]}. */
    static Value invoke(Interp caller, Interp target, Value[] args, int first) {
        boolean time = TYPES.match(args[first]).equals("time");
        if (caller == target) {
            throw Lineage.refusal("limits on current interpreter inaccessible", "SELF");
        }
        return new LimitCommand(caller, Supervision.of(target), time).run(args, first + 1);
    }

    private Value run(Value[] args, int first) {
        Choices options = new Choices("option", names);
        DictValue settings = DictValue.of();
        if (args.length == first) {
            for (String name : names) {
                settings = settings.with(name, get(name));
            }
            return settings;
        }
        if (args.length == first + 1) {
            return get(options.match(args[first]));
        }
        if ((args.length - first) % 2 != 0) {
            throw Usage.error(args, first, "?-option value ...?");
        }
        for (int i = first; i < args.length; i += 2) {
            settings = settings.with(options.match(args[i]), args[i + 1]);
        }
        set(settings);
        return Value.empty();
    }

    private Value get(String option) {
        return switch (option) {
            case "-command" -> limit.callbacks.getOrDefault(caller, Value.empty());
            case "-granularity" -> Value.of(limit.granularity);
            case "-seconds" -> ifBounded(limit.bound / MILLIS);
            case "-milliseconds" -> ifBounded(limit.bound % MILLIS);
            default -> ifBounded(limit.bound);
        };
    }

    private Value ifBounded(long number) {
        return limit.bound == Supervision.UNLIMITED ? Value.empty() : Value.of(number);
    }

    private void set(DictValue settings) {
        Value granularity = settings.get("-granularity");
        if (granularity != null && granularity.toInt() < 1) {
            throw Lineage.refusal("granularity must be at least 1", "BADVALUE");
        }
        Value count = settings.get("-value");
        Value seconds = settings.get("-seconds");
        Value millis = settings.get("-milliseconds");
        if (count != null) {
            supervision.setBound(limit, count.isEmpty() ? Supervision.UNLIMITED : amount(count, "command limit value"));
        } else if (seconds != null || millis != null) {
            supervision.setBound(limit, deadline(seconds, millis));
        }
        limit.granularity = granularity == null ? limit.granularity : granularity.toInt();
        Value callback = settings.get("-command");
        if (callback != null && callback.isEmpty()) {
            limit.callbacks.remove(caller);
        } else if (callback != null) {
            limit.callbacks.put(caller, callback);
        }
    }

    private long deadline(@Nullable Value seconds, @Nullable Value millis) {
        boolean reset = seconds != null && seconds.isEmpty();
        if (millis != null && millis.isEmpty() != reset) {
            throw Lineage.refusal(
                    reset
                            ? "may only set -milliseconds if -seconds is not also being reset"
                            : "may only reset -milliseconds if -seconds is also being reset",
                    "BADUSAGE");
        }
        if (reset) {
            return Supervision.UNLIMITED;
        }
        long old = limit.bound == Supervision.UNLIMITED ? 0 : limit.bound;
        long wholeSeconds = seconds == null ? old / MILLIS : amount(seconds, "seconds");
        return wholeSeconds * MILLIS + (millis == null ? old % MILLIS : amount(millis, "milliseconds"));
    }

    /** Reads a number, and caps it where it means "never" and yet cannot overflow a deadline. */
    private static long amount(Value word, String what) {
        if (word.toLong() < 0) {
            throw Lineage.refusal(what + " must be at least 0", "BADVALUE");
        }
        return Math.min(word.toLong(), Supervision.UNLIMITED / (2 * MILLIS));
    }
}
