package dev.stackmark.recorder.internal.residue;

import dev.stackmark.recorder.internal.vm.VmStructs;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Follows callers in one copy of a stack. What different calls have left there can line up like a chain, so each step is
 * checked against the caller's code. What was looked up is kept no longer than the copy, as the JVM unloads code.
 */
final class Walk {
    /** No thread's first Java frame lies further from the base. */
    private static final long THREAD_START_BYTES = 32 * 1024;

    // In words from an interpreted frame's pointer. The bytecode's slot is the first on x86-64, the second on arm64.
    private static final int CALLERS_POINTER = -1;
    private static final int METHOD = -3;
    private static final List<Integer> BYTECODE = List.of(-8, -9);

    /** Where a frame's code is, and its stack and frame pointers. */
    private record Registers(long code, long pointer, long frame) {}

    /** A method, and the address of the bytecode that it is at; 0 if it is compiled. */
    private record Frame(VmMethod method, long bytecode) {}

    private final StackCopy stack;
    private final CodeCache code;
    private final MethodReader methods;
    private final VmStructs structs;
    private final int callWrapper;

    private final Map<Long, Optional<CodeCache.Blob>> blobs = new HashMap<>();
    private final Map<Long, Optional<VmMethod>> known = new HashMap<>();

    /** By the addresses of a call and of its callee's bytecodes. */
    private final Map<List<Long>, Boolean> calls = new HashMap<>();

    private final List<Frame> frames = new ArrayList<>();

    /** The frame that the next one must have called; null after one of the JVM's own. */
    private @Nullable Frame callee;

    private boolean whole;
    private long reached;

    /** {@code callWrapper} is the slot, in a frame by which the JVM calls Java code, that leads to its notes. */
    Walk(StackCopy stack, CodeCache code, MethodReader methods, VmStructs structs, int callWrapper) {
        this.stack = stack;
        this.code = code;
        this.methods = methods;
        this.structs = structs;
        this.callWrapper = callWrapper;
    }

    /** The chain of the frame whose stack pointer this is. */
    Chain from(long pointer) {
        frames.clear();
        callee = null;
        whole = false;
        reached = 0;
        for (Registers at = above(pointer); at != null && at.pointer > reached; at = callerOf(at)) {
            reached = at.pointer;
        }
        return new Chain(names(), stack.base() - pointer, whole);
    }

    /** Where the last chain ended. */
    long reached() {
        return reached;
    }

    /** A compiled frame has no line. Its method's other frames lose theirs, or a recursion would not fold. */
    private List<String> names() {
        Set<String> compiled = new HashSet<>();
        frames.stream().filter(frame -> frame.bytecode == 0).forEach(frame -> compiled.add(frame.method.name()));
        Map<Long, String> names = new HashMap<>();
        return frames.stream()
                .filter(frame -> !frame.method.isHidden())
                .map(frame -> {
                    long bytecode = compiled.contains(frame.method.name()) ? 0 : frame.bytecode;
                    return names.computeIfAbsent(
                            bytecode != 0 ? bytecode : -frame.method.code(), key -> frame.method.frameAt(bytecode));
                })
                .toList();
    }

    /** The frame whose return address and frame pointer a callee has saved just below this stack pointer. */
    private Registers above(long pointer) {
        return new Registers(stack.word(pointer, -1), pointer, stack.word(pointer, -2));
    }

    private @Nullable Registers callerOf(Registers at) {
        if (code.isCallStub(at.code)) {
            callee = null;
            return beyondTheJvm(at);
        }
        return code.isInterpreter(at.code) ? callerOfInterpreted(at) : callerOfCompiled(at);
    }

    private @Nullable Registers callerOfInterpreted(Registers at) {
        long address = stack.word(at.frame, METHOD);
        VmMethod method = at.frame < at.pointer || address == 0 ? null : method(address);
        if (method == null) {
            return null;
        }
        for (int slot : BYTECODE) {
            long bytecode = stack.word(at.frame, slot);
            if (method.codeBytes() == 0 ? callee == null : method.holds(bytecode) && bytecodeCalls(method, bytecode)) {
                add(new Frame(method, method.holds(bytecode) ? bytecode : 0));
                return new Registers(
                        stack.word(at.frame, 1), stack.word(at.frame, CALLERS_POINTER), stack.word(at.frame, 0));
            }
        }
        return null;
    }

    private boolean bytecodeCalls(VmMethod caller, long bytecode) {
        Frame called = callee;
        return called == null
                || caller.isHidden()
                || calls.computeIfAbsent(
                        List.of(bytecode, called.method.code()),
                        key -> methods.mayCall(caller, bytecode, called.method.simpleName()));
    }

    private @Nullable Registers callerOfCompiled(Registers at) {
        CodeCache.Blob blob = blob(at.code);
        VmMethod method = blob == null || blob.method() == 0 ? null : method(blob.method());
        if (blob == null || (method != null && !machineCodeCalls(at.code))) {
            return null;
        }
        callee = null;
        if (method != null) {
            add(new Frame(method, 0));
        }
        return above(at.pointer + blob.frameBytes());
    }

    private boolean machineCodeCalls(long returnAddress) {
        Frame called = callee;
        return called == null
                || calls.computeIfAbsent(
                        List.of(returnAddress, called.method.code()), key -> mayBeTarget(returnAddress, called));
    }

    /** A call through a stub may go anywhere. Those that lead to the interpreter lie after the caller's own code. */
    private boolean mayBeTarget(long returnAddress, Frame called) {
        long address = code.targetOfCallBefore(returnAddress);
        CodeCache.Blob target = blob(address);
        VmMethod method = target == null || target.method() == 0 ? null : method(target.method());
        if (method == null || method.isHidden() || method.name().contains("MethodHandle.")) {
            return true;
        }
        boolean ownStub = address > returnAddress && Objects.equals(target, blob(returnAddress));
        return ownStub ? called.bytecode != 0 : method.simpleName().equals(called.method.simpleName());
    }

    /** When the JVM calls Java code, it notes on the stack which Java frame had called it, if any. */
    private @Nullable Registers beyondTheJvm(Registers at) {
        long anchor = stack.word(at.frame, callWrapper) + structs.field("JavaCallWrapper", "_anchor");
        if (anchor <= at.frame || anchor >= stack.to() || at.frame < at.pointer) {
            return null;
        }
        long pointer = anchored(anchor, "_last_Java_sp");
        if (pointer == 0) {
            whole = stack.base() - anchor < THREAD_START_BYTES;
            return null;
        }
        long address = anchored(anchor, "_last_Java_pc");
        return new Registers(
                address != 0 ? address : stack.word(pointer, -1), pointer, anchored(anchor, "_last_Java_fp"));
    }

    private long anchored(long anchor, String field) {
        return stack.word(anchor + structs.field("JavaFrameAnchor", field), 0);
    }

    private CodeCache.@Nullable Blob blob(long address) {
        return blobs.computeIfAbsent(address, code::blobAt).orElse(null);
    }

    private @Nullable VmMethod method(long address) {
        return known.computeIfAbsent(address, methods::at).orElse(null);
    }

    private void add(Frame frame) {
        frames.add(frame);
        callee = frame;
    }
}
