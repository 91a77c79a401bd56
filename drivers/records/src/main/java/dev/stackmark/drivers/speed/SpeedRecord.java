package dev.stackmark.drivers.speed;

import dev.stackmark.records.intermodule.text.AtomicFile;
import dev.stackmark.records.intermodule.text.CsvInput;
import dev.stackmark.records.intermodule.text.CsvOutput;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** A workspace's benchmark results: the content of {@code work/data/bench.csv}. */
public record SpeedRecord(List<Timing> timings) {
    private static final List<String> COLUMNS =
            List.of("subject", "workload", "method", "seconds", "deviation", "runs");

    public SpeedRecord {
        timings = List.copyOf(timings);
    }

    public static Path file(Path dataDir) {
        return dataDir.resolve("bench.csv");
    }

    /** The results so far; none if {@code bench} has never run. */
    public static SpeedRecord read(Path dataDir) {
        List<Timing> timings = new ArrayList<>();
        if (Files.exists(file(dataDir))) {
            CsvInput.read(
                    file(dataDir),
                    COLUMNS,
                    row -> timings.add(new Timing(
                            row.get("subject").required(),
                            row.get("workload").required(),
                            row.get("method").choice(Timing.Method.class),
                            row.get("seconds").decimal(),
                            row.get("deviation").decimal(),
                            row.get("runs").count())));
        }
        return new SpeedRecord(timings);
    }

    /** These results, with newer ones in the place of those that they repeat. */
    public SpeedRecord updatedWith(List<Timing> newer) {
        Map<List<Object>, Timing> latest = new LinkedHashMap<>();
        Stream.concat(timings.stream(), newer.stream())
                .forEach(timing -> latest.put(List.of(timing.subject(), timing.workload(), timing.method()), timing));
        return new SpeedRecord(List.copyOf(latest.values()));
    }

    public void write(Path dataDir) {
        AtomicFile.write(file(dataDir), out -> {
            var csv = new CsvOutput(out, COLUMNS);
            for (Timing timing : timings) {
                csv.row(
                        timing.subject(),
                        timing.workload(),
                        timing.method().name().toLowerCase(Locale.ROOT),
                        String.format(Locale.ROOT, "%.6f", timing.seconds()),
                        String.format(Locale.ROOT, "%.6f", timing.deviation()),
                        timing.runs());
            }
        });
    }
}
