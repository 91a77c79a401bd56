package dev.stackmark.tcl.internal.language;

import dev.stackmark.tcl.internal.runtime.CommandSet;
import dev.stackmark.tcl.internal.runtime.EngineTask;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.Usage;
import dev.stackmark.tcl.internal.value.Completion;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.Value;
import java.math.BigDecimal;
import java.math.MathContext;

/** {@code time} and {@code timerate}. */
final class TimeCommands {
    private static final String RATE_USAGE = "?-direct? ?-calibrate? ?-overhead double? command ?time ?max-count??";
    private static final long NANOS_PER_MILLI = 1_000_000;

    /** The microseconds that {@code timerate -calibrate} found an iteration to cost by itself. */
    private double calibration;

    private TimeCommands() {}

    static void define(CommandSet commands) {
        commands.define("time", "command ?count?", TimeCommands::time);
    }

    static void defineUnsupported(CommandSet commands) {
        commands.define("timerate", new TimeCommands()::rate);
    }

    private static EvalOutcome time(Interp interp, Value[] args) {
        return new Repetition(
                interp,
                args[1],
                args.length == 3 ? args[2].toInt() : 1,
                Long.MAX_VALUE,
                false,
                (count, microseconds) -> {
                    Value each = count > 1 ? Value.of(microseconds / count) : Value.of(count * (long) microseconds);
                    return ListValue.of(each, Value.of("microseconds"), Value.of("per"), Value.of("iteration"));
                });
    }

    private EvalOutcome rate(Interp interp, Value[] args) {
        boolean calibrating = false;
        double given = -1;
        int at = 1;
        for (; at < args.length - 1; at++) {
            if (args[at].is("-overhead")) {
                given = args[++at].toDouble();
            } else if (args[at].is("-calibrate")) {
                calibrating = true;
            } else if (!args[at].is("-direct")) {
                at += args[at].is("--") ? 1 : 0;
                break;
            }
        }
        if (at >= args.length || args.length - at > 3) {
            throw Usage.error(args, 1, RATE_USAGE);
        }
        long millis = at + 1 < args.length ? args[at + 1].toLong() : 1000;
        long most = at + 2 < args.length ? args[at + 2].toLong() : Long.MAX_VALUE;
        boolean calibrate = calibrating;
        double overhead = calibrate ? 0 : given >= 0 ? given : calibration;
        return new Repetition(interp, args[at], most, millis * NANOS_PER_MILLI, true, (count, gross) -> {
            double net = Math.max(0, gross - overhead * count);
            ListValue report = ListValue.of(
                    rounded(count == 0 ? 0 : net / count),
                    Value.of("\u00b5s/#"),
                    Value.of(count),
                    Value.of("#"),
                    rounded(count * 1e6 / Math.max(1, net)),
                    Value.of("#/sec"),
                    rounded(net / 1000),
                    Value.of("net-ms"));
            if (!calibrate) {
                return report;
            }
            calibration = gross / Math.max(1, count);
            return ListValue.of(rounded(calibration), Value.of("\u00b5s/#-overhead"))
                    .plus(report.toArray(), 0);
        });
    }

    private static Value rounded(double figure) {
        return Value.of(new BigDecimal(figure)
                .round(new MathContext(6))
                .stripTrailingZeros()
                .toPlainString());
    }

    @FunctionalInterface
    private interface Report {
        Value of(long count, double microseconds);
    }

    /** Evaluates a script until a count or a duration is reached. As a loop, it heeds {@code break} and {@code continue}. */
    private static final class Repetition extends EngineTask {
        private final Interp interp;
        private final Value script;
        private final long most;
        private final long nanos;
        private final boolean loop;
        private final Report report;
        private final long began = System.nanoTime();
        private long count;

        Repetition(Interp interp, Value script, long most, long nanos, boolean loop, Report report) {
            super(Kind.EVAL);
            this.interp = interp;
            this.script = script;
            this.most = most;
            this.nanos = nanos;
            this.loop = loop;
            this.report = report;
        }

        @Override
        protected EvalOutcome start() {
            return most > 0 ? interp.eval(script) : report.of(0, 0);
        }

        @Override
        protected EvalOutcome resume(EvalOutcome outcome) {
            int code = Completion.codeOf(outcome);
            if (code != Completion.OK && !(loop && (code == Completion.BREAK || code == Completion.CONTINUE))) {
                return outcome;
            }
            if (++count < most && code != Completion.BREAK && (!loop || System.nanoTime() - began < nanos)) {
                return interp.eval(script);
            }
            return report.of(count, (System.nanoTime() - began) / 1000.0);
        }
    }
}
