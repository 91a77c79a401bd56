package dev.stackmark.recorder.internal.bytecode;

import dev.stackmark.recorder.StackRecorder;
import dev.stackmark.recorder.internal.frames.Probes;
import java.util.Optional;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** The recorder's entry points, as they appear in bytecode. Each takes one string. */
enum RecorderCall {
    MARK(StackRecorder.class, "mark"),
    POP(StackRecorder.class, "pop"),
    STOP_ON(StackRecorder.class, "stopOn"),
    ENTER(Probes.class, "enter"),
    EXIT(Probes.class, "exit"),
    DELEGATE(Probes.class, "delegate"),
    DELEGATED(Probes.class, "delegated");

    private final String owner;
    private final String method;

    RecorderCall(Class<?> owner, String method) {
        this.owner = Type.getInternalName(owner);
        this.method = method;
    }

    static Optional<RecorderCall> of(AbstractInsnNode instruction) {
        if (instruction instanceof MethodInsnNode invocation) {
            for (RecorderCall call : values()) {
                if (call.owner.equals(invocation.owner) && call.method.equals(invocation.name)) {
                    return Optional.of(call);
                }
            }
        }
        return Optional.empty();
    }

    InsnList with(String argument) {
        InsnList code = new InsnList();
        code.add(new LdcInsnNode(argument));
        code.add(new MethodInsnNode(Opcodes.INVOKESTATIC, owner, method, "(Ljava/lang/String;)V"));
        return code;
    }
}
