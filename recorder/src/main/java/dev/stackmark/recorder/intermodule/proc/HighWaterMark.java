package dev.stackmark.recorder.intermodule.proc;

import java.io.IOException;

/**
 * Finds how far down a stack has ever been written. Its pages start out untouched and full of zeros, and each of the two
 * facts covers a blind spot of the other: a probe that wrote a zero leaves a page but no word, and a huge page is touched
 * as a whole.
 *
 * @param probeBytes how far below its frames the thread's code probes for room; 0 for native code
 */
public record HighWaterMark(ProcessMemory memory, long probeBytes) {
    /** On x86-64 they write a register, which is seldom zero. */
    public static final boolean PROBES_WRITE_ZERO =
            !System.getProperty("os.arch").matches("amd64|x86_64");

    /** The lowest address that was written between two page boundaries, or else {@code to}. It errs on the deep side. */
    public long between(long from, long to) throws IOException {
        long pageBytes = memory.pageBytes();
        long lowestPage = memory.lowestTouchedPage(from, to);
        long word = to;
        // Reading an untouched page would make it look touched from then on.
        for (long page = lowestPage; page < to && word == to; page = nextTouched(page + pageBytes, to)) {
            long found = firstOtherThan(0, page, page + pageBytes);
            word = found < page + pageBytes ? found : to;
        }
        if (word - lowestPage < pageBytes) {
            return word;
        }
        boolean hugePage = word - lowestPage > probeBytes + 2 * pageBytes;
        return hugePage ? word - (PROBES_WRITE_ZERO ? probeBytes : 0) : lowestPage;
    }

    /** The address of the first word that differs from a background, or else {@code to}. */
    public long firstOtherThan(long background, long from, long to) throws IOException {
        long[] words = memory.words(from, to);
        int index = 0;
        while (index < words.length && words[index] == background) {
            index++;
        }
        return from + (long) index * Long.BYTES;
    }

    private long nextTouched(long page, long to) throws IOException {
        long next = Math.min(to, page + memory.pageBytes());
        return memory.lowestTouchedPage(page, next) < next ? page : memory.lowestTouchedPage(next, to);
    }
}
