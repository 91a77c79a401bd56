package dev.stackmark.drivers.internal.watch;

import dev.stackmark.drivers.RunFailedException;
import dev.stackmark.drivers.internal.natives.NativeWatch;
import dev.stackmark.drivers.usage.SweepInfo;
import dev.stackmark.drivers.usage.SweepResult;
import dev.stackmark.records.intermodule.threads.Watched;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;

/** The native programs of a watched command. They are traced, or where that is impossible read from outside. */
final class NativeSide {
    private final NativeWatch watch;
    private Optional<Watched> readFromOutside = Optional.empty();

    NativeSide(Path scratch) {
        watch = new NativeWatch(scratch);
    }

    Foreground.Ending run(ProcessBuilder process, OptionalLong stackKb) {
        process.command(watch.command(process.command(), stackKb));
        return watch.obstacle().isEmpty()
                ? Foreground.run(process)
                : Foreground.run(process, child -> readFromOutside = OutsideWatch.untilEnd(child));
    }

    /** The records of the JVMs, if there were any, and else those of the native programs. */
    Optional<Watched> records(Optional<Watched> ofJvms) {
        if (ofJvms.isPresent()) {
            List<String> leftOut = watch.abandon();
            return ofJvms.map(records -> leftOut.isEmpty()
                    ? records
                    : with(
                            records,
                            "beside a JVM, native programs are left out; watch these alone: "
                                    + String.join(", ", leftOut)));
        }
        if (watch.obstacle().isEmpty()) {
            return watch.results();
        }
        String obstacle = watch.obstacle().get();
        Watched records = readFromOutside.orElseThrow(() -> new RunFailedException("nothing was measured: " + obstacle
                + ", and the command could not be read from outside before it ended"));
        return Optional.of(
                with(records, obstacle + ", so these peaks are only those of the last reading from outside"));
    }

    boolean canSetStacks() {
        return watch.obstacle().isEmpty();
    }

    private static Watched with(Watched records, String caveat) {
        SweepResult result = records.result();
        Optional<SweepInfo> info = result.info()
                .map(old -> new SweepInfo(
                        old.environment(),
                        old.overheadBytes(),
                        old.advice(),
                        old.shard(),
                        Stream.concat(Stream.of(caveat), old.caveats().stream()).toList()));
        return new Watched(new SweepResult(result.tests(), info, result.reasons(), result.traces()), records.pools());
    }
}
