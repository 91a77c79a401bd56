package dev.stackmark.recorder.internal.vm;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import jdk.internal.loader.BootLoader;
import jdk.internal.misc.Unsafe;

/** The tables in which HotSpot describes its own C++ classes to debuggers. */
public final class VmStructs {
    private static final Unsafe UNSAFE = Unsafe.getUnsafe();
    private static final Set<String> THREAD_TYPES = Set.of("Thread", "JavaThread", "JavaFrameAnchor");
    private static final long MAX_PLAUSIBLE_OFFSET = 8192;

    /** By type, and then by name. */
    private final Map<String, Map<String, Long>> fields = new HashMap<>();

    /** Reads the classes that describe a thread. */
    VmStructs() {
        this(THREAD_TYPES);
    }

    /** Reads the fields of these classes, or throws {@link UnsupportedOperationException} if this JVM has no table. */
    public VmStructs(Set<String> types) {
        // A symbol is searched for in what a library links to as well, and this one links to libjvm.
        BootLoader.loadLibrary("zip");
        for (String type : types) {
            fields.put(type, new HashMap<>());
        }
        long stride = variable("gHotSpotVMStructEntryArrayStride");
        long typeName = variable("gHotSpotVMStructEntryTypeNameOffset");
        long fieldName = variable("gHotSpotVMStructEntryFieldNameOffset");
        long offset = variable("gHotSpotVMStructEntryOffsetOffset");
        long address = variable("gHotSpotVMStructEntryAddressOffset");
        long type = 0;
        Map<String, Long> ofType = null;
        for (long entry = variable("gHotSpotVMStructs"); UNSAFE.getLong(entry + typeName) != 0; entry += stride) {
            // A class's fields come together and share one name, and this runs while a JVM starts.
            if (UNSAFE.getLong(entry + typeName) != type) {
                type = UNSAFE.getLong(entry + typeName);
                ofType = fields.get(string(type));
            }
            if (ofType != null) {
                long staticAddress = UNSAFE.getLong(entry + address);
                ofType.put(
                        string(UNSAFE.getLong(entry + fieldName)),
                        staticAddress != 0 ? staticAddress : UNSAFE.getLong(entry + offset));
            }
        }
    }

    /** The offset of a word-sized field in one of the classes that describe a thread. */
    long threadField(String name) {
        for (String type : THREAD_TYPES) {
            if (has(type, name) && field(type, name) < MAX_PLAUSIBLE_OFFSET && field(type, name) % Long.BYTES == 0) {
                return field(type, name);
            }
        }
        throw new UnsupportedOperationException("the JVM gives no usable offset for " + name);
    }

    public boolean has(String type, String name) {
        return fields.getOrDefault(type, Map.of()).containsKey(name);
    }

    /** The offset of a field, or the address of a static one. */
    public long field(String type, String name) {
        Long place = fields.getOrDefault(type, Map.of()).get(name);
        if (place == null) {
            throw new UnsupportedOperationException("the JVM does not describe " + type + "::" + name);
        }
        return place;
    }

    public static long sizeOf(String type) {
        return UNSAFE.getLong(entry("gHotSpotVMType", "TypeName", type) + variable("gHotSpotVMTypeEntrySizeOffset"));
    }

    public static int constant(String name) {
        return UNSAFE.getInt(
                entry("gHotSpotVMIntConstant", "Name", name) + variable("gHotSpotVMIntConstantEntryValueOffset"));
    }

    private static long entry(String table, String column, String name) {
        long stride = variable(table + "EntryArrayStride");
        long key = variable(table + "Entry" + column + "Offset");
        for (long entry = variable(table + "s"); UNSAFE.getLong(entry + key) != 0; entry += stride) {
            if (string(UNSAFE.getLong(entry + key)).equals(name)) {
                return entry;
            }
        }
        throw new UnsupportedOperationException("the JVM does not describe " + name);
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
