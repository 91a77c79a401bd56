package dev.stackmark.reports.internal.frames;

import dev.stackmark.drivers.Progress;
import dev.stackmark.recorder.log.FrameLog;
import dev.stackmark.recorder.log.FrameRow;
import dev.stackmark.reports.internal.document.Block;
import dev.stackmark.reports.internal.document.Cell;
import dev.stackmark.reports.internal.document.Column;
import dev.stackmark.reports.internal.document.Column.Kind;
import dev.stackmark.reports.internal.document.Document;
import dev.stackmark.reports.internal.document.Note;
import dev.stackmark.reports.internal.document.Run;
import dev.stackmark.reports.internal.document.StackDrawing;
import dev.stackmark.reports.internal.document.Table;
import dev.stackmark.reports.internal.document.Tone;
import dev.stackmark.reports.internal.document.Words;
import dev.stackmark.reports.internal.render.Escapes;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** One frame log, seen through an ignore list. */
public final class FrameProfile {

    /** Stands in the deepest stack for ignored frames, whose bytes are spent all the same. */
    private static final String IGNORED = "(ignored)";

    private static final int RUNS_AT_EACH_END = 200;

    private final FrameLog log;
    private final Optional<String> unrecorded;
    private final Predicate<String> ignored;
    private final List<FunctionUse> functions;

    private FrameProfile(FrameLog log, Optional<String> unrecorded, Predicate<String> ignored) {
        this.unrecorded = unrecorded;
        this.log = log;
        this.ignored = ignored;
        this.functions = FunctionUse.of(log.rows(), ignored);
    }

    public static FrameProfile read(Path log, Predicate<String> ignored, Progress progress) {
        FrameLog rows = FrameLogReader.read(log, progress);
        Optional<String> unrecorded = FrameLogReader.unrecorded(log);
        unrecorded.ifPresent(warning -> progress.warn(log + ": " + Escapes.visible(warning)));
        return new FrameProfile(rows, unrecorded, ignored);
    }

    /** That a thread went deeper in code that was not recorded. */
    Optional<Note> warning() {
        return unrecorded.map(text -> new Note("Warning: " + Words.sentence(text), Tone.WARNING));
    }

    /** What the stack beside the log may truly be called. */
    String stackName() {
        return unrecorded.isPresent() ? "deepest recorded stack" : "deepest stack";
    }

    List<FunctionUse> functions() {
        return functions;
    }

    public boolean hasDeepestStack() {
        return !log.deepest().isEmpty();
    }

    long deepestBytes() {
        return log.deepestBytes();
    }

    public Document document() {
        return new Document("Stack frames", blocks(""), "functions");
    }

    /** The suffix keeps table ids apart where one page shows several logs. */
    public List<Block> blocks(String idSuffix) {
        return Stream.<Block>concat(
                        warning().stream(),
                        Stream.of(Note.of(summary()), deepestStack(idSuffix), functionTable(idSuffix)))
                .toList();
    }

    private String summary() {
        long hidden = log.rows().stream()
                .map(FrameRow::function)
                .distinct()
                .filter(ignored)
                .count();
        return "The recorder saw " + Words.count(functions.size() + hidden, "function")
                + (hidden == 0 ? "." : ", of which the ignore list hides " + Words.grouped(hidden) + ".");
    }

    private Block deepestStack(String idSuffix) {
        if (!hasDeepestStack()) {
            return Note.of("No " + stackName() + " lies beside this log.");
        }
        String note = Words.count(log.deepestBytes(), "byte") + " in "
                + Words.count(log.deepest().size(), "frame") + ", outermost first.";
        return new StackDrawing("deepest" + idSuffix, "The " + stackName(), note, deepestRuns(), true);
    }

    private List<Run> deepestRuns() {
        List<Run.Frame> frames = new ArrayList<>();
        Map<FrameRow, Run.Frame> shared = new HashMap<>();
        boolean inIgnored = false;
        for (FrameRow row : log.deepest()) {
            boolean hidden = ignored.test(row.function());
            long above = hidden && inIgnored ? frames.remove(frames.size() - 1).bytes() : 0;
            frames.add(
                    hidden
                            ? new Run.Frame(IGNORED, "", above + row.bytes())
                            : shared.computeIfAbsent(row, it -> new Run.Frame(it.function(), place(it), it.bytes())));
            inIgnored = hidden;
        }
        return shortened(Run.fold(frames));
    }

    /** Irregular recursion does not fold. Past what anyone would read, one frame stands for the middle. */
    private static List<Run> shortened(List<Run> runs) {
        if (runs.size() <= 2 * RUNS_AT_EACH_END + 1) {
            return runs;
        }
        List<Run> kept = new ArrayList<>(runs);
        List<Run> middle = kept.subList(RUNS_AT_EACH_END, runs.size() - RUNS_AT_EACH_END);
        long frames = middle.stream()
                .mapToLong(run -> (long) run.frames().size() * run.times())
                .sum();
        long bytes = middle.stream().mapToLong(Run::bytes).sum();
        middle.clear();
        middle.add(new Run(List.of(new Run.Frame("(" + Words.count(frames, "more frame") + ")", "", bytes)), 1));
        return kept;
    }

    private static String place(FrameRow row) {
        return row.line() == 0 ? row.file() : row.file() + ":" + row.line();
    }

    private Table<FunctionUse> functionTable(String idSuffix) {
        return Table.of("functions" + idSuffix, "Bytes per function", functions)
                .withNote("A function's bytes are the stack between its caller's mark and its own.")
                .with(Column.name("Function", FunctionUse::name))
                .with(Column.number("Min", "bytes", it -> cell(it.minBytes())))
                .with(Column.<FunctionUse>number("Max", "bytes", it -> cell(it.maxBytes()))
                        .as(Kind.BAR))
                .with(Column.name("File", FunctionUse::file))
                .with(Column.number("Line", "", it -> it.line() == 0 ? Cell.EMPTY : Cell.of(it.line())))
                .with(Column.names("Callers", FunctionUse::callers))
                .with(Column.names("Callees", FunctionUse::callees));
    }

    static Cell cell(OptionalLong bytes) {
        return bytes.isPresent() ? Cell.of(bytes.getAsLong()) : Cell.EMPTY;
    }

    /**
     * Writes the deepest stack for flame-graph tools: a line for each frame, with the path to it and its bytes. A
     * recursion appears once, with the bytes of all its levels, or the file would grow with the square of the depth.
     */
    public void writeFolded(Writer out) throws IOException {
        StringBuilder path = new StringBuilder();
        for (Run run : deepestRuns()) {
            for (Run.Frame frame : run.frames()) {
                path.append(path.isEmpty() ? "" : ";").append(frame.function().replaceAll("[;\\p{Cc}]", "_"));
                if (frame.bytes() > 0) {
                    out.append(path).append(" " + frame.bytes() * run.times() + "\n");
                }
            }
        }
    }
}
