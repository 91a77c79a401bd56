package dev.stackmark.reports.internal.gate;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.drivers.size.SizeRecord;
import dev.stackmark.reports.internal.document.Words;
import dev.stackmark.reports.internal.stack.Allowance;
import java.nio.file.Files;
import java.nio.file.Path;

/** What the gate found about the size of the built files. */
public record SizeVerdict(long before, long after, Allowance allowance) {

    /** Reads the {@code size.csv} beside each of two usage files. */
    public static SizeVerdict beside(Path baselineUsage, Path usage, Allowance allowance) {
        return new SizeVerdict(bytesBeside(baselineUsage), bytesBeside(usage), allowance);
    }

    private static long bytesBeside(Path usage) {
        Path file = usage.resolveSibling("size.csv");
        if (!Files.exists(file)) {
            throw new BadInputException(file, "no such file; a size check needs one beside each usage file");
        }
        return SizeRecord.read(file).artifactBytes();
    }

    boolean failed() {
        return allowance.isExceeded(before, after - before);
    }

    @Override
    public String toString() {
        return "The size went from " + Words.grouped(before) + " to " + Words.count(after, "byte")
                + (failed() ? ": it grew by more than " : ": it did not grow by more than ") + allowance + ".";
    }
}
