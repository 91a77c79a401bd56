package dev.stackmark.recorder.internal.frames;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stackmark.recorder.log.FrameLog;
import dev.stackmark.recorder.log.FrameRow;
import java.io.BufferedWriter;
import java.io.FileOutputStream;
import java.io.FileWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The log that this JVM is writing. Each row goes to the file at once and whole, so it survives any kind of exit. */
public final class Recording {
    public static final String LOG_PROPERTY = "stackmark.log";
    public static final String STOP_PROPERTY = "stackmark.stop";

    private static volatile @Nullable Recording current;

    final EdgeTable edges = new EdgeTable();
    final DeepestStack deepest = new DeepestStack();
    final @Nullable String stopName = System.getProperty(STOP_PROPERTY);

    private final Path log;
    private final OutputStream out;
    private final Set<String> written = new HashSet<>();
    private boolean finished;

    private Recording(Path log) throws IOException {
        this.log = log.toAbsolutePath();
        Files.deleteIfExists(FrameLog.deepestFile(log));
        Files.deleteIfExists(unrecordedFile());
        // Not a channel, which an interrupt of the recorded thread would close.
        out = new FileOutputStream(log.toFile());
        out.write(LogLines.HEADER.getBytes(UTF_8));
    }

    public static Recording current() {
        Recording recording = current;
        return recording != null ? recording : startDefault();
    }

    private static synchronized Recording startDefault() {
        Recording recording = current;
        if (recording != null) {
            return recording;
        }
        String fallback = Objects.requireNonNullElse(System.getenv("STACKMARK_LOG"), "stackmark-frames.csv");
        return start(Path.of(System.getProperty(LOG_PROPERTY, fallback)));
    }

    public static synchronized Recording start(Path log) {
        Recording previous = current;
        if (previous == null) {
            saveOnExit();
        } else {
            previous.finish();
        }
        try {
            Recording recording = new Recording(log);
            current = recording;
            return recording;
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write the frame log " + e.getMessage(), e);
        }
    }

    private static void saveOnExit() {
        try {
            Runtime.getRuntime().addShutdownHook(new Thread(Recording::saveCurrent, "stackmark-recorder"));
        } catch (IllegalStateException alreadyExiting) {
            // The rows are still logged.
        }
    }

    static void saveCurrent() {
        Recording recording = current;
        if (recording != null) {
            recording.saveDeepest();
        }
    }

    /**
     * Logs an edge unless another thread just did. The stack may overflow at any call in here. Making the line takes more
     * of it than anything after, so a row is either written and remembered, or neither.
     */
    synchronized Edge add(Edge edge) {
        Edge known = edges.find(edge.key, edge.callerKey, edge.bytes);
        if (known != null) {
            return known;
        }
        String line = LogLines.of(edge.row);
        if (!finished && !written.contains(line)) {
            try {
                out.write(line.getBytes(UTF_8));
            } catch (IOException e) {
                throw Diagnostics.halt("cannot write the frame log " + log + ": " + e.getMessage());
            }
            written.add(line);
        }
        edges.add(edge);
        return edge;
    }

    /** How far the deepest recorded frame lay from the base of its stack. */
    public long deepestFromBase() {
        return deepest.outerBytes + deepest.bytes;
    }

    /** Where it is said that a thread went deeper than that. */
    public Path unrecordedFile() {
        return log.resolveSibling(log.getFileName() + ".unrecorded");
    }

    public synchronized void saveDeepest() {
        Path target = FrameLog.deepestFile(log);
        Path draft = target.resolveSibling(target.getFileName() + ".tmp");
        try {
            try (Writer writer = new BufferedWriter(new FileWriter(draft.toFile(), UTF_8))) {
                writer.write(LogLines.HEADER);
                IdentityHashMap<FrameRow, String> lines = new IdentityHashMap<>();
                for (FrameRow row : deepest.rows()) {
                    writer.write(lines.computeIfAbsent(row, LogLines::of));
                }
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            Diagnostics.warn("cannot save the deepest stack: " + e.getMessage());
        }
    }

    private synchronized void finish() {
        finished = true;
        saveDeepest();
        try {
            out.close();
        } catch (IOException e) {
            Diagnostics.warn("cannot close the frame log " + log + ": " + e.getMessage());
        }
    }
}
