package dev.stackmark.shrinker.intermodule;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Reports all that one method's code refers to. */
final class ReferenceScanner extends MethodVisitor {
    private final Reachability reached;

    ReferenceScanner(Reachability reached) {
        super(Opcodes.ASM9);
        this.reached = reached;
    }

    @Override
    public void visitTypeInsn(int opcode, String type) {
        mention(type);
        if (opcode == Opcodes.NEW) {
            reached.instantiate(type);
        }
    }

    @Override
    public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
        mention(owner);
        reached.access(owner, name);
    }

    @Override
    public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean isInterface) {
        mention(owner);
        if (opcode == Opcodes.INVOKEVIRTUAL || opcode == Opcodes.INVOKEINTERFACE) {
            reached.callVirtual(owner, name + descriptor);
        } else {
            reached.call(owner, name + descriptor);
        }
    }

    @Override
    public void visitInvokeDynamicInsn(String name, String descriptor, Handle bootstrap, Object... arguments) {
        reached.mention(Type.getMethodType(descriptor));
        Type result = Type.getReturnType(descriptor);
        if (result.getSort() == Type.OBJECT) {
            reached.instantiate(result.getInternalName()); // A lambda, which inherits its interface's default methods.
        }
        for (Object argument : arguments) {
            visitLdcInsn(argument);
        }
    }

    @Override
    public void visitLdcInsn(Object constant) {
        if (constant instanceof String text) {
            reached.mention(text);
        } else if (constant instanceof Type type) {
            reached.mention(type);
        } else if (constant instanceof Handle handle) {
            follow(handle);
        }
    }

    private void follow(Handle handle) {
        mention(handle.getOwner());
        String signature = handle.getName() + handle.getDesc();
        switch (handle.getTag()) {
            case Opcodes.H_INVOKEVIRTUAL, Opcodes.H_INVOKEINTERFACE ->
                reached.callVirtual(handle.getOwner(), signature);
            case Opcodes.H_INVOKESTATIC, Opcodes.H_INVOKESPECIAL -> reached.call(handle.getOwner(), signature);
            case Opcodes.H_NEWINVOKESPECIAL -> {
                reached.instantiate(handle.getOwner());
                reached.call(handle.getOwner(), signature);
            }
            default -> reached.access(handle.getOwner(), handle.getName());
        }
    }

    @Override
    public void visitMultiANewArrayInsn(String descriptor, int dimensions) {
        reached.mention(Type.getType(descriptor));
    }

    @Override
    public void visitTryCatchBlock(Label start, Label end, Label handler, @Nullable String type) {
        if (type != null) {
            mention(type);
        }
    }

    /** The verifier may load the classes that a frame names. */
    @Override
    public void visitFrame(int kind, int localCount, Object[] locals, int stackCount, Object[] stack) {
        mentionAll(locals, localCount);
        mentionAll(stack, stackCount);
    }

    private void mentionAll(Object[] slots, int count) {
        for (int i = 0; i < count && slots != null; i++) {
            if (slots[i] instanceof String type) {
                mention(type);
            }
        }
    }

    private void mention(String internalName) {
        reached.mention(Type.getObjectType(internalName));
    }
}
