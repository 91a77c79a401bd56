package dev.stackmark.recorder.internal.hooks;

import dev.stackmark.recorder.internal.frames.Diagnostics;
import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.lang.instrument.UnmodifiableClassException;
import java.security.ProtectionDomain;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Adds the calls of hooks to classes as they are loaded. It adds no local variable, so frames keep their size. */
final class HookInjector implements ClassFileTransformer {
    static final AtomicLong CLASSES_SEEN = new AtomicLong();

    private static final int OPERANDS = 3;

    private final Map<String, List<HookSite>> sitesByClass = new HashMap<>();

    private HookInjector(Set<Hook> hooks) {
        for (HookSite site : HookSite.ALL) {
            if (hooks.contains(site.hook())) {
                sitesByClass
                        .computeIfAbsent(site.className(), name -> new ArrayList<>())
                        .add(site);
            }
        }
    }

    static void install(Set<Hook> hooks, Instrumentation instrumentation) {
        var injector = new HookInjector(hooks);
        // ASM must be loaded first, as loading it from within the transformer could ask for the class at hand.
        injector.inject(firstClassFile(), List.of());
        instrumentation.addTransformer(injector, true);
        List<Class<?>> loaded = new ArrayList<>();
        for (Class<?> type : instrumentation.getAllLoadedClasses()) {
            if (injector.sitesByClass.containsKey(type.getName().replace('.', '/'))) {
                loaded.add(type);
            }
        }
        try {
            instrumentation.retransformClasses(loaded.toArray(new Class<?>[0]));
        } catch (UnmodifiableClassException e) {
            throw new UnsupportedOperationException("this JVM does not let the agent hear of threads that end", e);
        }
    }

    private static byte[] firstClassFile() {
        var writer = new ClassWriter(0);
        writer.visit(Opcodes.V1_8, 0, "Empty", null, "java/lang/Object", null);
        return writer.toByteArray();
    }

    @Override
    public byte @Nullable [] transform(
            @Nullable Module module,
            @Nullable ClassLoader loader,
            @Nullable String name,
            @Nullable Class<?> redefined,
            @Nullable ProtectionDomain domain,
            byte[] classFile) {
        CLASSES_SEEN.incrementAndGet();
        List<HookSite> sites = sitesByClass.get(name);
        try {
            return sites == null ? null : inject(classFile, sites);
        } catch (IllegalArgumentException tooNew) {
            Diagnostics.warn(
                    "some threads or tests are not measured, as " + name + " is too new: " + tooNew.getMessage());
            return null;
        }
    }

    private byte[] inject(byte[] classFile, List<HookSite> sites) {
        var reader = new ClassReader(classFile);
        var writer = new ClassWriter(reader, 0);
        reader.accept(
                new ClassVisitor(Opcodes.ASM9, writer) {
                    @Override
                    public MethodVisitor visitMethod(
                            int access,
                            String name,
                            String descriptor,
                            @Nullable String signature,
                            String @Nullable [] exceptions) {
                        MethodVisitor method = super.visitMethod(access, name, descriptor, signature, exceptions);
                        for (HookSite site : sites) {
                            method = site.method().equals(name) ? new Caller(site, method) : method;
                        }
                        return method;
                    }
                },
                0);
        return writer.toByteArray();
    }

    /** Makes one method call one hook. */
    private static final class Caller extends MethodVisitor {
        private final HookSite site;

        Caller(HookSite site, MethodVisitor next) {
            super(Opcodes.ASM9, next);
            this.site = site;
        }

        @Override
        public void visitCode() {
            super.visitCode();
            if (site.when() == HookSite.When.ENTRY) {
                callHook();
            }
        }

        @Override
        public void visitInsn(int opcode) {
            if (site.when() == HookSite.When.RETURN && opcode >= Opcodes.IRETURN && opcode <= Opcodes.RETURN) {
                callHook();
            }
            super.visitInsn(opcode);
        }

        @Override
        public void visitMaxs(int maxStack, int maxLocals) {
            super.visitMaxs(maxStack + OPERANDS, maxLocals);
        }

        private void callHook() {
            visitFieldInsn(Opcodes.GETSTATIC, Switchboard.NAME, site.hook().name(), "L" + Switchboard.LISTENER + ";");
            for (int i = 0; i < 2; i++) {
                if (i < site.locals().size()) {
                    visitVarInsn(Opcodes.ALOAD, site.locals().get(i));
                } else {
                    super.visitInsn(Opcodes.ACONST_NULL);
                }
            }
            visitMethodInsn(
                    Opcodes.INVOKEINTERFACE,
                    Switchboard.LISTENER,
                    "accept",
                    "(Ljava/lang/Object;Ljava/lang/Object;)V",
                    true);
        }
    }
}
