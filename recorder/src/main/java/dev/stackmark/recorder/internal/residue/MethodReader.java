package dev.stackmark.recorder.internal.residue;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stackmark.recorder.intermodule.proc.ProcessMemory;
import dev.stackmark.recorder.internal.vm.VmStructs;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.Set;
import org.objectweb.asm.Opcodes;

/** Reads the JVM's description of a method. The address comes from dead stack, so it may be anything at all. */
final class MethodReader {
    static final Set<String> TYPES = Set.of(
            "ConstMethod",
            "ConstantPool",
            "ConstantPoolCache",
            "ConstantPoolCacheEntry",
            "Klass",
            "Method",
            "Symbol",
            "ResolvedMethodEntry",
            "Array<ResolvedMethodEntry>");

    private static final int HAS_LINES = 1;

    /** From here on the opcodes are HotSpot's own, such as that which calls a method handle. */
    private static final int FIRST_OWN_OPCODE = 203;

    private static final int LONGEST_NAME = 1024;

    private final ProcessMemory memory;
    private final VmStructs structs;
    private final int methodHeaderBytes = (int) VmStructs.sizeOf("ConstMethod");
    private final long poolHeaderBytes = VmStructs.sizeOf("ConstantPool");

    /** JDK 22 gave methods a table of their own. Before, they were among the entries that follow the cache's header. */
    private final boolean hasMethodTable = Runtime.version().feature() >= 22;

    private final long entryBytes = VmStructs.sizeOf(hasMethodTable ? "ResolvedMethodEntry" : "ConstantPoolCacheEntry");
    private final long cacheHeaderBytes = VmStructs.sizeOf("ConstantPoolCache");

    MethodReader(ProcessMemory memory, VmStructs structs) {
        this.memory = memory;
        this.structs = structs;
    }

    Optional<VmMethod> at(long method) {
        try {
            return Optional.of(read(memory.word(method + structs.field("Method", "_constMethod"))));
        } catch (IOException noMethod) {
            return Optional.empty();
        }
    }

    /** Whether the bytecode at this address can have called a method of that name. */
    boolean mayCall(VmMethod caller, long bytecode, String callee) {
        try {
            ByteBuffer instruction = memory.bytes(bytecode, 3);
            int opcode = Byte.toUnsignedInt(instruction.get());
            if (opcode < Opcodes.INVOKEVIRTUAL || opcode > Opcodes.INVOKEINTERFACE) {
                return opcode == Opcodes.INVOKEDYNAMIC || opcode >= FIRST_OWN_OPCODE;
            }
            long pool = caller.pool();
            char nameAndType = half(pool, poolIndexOf(pool, instruction.getChar()), 1);
            return constant(pool, half(pool, nameAndType, 0)).equals(callee);
        } catch (IOException noCall) {
            return false;
        }
    }

    /** In a loaded method, a call names an entry of the pool's cache, which knows the pool's own. */
    private char poolIndexOf(long pool, long entry) throws IOException {
        long cache = memory.word(pool + structs.field("ConstantPool", "_cache"));
        long first = hasMethodTable
                ? memory.word(cache + structs.field("ConstantPoolCache", "_resolved_method_entries"))
                        + structs.field("Array<ResolvedMethodEntry>", "_data[0]")
                        + structs.field("ResolvedMethodEntry", "_cpool_index")
                : cache + cacheHeaderBytes + structs.field("ConstantPoolCacheEntry", "_indices");
        return memory.bytes(first + entry * entryBytes, Character.BYTES).getChar();
    }

    /** One of the two indexes in a constant. */
    private char half(long pool, long index, long which) throws IOException {
        return memory.bytes(pool + poolHeaderBytes + index * Long.BYTES + which * Character.BYTES, Character.BYTES)
                .getChar();
    }

    /** The header is followed by the bytecodes, and those by the lines. */
    private VmMethod read(long constMethod) throws IOException {
        ByteBuffer header = memory.bytes(constMethod, methodHeaderBytes);
        long pool = header.getLong(offset("_constants"));
        long holder = memory.word(pool + structs.field("ConstantPool", "_pool_holder"));
        String name = symbol(memory.word(holder + structs.field("Klass", "_name")))
                        .replace('/', '.') + "." + constant(pool, header.getChar(offset("_name_index")));
        char file = memory.bytes(pool + structs.field("ConstantPool", "_source_file_name_index"), 2)
                .getChar();

        long code = constMethod + methodHeaderBytes;
        int codeBytes = header.getChar(offset("_code_size"));
        long rest = (long) header.getInt(offset("_constMethod_size")) * Long.BYTES - methodHeaderBytes - codeBytes;
        int flags = header.get(offset(structs.has("ConstMethod", "_flags") ? "_flags" : "_flags._flags"));
        LineTable lines = (flags & HAS_LINES) == 0 || rest <= 0
                ? LineTable.NONE
                : new LineTable(memory.bytes(code + codeBytes, (int) Math.min(rest, Character.MAX_VALUE)));
        return new VmMethod(name, file == 0 ? "" : constant(pool, file), code, codeBytes, lines, pool);
    }

    private int offset(String field) {
        return (int) structs.field("ConstMethod", field);
    }

    private String constant(long pool, long index) throws IOException {
        return symbol(memory.word(pool + poolHeaderBytes + index * Long.BYTES));
    }

    private String symbol(long symbol) throws IOException {
        char length =
                memory.bytes(symbol + structs.field("Symbol", "_length"), 2).getChar();
        if (length == 0 || length > LONGEST_NAME) {
            throw new IOException("no name");
        }
        String text = UTF_8.decode(memory.bytes(symbol + structs.field("Symbol", "_body"), length))
                .toString();
        if (text.chars().anyMatch(Character::isISOControl)) {
            throw new IOException("no name");
        }
        return text;
    }
}
