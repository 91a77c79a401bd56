package dev.stackmark.recorder.internal.bytecode;

import dev.stackmark.recorder.internal.frames.Probes;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;

/**
 * Marks one method's entry and pops at each of its exits. It adds no local variable, so the interpreted frame keeps its
 * size, and the existing stack maps stay valid without any class being loaded.
 */
final class MethodMarker {
    /** Which handler pops when an instruction throws. The verifier wants a separate one while {@code this} is raw. */
    private enum Cover {
        NONE,
        PROLOGUE,
        BODY
    }

    private final ClassNode owner;
    private final MethodNode method;
    private final InsnList code;
    private final int line;
    private final String site;
    private final Map<Cover, LabelNode> handlers = new EnumMap<>(Cover.class);
    private Cover open = Cover.NONE;
    private LabelNode openedAt = new LabelNode();

    MethodMarker(ClassNode owner, MethodNode method) {
        this.owner = owner;
        this.method = method;
        code = method.instructions;
        line = firstLine(code);
        String function = FunctionNames.of(owner.name, method.name, method.desc);
        site = Probes.site(function, Objects.requireNonNullElse(owner.sourceFile, ""), line);
    }

    /** Whether the method has code, and has not been through here before. */
    static boolean lacksMarks(MethodNode method) {
        for (AbstractInsnNode instruction : method.instructions) {
            if (instruction instanceof MethodInsnNode) {
                return RecorderCall.of(instruction).orElse(null) != RecorderCall.ENTER;
            }
        }
        return method.instructions.size() > 0;
    }

    void mark() throws AnalyzerException {
        AbstractInsnNode[] original = code.toArray();
        Cover[] covers = new Cover[original.length];
        BitSet delegations = new BitSet();
        if (method.name.equals("<init>") && owner.superName != null) {
            surveyConstructor(covers, delegations);
        } else {
            Arrays.fill(covers, Cover.BODY);
        }
        for (int i = 0; i < original.length; i++) {
            if (Flow.isReturn(original[i])) {
                coverFrom(original[i], Cover.NONE);
                code.insertBefore(original[i], RecorderCall.EXIT.with(site));
            } else if (delegations.get(i)) {
                bracket((MethodInsnNode) original[i]);
            } else if (original[i].getOpcode() >= 0) {
                coverFrom(original[i], covers[i]);
            }
        }
        LabelNode end = new LabelNode();
        code.add(end);
        coverFrom(end, Cover.NONE);
        handlers.forEach(this::addHandler);
        addEntry();
        method.maxStack = Math.max(method.maxStack + 1, 2);
    }

    private void surveyConstructor(Cover[] covers, BitSet delegations) throws AnalyzerException {
        Flow flow = new Flow(owner.name, method);
        BitSet prologue = flow.prologue();
        for (int i = 0; i < covers.length; i++) {
            delegations.set(i, flow.isDelegation(i));
            if (prologue.get(i)) {
                covers[i] = flow.holdsThis(i) ? Cover.PROLOGUE : Cover.NONE;
            } else {
                covers[i] = flow.isReachable(i) ? Cover.BODY : Cover.NONE;
            }
        }
    }

    /** No handler may cover {@code super(...)}, so the recorder is told of it instead. Object's cannot throw. */
    private void bracket(MethodInsnNode delegation) {
        boolean mayThrow = !delegation.owner.equals("java/lang/Object");
        if (mayThrow) {
            String target = FunctionNames.of(delegation.owner, delegation.name, delegation.desc);
            code.insertBefore(delegation, RecorderCall.DELEGATE.with(target));
            code.insert(delegation, RecorderCall.DELEGATED.with(site));
        }
        coverFrom(delegation, Cover.NONE);
    }

    private void coverFrom(AbstractInsnNode instruction, Cover cover) {
        if (cover == open) {
            return;
        }
        LabelNode here = new LabelNode();
        code.insertBefore(instruction, here);
        if (open != Cover.NONE) {
            LabelNode handler = handlers.computeIfAbsent(open, unused -> new LabelNode());
            method.tryCatchBlocks.add(new TryCatchBlockNode(openedAt, here, handler, null));
        }
        open = cover;
        openedAt = here;
    }

    private void addHandler(Cover cover, LabelNode start) {
        code.add(start);
        if ((owner.version & 0xFFFF) >= Opcodes.V1_6) {
            Object[] locals = cover == Cover.PROLOGUE ? new Object[] {Opcodes.UNINITIALIZED_THIS} : new Object[0];
            code.add(new FrameNode(Opcodes.F_FULL, locals.length, locals, 1, new Object[] {"java/lang/Throwable"}));
        }
        code.add(RecorderCall.EXIT.with(site));
        code.add(new InsnNode(Opcodes.ATHROW));
    }

    private void addEntry() {
        code.insert(RecorderCall.ENTER.with(site));
        if (line > 0) {
            LabelNode start = new LabelNode();
            code.insert(new LineNumberNode(line, start));
            code.insert(start);
        }
    }

    private static int firstLine(InsnList code) {
        for (AbstractInsnNode instruction : code) {
            if (instruction instanceof LineNumberNode number) {
                return number.line;
            }
        }
        return 0;
    }
}
