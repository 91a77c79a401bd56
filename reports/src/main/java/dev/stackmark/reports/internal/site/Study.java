package dev.stackmark.reports.internal.site;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.drivers.speed.SpeedRecord;
import dev.stackmark.drivers.usage.SweepFiles;
import dev.stackmark.records.intermodule.workspace.Workspace;
import dev.stackmark.reports.internal.data.VariantData;
import dev.stackmark.reports.internal.size.Build;
import dev.stackmark.reports.internal.stack.Comparison;
import dev.stackmark.reports.internal.stack.NamedSweep;
import dev.stackmark.reports.internal.stack.Pairing;
import dev.stackmark.reports.internal.stack.UsageFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Everything that was measured in a workspace or in some result directories, read once for all the pages. */
record Study(
        List<Contender> subjects,
        Comparison comparison,
        Optional<Ranking> ranking,
        Movements movements,
        Speeds speeds) {

    /** {@code baseline} is an earlier copy of {@code work/data}, or one sweep, to find gains and losses against. */
    static Study read(Workspace workspace, Optional<Path> baseline) {
        Speeds speeds = new Speeds(SpeedRecord.read(workspace.data()).timings());
        List<Contender> subjects = VariantData.in(workspace).stream()
                .map(Contender::read)
                .filter(it -> it.hasRecords() || !Double.isNaN(speeds.relativeTime(it.name())))
                .toList();
        return of(VariantData.required(subjects, workspace, "sweep"), speeds, baseline);
    }

    /** Each of the {@code results} is a usage file or its directory. */
    static Study read(List<Path> results, Optional<Path> baseline) {
        List<NamedSweep> sweeps = UsageFiles.read(results);
        List<Contender> subjects = new ArrayList<>();
        for (int i = 0; i < results.size(); i++) {
            String name = sweeps.get(i).name();
            var data = new VariantData(
                    name, name, List.of(), UsageFiles.locate(results.get(i)).resolveSibling(""));
            subjects.add(new Contender(data, Optional.of(sweeps.get(i)), data.build()));
        }
        return of(subjects, new Speeds(List.of()), baseline);
    }

    private static Study of(List<Contender> subjects, Speeds speeds, Optional<Path> baseline) {
        List<NamedSweep> sweeps =
                subjects.stream().flatMap(it -> it.sweep().stream()).toList();
        Comparison comparison = Comparison.of(sweeps);
        Movements movements = baseline.map(data -> Movements.of(pairWith(data, sweeps), "its earlier sweep"))
                .orElseGet(() -> Movements.of(comparison.steps(), "the variant before it"));
        return new Study(subjects, comparison, Ranking.of(sweeps), movements, speeds);
    }

    private static List<Pairing> pairWith(Path earlierData, List<NamedSweep> sweeps) {
        List<Pairing> pairings = new ArrayList<>();
        for (NamedSweep sweep : sweeps) {
            Path single = UsageFiles.locate(earlierData);
            Path earlier = Files.isRegularFile(single)
                    ? single
                    : earlierData.resolve(sweep.name()).resolve(SweepFiles.USAGE);
            if (Files.exists(earlier)) {
                pairings.add(Pairing.of(NamedSweep.read("earlier " + sweep.name(), earlier), sweep));
            }
        }
        if (pairings.isEmpty()) {
            throw new BadInputException(
                    earlierData, "has no stack.usage, and no VARIANT/stack.usage for any of these variants");
        }
        return pairings;
    }

    List<NamedSweep> sweeps() {
        return comparison.sweeps();
    }

    List<Build> builds() {
        return subjects.stream().flatMap(it -> it.build().stream()).toList();
    }

    /** The variant that needs least stack. */
    Optional<Contender> best() {
        return ranking.flatMap(it -> subjects.stream()
                .filter(subject -> subject.name().equals(it.best().name()))
                .findFirst());
    }
}
