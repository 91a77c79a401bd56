package dev.stackmark.drivers.internal.natives.unwind;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** The registers and the live stack of an x86-64 thread, as {@code snapshot.c} saves them. */
final class Snapshot {
    static final int WORD = 8;

    // Within struct user_regs_struct.
    private static final int RBP = 4 * WORD;
    private static final int RIP = 16 * WORD;
    private static final int RSP = 19 * WORD;
    private static final int REGISTERS_SIZE = 27 * WORD;
    private static final int STACK_OFFSET = REGISTERS_SIZE + WORD;

    // The parts of an ELF core file.
    private static final int FILE_HEADER_SIZE = 64;
    private static final int SEGMENT_HEADER_SIZE = 56;
    private static final int NOTE_HEADER_SIZE = 20;
    private static final int STATUS_SIZE = 336;
    private static final int REGISTERS_IN_STATUS = 112;
    private static final short ET_CORE = 4;
    private static final short EM_X86_64 = 62;
    private static final int PT_LOAD = 1;
    private static final int PT_NOTE = 4;
    private static final int NT_PRSTATUS = 1;
    private static final int READ_AND_WRITE = 6;

    private final ByteBuffer saved;
    private final long start;

    Snapshot(Path file) throws IOException {
        saved = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
        start = saved.getLong(REGISTERS_SIZE);
    }

    Position position() {
        return new Position(saved.getLong(RIP), saved.getLong(RSP), saved.getLong(RBP));
    }

    /** Where the thread's stack began. */
    long top() {
        return start + stackSize() - WORD;
    }

    /** 0 for an address outside the copy. */
    long wordAt(long address) {
        return address < start || address > top() ? 0 : saved.getLong(STACK_OFFSET + (int) (address - start));
    }

    /** A core file that holds only this stack, with the thread at a position. */
    byte[] core(Position position) {
        int note = FILE_HEADER_SIZE + 2 * SEGMENT_HEADER_SIZE;
        int registers = note + NOTE_HEADER_SIZE + REGISTERS_IN_STATUS;
        int stack = note + NOTE_HEADER_SIZE + STATUS_SIZE;
        ByteBuffer core = ByteBuffer.allocate(stack + stackSize()).order(ByteOrder.LITTLE_ENDIAN);
        putFileHeader(core);
        putSegment(core, PT_NOTE, note, 0, stack - note);
        putSegment(core, PT_LOAD, stack, start, stackSize());
        byte[] owner = "CORE\0".getBytes(StandardCharsets.US_ASCII);
        core.putInt(owner.length).putInt(STATUS_SIZE).putInt(NT_PRSTATUS).put(owner);
        return core.put(registers, saved, 0, REGISTERS_SIZE)
                .putLong(registers + RIP, position.pc())
                .putLong(registers + RSP, position.sp())
                .putLong(registers + RBP, position.fp())
                .put(stack, saved, STACK_OFFSET, stackSize())
                .array();
    }

    private int stackSize() {
        return saved.limit() - STACK_OFFSET;
    }

    private static void putFileHeader(ByteBuffer core) {
        core.put(new byte[] {0x7f, 'E', 'L', 'F', 2, 1, 1, 3}).putLong(0); // 64 bits, little-endian, version 1, Linux.
        core.putShort(ET_CORE).putShort(EM_X86_64).putInt(1);
        core.putLong(0).putLong(FILE_HEADER_SIZE).putLong(0).putInt(0); // No entry point, sections or flags.
        core.putShort((short) FILE_HEADER_SIZE)
                .putShort((short) SEGMENT_HEADER_SIZE)
                .putShort((short) 2);
        core.position(FILE_HEADER_SIZE);
    }

    private static void putSegment(ByteBuffer core, int type, long offset, long address, long size) {
        core.putInt(type)
                .putInt(READ_AND_WRITE)
                .putLong(offset)
                .putLong(address)
                .putLong(0);
        core.putLong(size).putLong(size).putLong(1);
    }
}
