package dev.stackmark.reports;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.stackmark.drivers.Progress;
import dev.stackmark.drivers.size.SizeEntry;
import dev.stackmark.drivers.size.SizeRecord;
import dev.stackmark.drivers.usage.Environment;
import dev.stackmark.drivers.usage.FoldedTrace;
import dev.stackmark.drivers.usage.Status;
import dev.stackmark.drivers.usage.SweepFiles;
import dev.stackmark.drivers.usage.SweepInfo;
import dev.stackmark.drivers.usage.SweepResult;
import dev.stackmark.drivers.usage.TestUsage;
import dev.stackmark.recorder.Task;
import dev.stackmark.records.intermodule.text.AtomicFile;
import dev.stackmark.records.intermodule.workspace.Workspace;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** A workspace whose records a test makes up, stored by the product's own writers. */
final class Fixture implements Progress {

    static final Environment INTERPRETED = environment("VM 17.0.15", "Linux amd64", "int");

    static final Environment WATCHED =
            new Environment("VM 17.0.15", "Linux amd64", "int", "", "", Environment.HIGH_WATER_MARK);

    final Workspace workspace;
    final List<String> warnings = new ArrayList<>();

    Fixture(Path root) {
        workspace = new Workspace(root);
    }

    static Environment environment(String jvm, String platform, String mode) {
        return new Environment(jvm, platform, mode, "", "", "painting");
    }

    static TestUsage ok(String test, long peakBytes) {
        return TestUsage.measured("a.test", test, peakBytes);
    }

    static TestUsage not(String test, Status status) {
        return TestUsage.unmeasured("a.test", test, status);
    }

    static String write(Report report, Format format) {
        StringWriter out = new StringWriter();
        try {
            report.write(format, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString();
    }

    /** The lines of one table as CSV, without the header. */
    static List<String> rows(Report report, String table) {
        return write(report.table(table), Format.CSV).lines().skip(1).toList();
    }

    static JsonObject tables(Report report) {
        return JsonParser.parseString(write(report, Format.JSON))
                .getAsJsonObject()
                .getAsJsonObject("tables");
    }

    Path sweep(String variant, TestUsage... tests) {
        return sweep(variant, INTERPRETED, tests);
    }

    Path sweep(String variant, Environment environment, TestUsage... tests) {
        SweepInfo info = new SweepInfo(environment, 100_000, Optional.empty(), Optional.empty());
        return sweep(variant, new SweepResult(List.of(tests), Optional.of(info), Map.of(), Map.of()));
    }

    /** A sweep of one test with a trace, given innermost frame first. */
    Path traced(String variant, Environment environment, TestUsage test, FoldedTrace.Run... runs) {
        SweepInfo info = new SweepInfo(environment, 100_000, Optional.empty(), Optional.empty());
        return sweep(
                variant,
                new SweepResult(
                        List.of(test), Optional.of(info), Map.of(), Map.of(test.id(), new FoldedTrace(List.of(runs)))));
    }

    static FoldedTrace.Run times(int repeats, String... frames) {
        return new FoldedTrace.Run(List.of(frames), repeats);
    }

    Path sweep(String variant, SweepInfo info, TestUsage... tests) {
        return sweep(variant, new SweepResult(List.of(tests), Optional.of(info), Map.of(), Map.of()));
    }

    /** Takes out of a sweep's info what version 0.1.0 did not write. */
    static Path asReleased(Path usage) throws IOException {
        Path info = usage.resolveSibling("stack.info");
        Files.writeString(info, Files.readString(info).replaceAll("(?m)^rows .*\n", ""));
        return usage;
    }

    Path sweep(String variant, SweepResult result) {
        Path file = data(variant, SweepFiles.USAGE);
        SweepFiles.write(file, result);
        return file;
    }

    void build(String variant, String flags, long jarBytes, Map<String, Integer> classes) {
        AtomicFile.writeString(
                workspace.build().resolve(variant).resolve("cdrive.cfg"),
                "title = The " + variant + "\nflags = " + flags + "\n");
        List<SizeEntry> entries = new ArrayList<>();
        entries.add(new SizeEntry(SizeEntry.Type.ARTIFACT, "tcl.jar", jarBytes, jarBytes));
        new TreeMap<>(classes)
                .forEach((name, bytes) -> entries.add(new SizeEntry(SizeEntry.Type.CLASS, name, bytes, bytes / 2)));
        new SizeRecord(entries).write(data(variant, "size.csv"));
    }

    Path data(String variant, String file) {
        return workspace.data().resolve(variant).resolve(file);
    }

    @Override
    public Task start(String label, long steps) {
        return SILENT.start(label, steps);
    }

    @Override
    public void note(String line) {}

    @Override
    public void warn(String line) {
        warnings.add(line);
    }
}
