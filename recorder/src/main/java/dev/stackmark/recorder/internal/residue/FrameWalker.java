package dev.stackmark.recorder.internal.residue;

import dev.stackmark.recorder.intermodule.proc.ProcessMemory;
import dev.stackmark.recorder.internal.vm.VmStructs;
import java.io.IOException;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** Finds the deepest chain of frames in a copy of a stack, by trying each return address from the deep end on. */
public final class FrameWalker {
    /** A shorter chain that does not reach the thread's start is not worth showing. */
    private static final int CONVINCING_FRAMES = 16;

    /** A chain through these is that of the agent as it copies the stack. */
    private static final String AGENTS_HOOKS = "dev.stackmark.recorder.internal.hooks.";

    private final CodeCache code;
    private final MethodReader methods;
    private final VmStructs structs;
    private final int callWrapper = VmStructs.constant("frame::entry_frame_call_wrapper_offset");

    /** Throws {@link UnsupportedOperationException} on a JVM that does not describe its frames. */
    public FrameWalker(ProcessMemory memory) throws IOException {
        Set<String> types = new HashSet<>(Set.of("JavaCallWrapper", "JavaFrameAnchor"));
        types.addAll(CodeCache.TYPES);
        types.addAll(MethodReader.TYPES);
        structs = new VmStructs(types);
        code = new CodeCache(memory, structs);
        methods = new MethodReader(memory, structs);
    }

    public Optional<Chain> deepestIn(StackCopy stack) {
        var walk = new Walk(stack, code, methods, structs, callWrapper);
        Chain broken = null;
        for (long at = stack.from(); at < stack.to(); at += Long.BYTES) {
            Chain chain = code.contains(stack.word(at, 0)) ? walk.from(at + Long.BYTES) : null;
            if (chain == null
                    || chain.frames().isEmpty()
                    || (!chain.whole() && chain.frames().size() < CONVINCING_FRAMES)) {
                continue;
            }
            boolean agents = chain.frames().stream().anyMatch(frame -> frame.startsWith(AGENTS_HOOKS));
            if (chain.whole() && !agents) {
                // A whole chain says more, unless it is far from the peak.
                return Optional.of(broken != null && broken.bytes() > 2 * chain.bytes() ? broken : chain);
            }
            broken = broken == null && !agents ? chain : broken;
            at = Math.max(at, walk.reached() - 2 * Long.BYTES);
        }
        return Optional.ofNullable(broken);
    }
}
