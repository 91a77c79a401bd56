package dev.stackmark.recorder.internal.residue;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.stackmark.recorder.intermodule.proc.ProcessMemory;
import dev.stackmark.recorder.internal.vm.VmStructs;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells what kind of code a return address lies in. */
final class CodeCache {
    static final Set<String> TYPES = Set.of(
            "AbstractInterpreter",
            "CodeBlob",
            "CodeCache",
            "CodeHeap",
            "CompiledMethod",
            "GrowableArray<int>",
            "GrowableArrayBase",
            "StubQueue",
            "StubRoutines",
            "VirtualSpace",
            "nmethod");

    private static final int FREE_SEGMENT = 0xFF;
    private static final byte X86_CALL = (byte) 0xE8;
    private static final int ARM64_CALL = 0b100101;

    /**
     * Compiled code, whose frames all have one size.
     *
     * @param method 0 for one of the JVM's stubs
     */
    record Blob(long frameBytes, long method) {}

    /** Its map has a byte for each segment: 0 where a block starts, and elsewhere how far to go back. */
    private record Heap(long start, long end, long segmentMap, int segmentShift) {}

    private final ProcessMemory memory;
    private final VmStructs structs;
    private final List<Heap> heaps = new ArrayList<>();
    private final long blockHeaderBytes = VmStructs.sizeOf("HeapBlock");
    private final long interpreterStart;
    private final long interpreterEnd;
    private final long callStubReturn;

    CodeCache(ProcessMemory memory, VmStructs structs) throws IOException {
        this.memory = memory;
        this.structs = structs;
        long interpreter = memory.word(structs.field("AbstractInterpreter", "_code"));
        interpreterStart = memory.word(interpreter + structs.field("StubQueue", "_stub_buffer"));
        interpreterEnd = interpreterStart + integer(interpreter + structs.field("StubQueue", "_buffer_limit"));
        callStubReturn = memory.word(structs.field("StubRoutines", "_call_stub_return_address"));
        long list = memory.word(structs.field("CodeCache", "_heaps"));
        long elements = memory.word(list + structs.field("GrowableArray<int>", "_data"));
        for (long i = 0; i < integer(list + structs.field("GrowableArrayBase", "_len")); i++) {
            heaps.add(heap(memory.word(elements + i * Long.BYTES)));
        }
    }

    private Heap heap(long heap) throws IOException {
        long space = heap + structs.field("CodeHeap", "_memory");
        long low = structs.field("VirtualSpace", "_low");
        return new Heap(
                memory.word(space + low),
                memory.word(space + structs.field("VirtualSpace", "_high_boundary")),
                memory.word(heap + structs.field("CodeHeap", "_segmap") + low),
                integer(heap + structs.field("CodeHeap", "_log2_segment_size")));
    }

    boolean contains(long address) {
        return heapOf(address) != null;
    }

    boolean isInterpreter(long address) {
        return address >= interpreterStart && address < interpreterEnd;
    }

    /** Whether this is where Java code returns to when the JVM itself has called it. */
    boolean isCallStub(long address) {
        return address == callStubReturn;
    }

    Optional<Blob> blobAt(long address) {
        Heap heap = heapOf(address);
        try {
            return heap == null ? Optional.empty() : blobIn(heap, address);
        } catch (IOException notCode) {
            return Optional.empty();
        }
    }

    /** Where the direct call that returns to this address goes; 0 if it is another kind of call. */
    long targetOfCallBefore(long returnAddress) {
        try {
            if (System.getProperty("os.arch").equals("aarch64")) {
                int call = integer(returnAddress - Integer.BYTES);
                return call >>> 26 == ARM64_CALL ? returnAddress - Integer.BYTES + (call << 6 >> 4) : 0;
            }
            ByteBuffer call = memory.bytes(returnAddress - 1 - Integer.BYTES, 1 + Integer.BYTES);
            return call.get() == X86_CALL ? returnAddress + call.getInt() : 0;
        } catch (IOException notCode) {
            return 0;
        }
    }

    private Optional<Blob> blobIn(Heap heap, long address) throws IOException {
        long segment = (address - heap.start) >> heap.segmentShift;
        for (int back = -1; back != 0; segment -= back) {
            back = Byte.toUnsignedInt(memory.bytes(heap.segmentMap + segment, 1).get());
            if (back == FREE_SEGMENT || back > segment) {
                return Optional.empty();
            }
        }
        long blob = heap.start + (segment << heap.segmentShift) + blockHeaderBytes;
        long frameBytes = (long) integer(blob + structs.field("CodeBlob", "_frame_size")) * Long.BYTES;
        if (frameBytes <= 0) {
            return Optional.empty();
        }
        String kind = US_ASCII.decode(memory.bytes(memory.word(blob + structs.field("CodeBlob", "_name")), 15))
                .toString();
        boolean isMethod = kind.startsWith("nmethod\0") || kind.equals("native nmethod\0");
        String owner = structs.has("nmethod", "_method") ? "nmethod" : "CompiledMethod";
        return Optional.of(new Blob(frameBytes, isMethod ? memory.word(blob + structs.field(owner, "_method")) : 0));
    }

    private @Nullable Heap heapOf(long address) {
        for (Heap heap : heaps) {
            if (address >= heap.start && address < heap.end) {
                return heap;
            }
        }
        return null;
    }

    private int integer(long address) throws IOException {
        return memory.bytes(address, Integer.BYTES).getInt();
    }
}
