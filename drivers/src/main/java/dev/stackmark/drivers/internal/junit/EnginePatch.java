package dev.stackmark.drivers.internal.junit;

import dev.stackmark.drivers.RunFailedException;
import dev.stackmark.drivers.internal.Fingerprint;
import dev.stackmark.drivers.internal.junit.worker.Turnstile;
import dev.stackmark.records.intermodule.text.AtomicFile;
import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Copies the few classes in which test engines call user code, with those calls sent through the {@link Turnstile}. The
 * platform has no hook around a test, JUnit 4 has none that could be added from outside, and turning on Jupiter's would
 * wake every other extension on the class path. The slowest of JUnit's own look-ups become {@link RecallingLookUp}s.
 */
final class EnginePatch extends ClassVisitor {
    /** Each stands for its nested classes too. */
    private static final List<String> PATCHED = List.of(
            "org.junit.platform.commons.util.AnnotationUtils",
            "org.junit.platform.commons.util.ReflectionUtils",
            "org.junit.jupiter.engine.descriptor.DynamicTestTestDescriptor",
            "org.junit.runners.model.FrameworkMethod",
            "org.junit.internal.runners.TestMethod",
            "junit.framework.TestCase");

    private static final String MODULE_PATH = "--module-path=";
    private static final String TURNSTILE = Type.getInternalName(Turnstile.class);
    private static final String INVOKE =
            "(Ljava/lang/reflect/Method;Ljava/lang/Object;[Ljava/lang/Object;)Ljava/lang/Object;";

    private EnginePatch(ClassVisitor next) {
        super(Opcodes.ASM9, next);
    }

    /** A class path with the copies in front, and the options that do the same for a JUnit on the module path. */
    record Patched(List<Path> classPath, List<String> options) {}

    /**
     * @param jvmOptions those that the tests run with, which may have a module path
     * @param results the directory that the sweep goes into
     */
    static Patched over(List<Path> classPath, List<String> jvmOptions, Path results) {
        Path parent = results.toAbsolutePath().resolve(".junit");
        List<Path> patched = new ArrayList<>(List.of(write(new ClassPath(classPath), parent)));
        patched.addAll(classPath);
        List<String> options = new ArrayList<>();
        for (ModuleReference module : ModuleFinder.of(modulePath(jvmOptions)).findAll()) {
            String name = module.descriptor().name();
            if (name.matches("junit|org\\.junit\\.(platform\\.commons|jupiter\\.engine)")) {
                Path copies =
                        write(new ClassPath(List.of(Path.of(module.location().orElseThrow()))), parent);
                options.addAll(
                        List.of("--patch-module=" + name + "=" + copies, "--add-reads=" + name + "=ALL-UNNAMED"));
            }
        }
        return new Patched(patched, options);
    }

    private static Path[] modulePath(List<String> jvmOptions) {
        return jvmOptions.stream()
                .filter(option -> option.startsWith(MODULE_PATH))
                .flatMap(option ->
                        Stream.of(option.substring(MODULE_PATH.length()).split(File.pathSeparator)))
                .filter(entry -> entry.contains("junit") && entry.endsWith(".jar"))
                .map(Path::of)
                .toArray(Path[]::new);
    }

    /** Writes the copies under {@code parent}, and returns the directory that is to come first on the class path. */
    private static Path write(ClassPath classPath, Path parent) {
        Map<String, byte[]> copies = new TreeMap<>();
        for (String name : classPath.classNames()) {
            if (PATCHED.contains(name.split("\\$", 2)[0])) {
                copies.put(ClassPath.fileOf(name), patch(classPath, name));
            }
        }
        // Named for its content, so that copies from another version of JUnit never mix in.
        var fingerprint = new Fingerprint();
        copies.values().forEach(bytes -> fingerprint.add(new String(bytes, StandardCharsets.ISO_8859_1)));
        Path directory = parent.resolve(fingerprint.hex());
        copies.forEach((file, bytes) -> AtomicFile.writeBytes(directory.resolve(file), out -> out.write(bytes)));
        return directory;
    }

    private static byte[] patch(ClassPath classPath, String name) {
        try {
            var patched = new ClassWriter(0);
            new ClassReader(classPath.read(name)).accept(new EnginePatch(patched), 0);
            return patched.toByteArray();
        } catch (IOException e) {
            throw RunFailedException.cannot("read " + name, e);
        }
    }

    @Override
    public MethodVisitor visitMethod(
            int access, String name, String descriptor, @Nullable String signature, String @Nullable [] exceptions) {
        MethodVisitor copy = super.visitMethod(access, name, descriptor, signature, exceptions);
        return new MethodVisitor(api, RecallingLookUp.ifItIsOne(name, descriptor, copy)) {
            @Override
            public void visitMethodInsn(int opcode, String owner, String callee, String type, boolean isInterface) {
                switch (owner + "." + callee) {
                    case "java/lang/reflect/Method.invoke" ->
                        super.visitMethodInsn(Opcodes.INVOKESTATIC, TURNSTILE, "invoke", INVOKE, false);
                    case "org/junit/jupiter/api/function/Executable.execute" ->
                        super.visitMethodInsn(
                                Opcodes.INVOKESTATIC, TURNSTILE, "execute", "(Ljava/lang/Object;)V", false);
                    default -> super.visitMethodInsn(opcode, owner, callee, type, isInterface);
                }
            }
        };
    }
}
