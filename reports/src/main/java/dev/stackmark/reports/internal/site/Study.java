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
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Everything that was measured in a workspace, read once for all the pages. */
record Study(
        List<Contender> subjects,
        Comparison comparison,
        Optional<Ranking> ranking,
        Movements movements,
        Speeds speeds) {

    /** {@code baseline} is an earlier copy of {@code work/data}, to find gains and losses against. */
    static Study read(Workspace workspace, Optional<Path> baseline) {
        Speeds speeds = new Speeds(SpeedRecord.read(workspace.data()).timings());
        List<Contender> subjects = VariantData.in(workspace).stream()
                .map(Contender::read)
                .filter(it -> it.hasRecords() || !Double.isNaN(speeds.relativeTime(it.name())))
                .toList();
        VariantData.required(subjects, workspace, "sweep");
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
            Path earlier = earlierData.resolve(sweep.name()).resolve(SweepFiles.USAGE);
            if (Files.exists(earlier)) {
                pairings.add(Pairing.of(NamedSweep.read("earlier " + sweep.name(), earlier), sweep));
            }
        }
        if (pairings.isEmpty()) {
            throw new BadInputException(earlierData, "has no VARIANT/stack.usage for any variant of this workspace");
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
