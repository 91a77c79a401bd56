package dev.stackmark.records.intermodule.threads;

import dev.stackmark.drivers.usage.TestId;

/**
 * The threads of one program that have the same name, digits aside.
 *
 * @param id its row in {@code stack.usage}
 * @param threads how many there were in all
 * @param peakBytes the most that the frames of one of them took
 * @param overheadBytes what a thread needs on top of that, such as guard and shadow zones
 * @param stackBytes the size of the stack that had least room left
 * @param residentBytes the memory that the stacks held when most of them were alive
 * @param reservedBytes the address space that they had then
 * @param overflows how many of them ran out of stack
 * @param sampleBytes how deep the thread had been when its trace was taken; 0 if there is none
 */
public record ThreadPool(
        TestId id,
        Owner owner,
        Sizing sizing,
        long threads,
        long peakBytes,
        long overheadBytes,
        long stackBytes,
        long residentBytes,
        long reservedBytes,
        long overflows,
        long sampleBytes) {

    /** Whose threads they are. Only the program's count towards the advice. */
    public enum Owner {
        PROGRAM,
        JVM,
        BUILD_TOOL
    }

    /** What decides the size of their stacks. */
    public enum Sizing {
        XSS,
        ULIMIT,
        /** The C library's default for a new thread. */
        LIBC,
        /** musl's default, which is set when the program is linked. */
        MUSL,
        /** The default of Rust's standard library. */
        RUST,
        /** The code that started them. */
        OWN;

        /** How a user gives them a size. */
        public String setting(long kb) {
            return switch (this) {
                case XSS -> "-Xss" + kb + "k";
                case ULIMIT, LIBC -> "ulimit -s " + kb;
                case MUSL -> "-Wl,-z,stack-size=" + kb * 1024;
                case RUST -> "RUST_MIN_STACK=" + kb * 1024;
                case OWN -> "a size of " + kb + " KiB where they are started";
            };
        }
    }

    /** The smallest stack that would have held the deepest of them. */
    public long neededBytes() {
        return peakBytes + overheadBytes;
    }

    public ThreadPool withSample(long bytes) {
        return new ThreadPool(
                id,
                owner,
                sizing,
                threads,
                peakBytes,
                overheadBytes,
                stackBytes,
                residentBytes,
                reservedBytes,
                overflows,
                bytes);
    }

    public long headroomBytes() {
        return Math.max(0, stackBytes - neededBytes());
    }
}
