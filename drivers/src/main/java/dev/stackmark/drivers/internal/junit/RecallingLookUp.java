package dev.stackmark.drivers.internal.junit;

import dev.stackmark.drivers.internal.junit.worker.Recollection;
import java.util.Set;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Makes one of JUnit's look-ups ask the {@link Recollection} first, and tell it the answer. */
final class RecallingLookUp extends MethodVisitor {
    private static final String OF_ELEMENT = "(Ljava/lang/reflect/AnnotatedElement;Ljava/lang/Class;)";
    private static final String OF_HIERARCHY =
            "(Ljava/lang/Class;Lorg/junit/platform/commons/util/ReflectionUtils$HierarchyTraversalMode;)Ljava/util/List;";

    /** Each is static, depends on its two arguments alone, and gives something that its callers do not change. */
    private static final Set<String> LOOK_UPS = Set.of(
            "findAnnotation" + OF_ELEMENT + "Ljava/util/Optional;",
            "findRepeatableAnnotations" + OF_ELEMENT + "Ljava/util/List;",
            "findAllMethodsInHierarchy" + OF_HIERARCHY,
            "getDeclaredMethods" + OF_HIERARCHY);

    private static final String RECOLLECTION = Type.getInternalName(Recollection.class);
    private static final String OBJECT = "java/lang/Object";
    private static final String QUESTION = "Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/String;";
    private static final int ADDED_OPERANDS = 4;

    private final String name;
    private final Type answer;

    private RecallingLookUp(MethodVisitor next, String name, String descriptor) {
        super(Opcodes.ASM9, next);
        this.name = name;
        this.answer = Type.getReturnType(descriptor);
    }

    /** Any other method goes to {@code next} as it is. */
    static MethodVisitor ifItIsOne(String name, String descriptor, MethodVisitor next) {
        return LOOK_UPS.contains(name + descriptor) ? new RecallingLookUp(next, name, descriptor) : next;
    }

    @Override
    public void visitCode() {
        super.visitCode();
        var unknown = new Label();
        call("recall", "(" + QUESTION + ")L" + OBJECT + ";");
        super.visitInsn(Opcodes.DUP);
        super.visitJumpInsn(Opcodes.IFNULL, unknown);
        super.visitTypeInsn(Opcodes.CHECKCAST, answer.getInternalName());
        super.visitInsn(Opcodes.ARETURN);
        super.visitLabel(unknown);
        super.visitFrame(Opcodes.F_SAME1, 0, null, 1, new Object[] {OBJECT});
        super.visitInsn(Opcodes.POP);
    }

    @Override
    public void visitInsn(int opcode) {
        if (opcode == Opcodes.ARETURN) {
            super.visitInsn(Opcodes.DUP);
            call("remember", "(L" + OBJECT + ";" + QUESTION + ")V");
        }
        super.visitInsn(opcode);
    }

    @Override
    public void visitMaxs(int maxStack, int maxLocals) {
        super.visitMaxs(maxStack + ADDED_OPERANDS, maxLocals);
    }

    private void call(String method, String descriptor) {
        super.visitVarInsn(Opcodes.ALOAD, 0);
        super.visitVarInsn(Opcodes.ALOAD, 1);
        super.visitLdcInsn(name);
        super.visitMethodInsn(Opcodes.INVOKESTATIC, RECOLLECTION, method, descriptor, false);
    }
}
