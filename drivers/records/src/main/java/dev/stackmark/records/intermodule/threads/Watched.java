package dev.stackmark.records.intermodule.threads;

import dev.stackmark.drivers.usage.SweepFiles;
import dev.stackmark.drivers.usage.SweepResult;
import dev.stackmark.drivers.usage.TestId;
import dev.stackmark.records.intermodule.text.AtomicFile;
import dev.stackmark.records.intermodule.text.CsvInput;
import dev.stackmark.records.intermodule.text.CsvOutput;
import dev.stackmark.records.intermodule.text.CsvRow;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** All that one {@code watch} found. Beside the files of a sweep, it has {@code stack.threads}. */
public record Watched(SweepResult result, List<ThreadPool> pools) {
    private static final String THREADS_FILE = "stack.threads";
    private static final List<String> COLUMNS = List.of(
            "file",
            "pool",
            "owner",
            "sizing",
            "threads",
            "peak_bytes",
            "overhead_bytes",
            "stack_bytes",
            "resident_bytes",
            "reserved_bytes",
            "overflows",
            "sample_bytes");

    public Watched {
        pools = List.copyOf(pools);
    }

    public static Watched read(Path directory) {
        List<ThreadPool> pools = new ArrayList<>();
        CsvInput.read(directory.resolve(THREADS_FILE), COLUMNS, row -> pools.add(pool(row)));
        return new Watched(SweepFiles.read(directory.resolve(SweepFiles.USAGE)), pools);
    }

    public void write(Path directory) {
        AtomicFile.write(directory.resolve(THREADS_FILE), out -> {
            var csv = new CsvOutput(out, COLUMNS);
            for (ThreadPool pool : pools) {
                csv.row(
                        pool.id().file(),
                        pool.id().test(),
                        label(pool.owner()),
                        label(pool.sizing()),
                        pool.threads(),
                        pool.peakBytes(),
                        pool.overheadBytes(),
                        pool.stackBytes(),
                        pool.residentBytes(),
                        pool.reservedBytes(),
                        pool.overflows(),
                        pool.sampleBytes());
            }
        });
        SweepFiles.write(directory.resolve(SweepFiles.USAGE), result);
    }

    private static String label(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    private static ThreadPool pool(CsvRow row) {
        return new ThreadPool(
                new TestId(row.get("file").required(), row.get("pool").required()),
                row.get("owner").choice(ThreadPool.Owner.class),
                row.get("sizing").choice(ThreadPool.Sizing.class),
                row.get("threads").count(),
                row.get("peak_bytes").count(),
                row.get("overhead_bytes").count(),
                row.get("stack_bytes").count(),
                row.get("resident_bytes").count(),
                row.get("reserved_bytes").count(),
                row.get("overflows").count(),
                row.get("sample_bytes").count());
    }
}
