package dev.stackmark.drivers.intermodule.record;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.drivers.Progress;
import dev.stackmark.drivers.RunFailedException;
import dev.stackmark.drivers.intermodule.Programs;
import dev.stackmark.drivers.internal.command.CommandSubject;
import dev.stackmark.drivers.internal.natives.Helper;
import dev.stackmark.drivers.internal.natives.RawFrameLog;
import dev.stackmark.drivers.internal.natives.unwind.Addr2line;
import dev.stackmark.drivers.internal.sweep.Scratch;
import dev.stackmark.drivers.internal.watch.Foreground;
import dev.stackmark.recorder.log.FrameLog;
import dev.stackmark.recorder.log.FrameRow;
import dev.stackmark.records.intermodule.text.AtomicFile;
import dev.stackmark.records.intermodule.text.CsvOutput;
import dev.stackmark.records.intermodule.text.FileTrees;
import dev.stackmark.records.intermodule.workspace.Variant;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A run of a program that was built with {@code -finstrument-functions}. It shares this process's standard streams. */
public record NativeRecording(Path log, Progress progress) {
    /** Writes the source of the hooks, for a program into which they cannot be preloaded. */
    public static void writeHooks(Path file) {
        AtomicFile.write(file, out -> out.append(Helper.HOOKS.source("hooks.c")));
    }

    /** Whether a word names a program, as it would to a shell. */
    public static boolean isProgram(String word) {
        return word.contains("/")
                ? Programs.isExecutable(Path.of(word))
                : Programs.find(word).isPresent();
    }

    /** Runs one test of a built variant: a word for {@code $TEST}, or a file for {@code $FILE}. */
    public void test(Variant variant, String test, List<String> arguments) {
        List<String> command = new ArrayList<>(CommandSubject.commandOf(variant, test));
        command.addAll(arguments);
        program(command);
    }

    public void program(List<String> command) {
        if (Files.exists(log) && !Files.isRegularFile(log)) {
            throw new BadInputException(log, "cannot be the log, as it is not a plain file");
        }
        try (Scratch scratch = Scratch.temporary()) {
            var symbols = new Addr2line(scratch.directory());
            Path rawLogs = Files.createDirectory(scratch.directory().resolve("logs"));
            var process = new ProcessBuilder(command).inheritIO();
            process.environment().put("STACKMARK_FRAMES", rawLogs.toString());
            process.environment().merge("LD_PRELOAD", hooksIn(scratch.directory()), (own, ours) -> own + ":" + ours);
            Foreground.Ending ending = Foreground.run(process);
            boolean recorded = write(rawLogs, symbols);
            if (ending.failed()) {
                throw new RunFailedException("the program ended with status " + ending.status() + "; "
                        + (recorded ? "what it did until then is in " + log : "nothing was recorded"));
            }
            if (!recorded) {
                throw new RunFailedException(
                        "nothing was recorded: compile with -finstrument-functions,"
                                + " and link a static or musl program with the file that \"stackmark record --hooks hooks.c\" writes");
            }
            progress.note("recorded; to read it: stackmark report frames " + log);
        } catch (IOException e) {
            throw RunFailedException.cannot("record into " + log, e);
        }
    }

    /** A copy, as LD_PRELOAD cannot name a cache whose path has a blank. */
    private static String hooksIn(Path scratch) throws IOException {
        return Files.copy(Helper.HOOKS.compiled(scratch), scratch.resolve("hooks.so"))
                .toString();
    }

    /** Joins the logs of all the programs that ran. Returns whether there was anything to write. */
    private boolean write(Path rawLogs, Addr2line symbols) throws IOException {
        List<FrameLog> logs = new ArrayList<>();
        for (Path file : FileTrees.children(rawLogs)) {
            var raw = new RawFrameLog(file);
            if (raw.hasLostCalls()) {
                progress.warn("the log is incomplete: the program made more distinct or nested calls than it can hold");
            }
            logs.add(raw.resolve(symbols));
        }
        logs.sort(Comparator.comparingLong(FrameLog::deepestBytes).reversed());
        List<FrameRow> rows =
                logs.stream().flatMap(one -> one.rows().stream()).distinct().toList();
        if (!rows.isEmpty()) {
            writeRows(log, rows);
            writeRows(FrameLog.deepestFile(log), logs.get(0).deepest());
        }
        return !rows.isEmpty();
    }

    private static void writeRows(Path file, List<FrameRow> rows) {
        AtomicFile.write(file, out -> {
            var csv = new CsvOutput(out, FrameLog.COLUMNS);
            for (FrameRow row : rows) {
                csv.row(row.function(), row.file(), row.line(), row.caller(), row.bytes());
            }
        });
    }
}
