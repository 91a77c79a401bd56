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
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Makes the {@link Ballast} out of {@link Rungs}. Unused local slots give each kind of frame its size, and dead code
 * makes every method too long for HotSpot to compile. The copy is a hidden class, so stack traces leave it out.
 */
final class PaddedRungs extends ClassVisitor {
    /** Keeps a wide frame under a page, above which the interpreter checks for room in another way. */
    static final int WIDE_EXTRA_SLOTS = 480;

    private static final Map<String, Integer> EXTRA_SLOTS = Map.of("wide", WIDE_EXTRA_SLOTS, "odd", 1);
    private static final int HUGE_METHOD_BYTES = 8000;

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
            @Override
            public void visitMaxs(int maxStack, int maxLocals) {
                visitFrame(Opcodes.F_FULL, 0, new Object[0], 1, new Object[] {"java/lang/Throwable"});
                for (int i = 0; i < HUGE_METHOD_BYTES; i++) {
                    visitInsn(Opcodes.NOP);
                }
                visitInsn(Opcodes.ATHROW);
                super.visitMaxs(maxStack, maxLocals + EXTRA_SLOTS.getOrDefault(name, 0));
            }
        };
    }
}
