package dev.stackmark.drivers.usage;

import dev.stackmark.records.intermodule.text.CsvRow;
import dev.stackmark.records.intermodule.text.Field;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The columns of {@code stack.usage} that hold a row's {@link Extras}. Each may be missing. */
enum ExtraColumn {
    FIRST_RUN_BYTES,
    OTHER_THREAD_BYTES,
    LEVEL_BYTES,
    BASIS;

    private enum Basis {
        REPLAYED,
        OBSERVED
    }

    static Extras read(CsvRow row) {
        Field basis = row.get(BASIS.heading());
        return new Extras(
                FIRST_RUN_BYTES.count(row),
                OTHER_THREAD_BYTES.count(row),
                LEVEL_BYTES.count(row),
                !basis.isBlank() && basis.choice(Basis.class) == Basis.OBSERVED);
    }

    String heading() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Null for an empty cell. */
    @Nullable
    Object cell(Extras extras) {
        return switch (this) {
            case FIRST_RUN_BYTES -> ifKnown(extras.firstRunBytes());
            case OTHER_THREAD_BYTES -> ifKnown(extras.otherThreadBytes());
            case LEVEL_BYTES -> ifKnown(extras.levelBytes());
            case BASIS -> extras.observed() ? "observed" : null;
        };
    }

    private static @Nullable Long ifKnown(long bytes) {
        return bytes == 0 ? null : bytes;
    }

    private long count(CsvRow row) {
        Field field = row.get(heading());
        return field.isBlank() ? 0 : field.count();
    }
}
