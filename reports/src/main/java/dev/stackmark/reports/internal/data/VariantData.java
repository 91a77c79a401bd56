package dev.stackmark.reports.internal.data;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.drivers.size.SizeRecord;
import dev.stackmark.drivers.usage.SweepFiles;
import dev.stackmark.records.intermodule.text.FileTrees;
import dev.stackmark.records.intermodule.workspace.Variant;
import dev.stackmark.records.intermodule.workspace.Workspace;
import dev.stackmark.reports.internal.size.Build;
import dev.stackmark.reports.internal.stack.NamedSweep;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** One directory of {@code work/data}. Each kind of record in it is read when it is asked for, and may be absent. */
public record VariantData(String name, String title, List<String> flags, Path directory) {

    /** The configured variants, and any sweeps that were copied in without a configuration, in report order. */
    public static List<VariantData> in(Workspace workspace) {
        Map<String, VariantData> found = new TreeMap<>(Workspace.VARIANT_ORDER);
        for (Path directory : FileTrees.children(workspace.data())) {
            String name = String.valueOf(directory.getFileName());
            if (Files.exists(directory.resolve(SweepFiles.USAGE))) {
                found.put(name, new VariantData(name, name, List.of(), directory));
            }
        }
        if (found.isEmpty() || Files.isDirectory(workspace.build())) {
            for (Variant it : workspace.variants()) {
                found.put(
                        it.name(),
                        new VariantData(it.name(), it.title(), it.config().flags(), it.dataDir()));
            }
        }
        return List.copyOf(found.values());
    }

    /** The sweeps of a workspace, of which there must be one. */
    public static List<NamedSweep> sweepsIn(Workspace workspace) {
        return required(
                in(workspace).stream().flatMap(it -> it.sweep().stream()).toList(), workspace, "sweep");
    }

    /** The builds of a workspace, of which there must be one. */
    public static List<Build> buildsIn(Workspace workspace) {
        return required(
                in(workspace).stream().flatMap(it -> it.build().stream()).toList(), workspace, "compile");
    }

    public static <T> List<T> required(List<T> records, Workspace workspace, String command) {
        if (records.isEmpty()) {
            throw new BadInputException(workspace.data(), "nothing to report; run \"stackmark " + command + "\" first");
        }
        return records;
    }

    public Optional<NamedSweep> sweep() {
        return file(SweepFiles.USAGE).map(file -> NamedSweep.read(name, file));
    }

    public Optional<Build> build() {
        return file("size.csv").map(file -> new Build(name, Set.copyOf(flags), SizeRecord.read(file)));
    }

    public Optional<Path> frameLog() {
        return file("frames.log");
    }

    private Optional<Path> file(String fileName) {
        return Optional.of(directory.resolve(fileName)).filter(Files::exists);
    }
}
