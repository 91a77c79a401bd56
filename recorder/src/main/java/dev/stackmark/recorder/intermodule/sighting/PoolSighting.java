package dev.stackmark.recorder.intermodule.sighting;

/**
 * Threads whose names differ only in their digits.
 *
 * @param ownSize whether {@code -Xss} sets the size of none of them
 * @param peakBytes the most that the frames of one took
 * @param stackBytes the size of the stack that had least room left
 * @param leastRoomBytes that size, less the frames on it
 * @param residentBytes the memory that the stacks held when they had most address space
 * @param reservedBytes that address space
 */
public record PoolSighting(
        String name,
        Owner owner,
        boolean ownSize,
        long threads,
        long peakBytes,
        long stackBytes,
        long leastRoomBytes,
        long residentBytes,
        long reservedBytes,
        long overflows) {

    /** A pool of one. */
    public static PoolSighting of(
            String thread,
            Owner owner,
            boolean ownSize,
            long peakBytes,
            long stackBytes,
            long residentBytes,
            boolean overflowed) {
        return new PoolSighting(
                nameOf(thread),
                owner,
                ownSize,
                1,
                peakBytes,
                stackBytes,
                stackBytes - peakBytes,
                residentBytes,
                stackBytes,
                overflowed ? 1 : 0);
    }

    /** A thread's name with each run of digits made {@code *}. A regular expression would slow down threads that end. */
    public static String nameOf(String thread) {
        var name = new StringBuilder();
        boolean inNumber = false;
        for (int i = 0; i < thread.length(); i++) {
            char c = thread.charAt(i);
            boolean digit = c >= '0' && c <= '9';
            if (!digit || !inNumber) {
                name.append(digit ? '*' : c);
            }
            inNumber = digit;
        }
        return thread.isBlank() ? "(unnamed)" : name.toString();
    }

    /** With threads that were alive at the same time, so that their memory adds up. */
    public PoolSighting beside(PoolSighting other) {
        return join(other, residentBytes + other.residentBytes, reservedBytes + other.reservedBytes);
    }

    /** With threads of another time. */
    public PoolSighting then(PoolSighting other) {
        boolean larger = other.reservedBytes > reservedBytes
                || (other.reservedBytes == reservedBytes && other.residentBytes > residentBytes);
        return larger
                ? join(other, other.residentBytes, other.reservedBytes)
                : join(other, residentBytes, reservedBytes);
    }

    /** Only the memory, for threads that will be counted when they end. */
    public PoolSighting memoryOnly() {
        return new PoolSighting(
                name, owner, ownSize, 0, 0, stackBytes, Long.MAX_VALUE, residentBytes, reservedBytes, 0);
    }

    public PoolSighting renamed(String newName) {
        return new PoolSighting(
                newName,
                owner,
                ownSize,
                threads,
                peakBytes,
                stackBytes,
                leastRoomBytes,
                residentBytes,
                reservedBytes,
                overflows);
    }

    public PoolSighting ownedBy(Owner newOwner) {
        return new PoolSighting(
                name,
                newOwner,
                ownSize,
                threads,
                peakBytes,
                stackBytes,
                leastRoomBytes,
                residentBytes,
                reservedBytes,
                overflows);
    }

    private PoolSighting join(PoolSighting other, long resident, long reserved) {
        PoolSighting tighter = other.leastRoomBytes < leastRoomBytes ? other : this;
        return new PoolSighting(
                name,
                other.owner == Owner.PROGRAM ? Owner.PROGRAM : owner,
                ownSize && other.ownSize,
                threads + other.threads,
                Math.max(peakBytes, other.peakBytes),
                tighter.stackBytes,
                tighter.leastRoomBytes,
                resident,
                reserved,
                overflows + other.overflows);
    }
}
