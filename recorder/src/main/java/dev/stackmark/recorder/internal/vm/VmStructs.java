package dev.stackmark.recorder.internal.vm;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import jdk.internal.loader.BootLoader;
import jdk.internal.misc.Unsafe;

/** The table in which HotSpot describes its own C++ classes to debuggers. */
final class VmStructs {
    private static final Unsafe UNSAFE = Unsafe.getUnsafe();
    private static final Set<String> THREAD_TYPES = Set.of("Thread", "JavaThread", "JavaFrameAnchor");
    private static final long MAX_PLAUSIBLE_OFFSET = 8192;

    private final Map<String, Long> offsets = new HashMap<>();

    /** Reads the table, or throws {@link UnsupportedOperationException} if this JVM has none. */
    VmStructs() {
        // A symbol is searched for in what a library links to as well, and this one links to libjvm.
        BootLoader.loadLibrary("zip");
        long stride = variable("gHotSpotVMStructEntryArrayStride");
        long typeName = variable("gHotSpotVMStructEntryTypeNameOffset");
        long fieldName = variable("gHotSpotVMStructEntryFieldNameOffset");
        long offset = variable("gHotSpotVMStructEntryOffsetOffset");
        long type = 0;
        boolean wanted = false;
        for (long entry = variable("gHotSpotVMStructs"); UNSAFE.getLong(entry + typeName) != 0; entry += stride) {
            // A class's fields come together and share one name, and this runs while a JVM starts.
            if (UNSAFE.getLong(entry + typeName) != type) {
                type = UNSAFE.getLong(entry + typeName);
                wanted = THREAD_TYPES.contains(string(type));
            }
            if (wanted) {
                offsets.put(string(UNSAFE.getLong(entry + fieldName)), UNSAFE.getLong(entry + offset));
            }
        }
    }

    /** The offset of a word-sized field in one of the classes that describe a thread. */
    long threadField(String name) {
        Long offset = offsets.get(name);
        if (offset == null || offset < 0 || offset > MAX_PLAUSIBLE_OFFSET || offset % Long.BYTES != 0) {
            throw new UnsupportedOperationException("the JVM gives no usable offset for " + name);
        }
        return offset;
    }

    private static long variable(String symbol) {
        long address = BootLoader.getNativeLibraries().find(symbol);
        if (address == 0) {
            throw new UnsupportedOperationException("the JVM does not export " + symbol);
        }
        return UNSAFE.getLong(address);
    }

    private static String string(long address) {
        StringBuilder text = new StringBuilder();
        for (long at = address; UNSAFE.getByte(at) != 0; at++) {
            text.append((char) UNSAFE.getByte(at));
        }
        return text.toString();
    }
}
