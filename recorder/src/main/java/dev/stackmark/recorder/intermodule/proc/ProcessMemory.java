package dev.stackmark.recorder.intermodule.proc;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.FileReader;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;

/** The memory of a process, and which of its pages were ever touched. Reading what is not mapped merely fails. */
public final class ProcessMemory implements Closeable {
    /** The bits of a page's entry that say it is in memory or swapped out. */
    private static final long TOUCHED = 3L << 62;

    // Not channels, which an interrupt of the reading thread would close.
    private final RandomAccessFile memory;
    private final RandomAccessFile pageMap;
    private final long pageBytes = kernelPageBytes();

    /** Opens a directory such as {@code /proc/self}. */
    public ProcessMemory(Path process) throws IOException {
        memory = new RandomAccessFile(process.resolve("mem").toFile(), "r");
        pageMap = new RandomAccessFile(process.resolve("pagemap").toFile(), "r");
    }

    private static long kernelPageBytes() throws IOException {
        try (var lines = new BufferedReader(new FileReader("/proc/self/smaps", UTF_8))) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                if (line.startsWith("KernelPageSize:")) {
                    return 1024
                            * Long.parseLong(line.substring(line.indexOf(':') + 1, line.indexOf("kB"))
                                    .strip());
                }
            }
        }
        throw new IOException("the kernel does not tell its page size");
    }

    public long pageBytes() {
        return pageBytes;
    }

    /** The start of the page that holds an address. */
    public long pageOf(long address) {
        return address & -pageBytes;
    }

    public ByteBuffer bytes(long address, int count) throws IOException {
        return read(memory, address, count);
    }

    public long word(long address) throws IOException {
        return bytes(address, Long.BYTES).getLong();
    }

    public long[] words(long from, long to) throws IOException {
        return words(memory, from, (to - from) / Long.BYTES);
    }

    /** The lowest page that was touched between two page boundaries, or else {@code to}. */
    public long lowestTouchedPage(long from, long to) throws IOException {
        long[] entries = pageEntries(from, to);
        int page = 0;
        while (page < entries.length && (entries[page] & TOUCHED) == 0) {
            page++;
        }
        return from + page * pageBytes;
    }

    /** The memory that the pages between two boundaries hold. */
    public long residentBytes(long from, long to) throws IOException {
        long bytes = 0;
        for (long entry : pageEntries(from, to)) {
            bytes += (entry & TOUCHED) == 0 ? 0 : pageBytes;
        }
        return bytes;
    }

    private long[] pageEntries(long from, long to) throws IOException {
        return words(pageMap, from / pageBytes * Long.BYTES, Math.max(0, to - from) / pageBytes);
    }

    private long[] words(RandomAccessFile file, long position, long count) throws IOException {
        long[] words = new long[Math.toIntExact(count)];
        read(file, position, words.length * Long.BYTES).asLongBuffer().get(words);
        return words;
    }

    private synchronized ByteBuffer read(RandomAccessFile file, long position, int count) throws IOException {
        byte[] bytes = new byte[count];
        file.seek(position);
        file.readFully(bytes);
        return ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder());
    }

    @Override
    public void close() throws IOException {
        try (memory) {
            pageMap.close();
        }
    }
}
