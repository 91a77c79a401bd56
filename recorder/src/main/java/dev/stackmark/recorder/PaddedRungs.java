package dev.stackmark.recorder;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Makes the {@link Ballast} out of {@link Rungs}. Unused local slots give each kind of frame its size, and a branch that
 * is never taken keeps every method from being compiled. The copy is a hidden class, so stack traces leave it out.
 */
final class PaddedRungs extends ClassVisitor {
    /** Keeps a wide frame under a page, above which the interpreter checks for room in another way. */
    static final int WIDE_EXTRA_SLOTS = 480;

    private static final Map<String, Integer> EXTRA_SLOTS =
            Map.of("wide", WIDE_EXTRA_SLOTS, "odd", (int) (Ballast.GRAIN_BYTES / Long.BYTES));

    static final Ballast BALLAST = load();

    private PaddedRungs(ClassVisitor next) {
        super(Opcodes.ASM9, next);
    }

    private static Ballast load() {
        try (InputStream template = Objects.requireNonNull(Rungs.class.getResourceAsStream("Rungs.class"))) {
            ClassWriter padded = new ClassWriter(0);
            new ClassReader(template).accept(new PaddedRungs(padded), ClassReader.SKIP_DEBUG);
            Class<?> copy = MethodHandles.lookup()
                    .defineHiddenClass(padded.toByteArray(), true)
                    .lookupClass();
            return copy.asSubclass(Ballast.class).getDeclaredConstructor().newInstance();
        } catch (IOException | ReflectiveOperationException e) {
            throw new LinkageError("cannot load the ballast", e);
        }
    }

    @Override
    public MethodVisitor visitMethod(
            int access, String name, String descriptor, @Nullable String signature, String @Nullable [] exceptions) {
        return new MethodVisitor(api, super.visitMethod(access, name, descriptor, signature, exceptions)) {
            /**
             * HotSpot neither compiles nor inlines a method that might return holding a lock. A method that is merely
             * too long would not do: that limit can be turned off, and JDK 17 ignores it without tiered compilation.
             */
            @Override
            public void visitCode() {
                super.visitCode();
                if (name.equals("<init>")) {
                    return;
                }
                Label body = new Label();
                visitInsn(Opcodes.ICONST_0);
                visitJumpInsn(Opcodes.IFEQ, body);
                visitVarInsn(Opcodes.ALOAD, 0);
                visitInsn(Opcodes.MONITORENTER);
                visitInsn(Opcodes.RETURN);
                visitLabel(body);
                visitFrame(Opcodes.F_SAME, 0, null, 0, null);
            }

            @Override
            public void visitMaxs(int maxStack, int maxLocals) {
                super.visitMaxs(maxStack, maxLocals + EXTRA_SLOTS.getOrDefault(name, 0));
            }
        };
    }
}
