package dev.stackmark.recorder.internal.agent;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stackmark.recorder.intermodule.sighting.Owner;
import dev.stackmark.recorder.internal.frames.Diagnostics;
import dev.stackmark.recorder.internal.frames.Recording;
import dev.stackmark.recorder.internal.hooks.Hook;
import dev.stackmark.recorder.internal.hooks.Switchboard;
import dev.stackmark.recorder.internal.residue.FrameWalker;
import dev.stackmark.recorder.internal.residue.StackCopy;
import dev.stackmark.recorder.internal.tide.Census;
import dev.stackmark.recorder.internal.tide.TrackedThread;
import dev.stackmark.recorder.internal.tide.Zones;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.instrument.Instrumentation;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds out whether a thread went deeper than any recorded frame, in code that has no marks, such as the JDK's. */
final class UnrecordedDepth {
    /** The recorder's own frames, as it logs a row, take about this much below a mark. */
    private static final long RECORDER_BYTES = 8 * 1024;

    private static final long CLASS_LOADING_BYTES = 64 * 1024;
    private static final long SURVEY_STACK_BYTES = 1L << 20;

    private final Zones zones;
    private final Census census;
    private String thread = "";
    private long bytes;
    private Optional<StackCopy> stack = Optional.empty();

    private UnrecordedDepth(Zones zones) {
        this.zones = zones;
        census = new Census(zones);
    }

    /** Where stacks cannot be read, or another agent is reading them, it says instead that this is not known. */
    static void follow(Instrumentation instrumentation) throws InterruptedException {
        Runnable connect = () -> {
            try {
                if (Switchboard.existing().isPresent()) {
                    throw new IOException("this JVM is being watched");
                }
                var depth = new UnrecordedDepth(Zones.survey());
                Switchboard.install(
                        Map.of(
                                Hook.THREAD_ENDS,
                                (none, nothing) -> depth.consider(depth.census.endCurrent()),
                                Hook.JVM_ENDS,
                                (none, nothing) -> depth.report()),
                        instrumentation);
            } catch (IOException | UnsupportedOperationException | LinkageError e) {
                write("Whether a thread went deeper in unrecorded code was not measured: " + e.getMessage());
            }
        };
        var starter = new Thread(null, connect, Owner.AGENT_THREAD, SURVEY_STACK_BYTES);
        starter.start();
        starter.join();
    }

    private synchronized void consider(@Nullable TrackedThread candidate) {
        if (candidate != null && candidate.owner() == Owner.PROGRAM && candidate.peakBytes() > bytes) {
            thread = candidate.thread().getName();
            bytes = candidate.peakBytes();
            stack = candidate.copy();
        }
    }

    private synchronized void report() {
        for (TrackedThread alive : census.alive()) {
            alive.read();
            consider(alive);
        }
        long excess = bytes - Recording.current().deepestFromBase();
        if (excess > RECORDER_BYTES) {
            String cause = excess < CLASS_LOADING_BYTES ? ", which may be class loading" : commonestFrame();
            write(String.format(
                    Locale.ROOT,
                    "The thread %s went deeper in code that was not recorded%s: to %,d bytes, %,d past any recorded frame.",
                    thread.replaceAll("\\p{Cntrl}", " "),
                    cause,
                    bytes,
                    excess));
        }
    }

    private String commonestFrame() {
        try {
            var walker = new FrameWalker(zones.memory());
            return stack.flatMap(walker::deepestIn).stream()
                    .flatMap(chain -> chain.frames().stream())
                    .collect(Collectors.groupingBy(frame -> frame, TreeMap::new, Collectors.counting()))
                    .entrySet()
                    .stream()
                    .max(Map.Entry.comparingByValue())
                    .map(frame -> ", through " + frame.getKey())
                    .orElse("");
        } catch (IOException | UnsupportedOperationException unknownFrames) {
            return "";
        }
    }

    private static void write(String warning) {
        try (OutputStream out =
                new FileOutputStream(Recording.current().unrecordedFile().toFile())) {
            out.write((warning + "\n").getBytes(UTF_8));
        } catch (IOException e) {
            Diagnostics.warn(warning);
        }
    }
}
