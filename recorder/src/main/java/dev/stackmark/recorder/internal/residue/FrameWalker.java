package dev.stackmark.recorder.internal.residue;

import dev.stackmark.recorder.intermodule.proc.ProcessMemory;
import dev.stackmark.recorder.internal.vm.VmStructs;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds the deepest chain of frames in a copy of a stack, by trying each return address from the deep end on. */
public final class FrameWalker {
    /** A shorter chain that does not reach the thread's start is not worth showing. */
    private static final int CONVINCING_FRAMES = 16;

    private static final int SHORTEST_PIECE = 3;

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
        Optional<Chain> linked = linkedIn(stack);
        int frames = linked.map(chain -> chain.frames().size()).orElse(0);
        return new Remains(stack, code, methods)
                .recursion()
                .filter(recursion -> recursion.frames().size() > 2 * frames)
                .or(() -> linked);
    }

    private Optional<Chain> linkedIn(StackCopy stack) {
        var walk = new Walk(stack, code, methods, structs, callWrapper);
        var pieces = new Pieces();
        for (long at = stack.from(); at < stack.to(); at += Long.BYTES) {
            Chain chain = code.contains(stack.word(at, 0)) ? walk.from(at + Long.BYTES) : null;
            if (chain == null || chain.frames().size() < (chain.whole() ? 1 : SHORTEST_PIECE)) {
                continue;
            }
            if (chain.frames().stream().noneMatch(frame -> frame.startsWith(AGENTS_HOOKS))) {
                if (chain.whole()) {
                    // A whole chain says more, unless it is far from the peak.
                    return pieces.joined()
                            .filter(broken -> broken.bytes() > 2 * chain.bytes())
                            .or(() -> Optional.of(chain));
                }
                pieces.add(chain, stack.base() - walk.reached());
            }
            at = Math.max(at, walk.reached() - 2 * Long.BYTES);
        }
        return pieces.joined();
    }

    /** Later probes hit a word in every page, and so cut a recursion into pieces. The frames that they hit stay lost. */
    private static final class Pieces {
        private static final long WIDEST_GAP_BYTES = 8 * 1024;

        private final List<String> frames = new ArrayList<>();
        private final Set<String> known = new HashSet<>();
        private long innerBytes;
        private long outerBytes;

        /** {@code endBytes} is how far from the stack's base the piece ends. */
        void add(Chain piece, long endBytes) {
            boolean continues = outerBytes - piece.bytes() < WIDEST_GAP_BYTES
                    && known.contains(piece.frames().get(0));
            if (!continues) {
                if (joined().isPresent()) {
                    return;
                }
                frames.clear();
                known.clear();
                innerBytes = piece.bytes();
            }
            frames.addAll(piece.frames());
            known.addAll(piece.frames());
            outerBytes = endBytes;
        }

        Optional<Chain> joined() {
            return frames.size() < CONVINCING_FRAMES
                    ? Optional.empty()
                    : Optional.of(new Chain(frames, innerBytes, false));
        }
    }
}
