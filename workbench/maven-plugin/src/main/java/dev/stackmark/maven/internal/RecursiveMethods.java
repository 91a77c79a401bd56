package dev.stackmark.maven.internal;

import dev.stackmark.drivers.usage.TestId;
import dev.stackmark.records.intermodule.text.FileTrees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Finds, in a build's own classes, the recursions that a test can reach. A recursion that makes calls on its way back
 * overwrites its own frames, and then only the code can suggest which it was.
 */
final class RecursiveMethods {
    private static final int MOST_FOUND = 3;
    private static final int MOST_EXAMINED = 500;

    /** {@code signature} is the name and the descriptor. */
    private record Method(String owner, String signature) {
        String name() {
            return signature.substring(0, signature.indexOf('('));
        }
    }

    private record Call(Method target, boolean virtual, int line) {}

    private final Map<Method, List<Call>> calls = new LinkedHashMap<>();
    private final Map<String, List<Method>> bySignature = new HashMap<>();
    private final Map<String, List<String>> supertypes = new HashMap<>();
    private final Map<String, String> sourceFiles = new HashMap<>();
    private final Map<Call, List<Method>> resolved = new HashMap<>();

    RecursiveMethods(List<Path> classDirectories) {
        classDirectories.stream()
                .flatMap(directory -> FileTrees.files(directory).values().stream())
                .filter(file -> file.toString().endsWith(".class"))
                .forEach(this::read);
    }

    /** Whether a frame of a trace is in these classes. */
    boolean owns(String frame) {
        int dot = frame.split("\\(", 2)[0].lastIndexOf('.');
        return dot > 0 && supertypes.containsKey(frame.substring(0, dot).replace('.', '/'));
    }

    /** The nearest first, each as a frame at the call that leads back to it. */
    List<String> reachedBy(TestId test) {
        String owner = test.file().replaceFirst(".*/", "").replace('.', '/');
        String name = test.test().split("[\\[( ]", 2)[0];
        List<Method> starts = calls.keySet().stream()
                .filter(it -> isSubtype(owner, it.owner) || it.owner.startsWith(owner + "$"))
                .filter(it -> name.isEmpty() || it.name().equals(name))
                .toList();
        return reach(starts).stream()
                .limit(MOST_EXAMINED)
                .flatMap(method -> calls.getOrDefault(method, List.of()).stream()
                        .filter(call -> reach(targets(call)).contains(method))
                        .limit(1)
                        .map(call -> frame(method, call.line)))
                .limit(MOST_FOUND)
                .toList();
    }

    private String frame(Method method, int line) {
        String file = sourceFiles.get(method.owner);
        return method.owner.replace('/', '.') + "." + method.name()
                + (file == null ? "" : "(" + file + (line > 0 ? ":" + line : "") + ")");
    }

    /** Breadth first. */
    private Set<Method> reach(List<Method> starts) {
        Set<Method> seen = new LinkedHashSet<>(starts);
        for (Deque<Method> due = new ArrayDeque<>(starts); !due.isEmpty(); ) {
            for (Call call : calls.getOrDefault(due.remove(), List.of())) {
                targets(call).stream().filter(seen::add).forEach(due::add);
            }
        }
        return seen;
    }

    /** The method that is named or inherited, and those that override it. Calls into libraries are not followed. */
    private List<Method> targets(Call call) {
        String owner = call.target.owner;
        return resolved.computeIfAbsent(
                call,
                unseen -> bySignature.getOrDefault(call.target.signature, List.of()).stream()
                        .filter(it -> supertypes.containsKey(owner))
                        .filter(it -> it.name().equals("<init>")
                                ? it.owner.equals(owner)
                                : isSubtype(owner, it.owner) || (call.virtual && isSubtype(it.owner, owner)))
                        .toList());
    }

    private boolean isSubtype(String type, String ancestor) {
        return type.equals(ancestor)
                || supertypes.getOrDefault(type, List.of()).stream().anyMatch(it -> isSubtype(it, ancestor));
    }

    private void read(Path file) {
        try {
            var reader = new ClassReader(Files.readAllBytes(file));
            String owner = reader.getClassName();
            supertypes.put(
                    owner,
                    Stream.concat(Stream.ofNullable(reader.getSuperName()), Stream.of(reader.getInterfaces()))
                            .toList());
            reader.accept(new Scanner(owner), ClassReader.SKIP_FRAMES);
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException unreadable) {
            // A hint can do without one class, and must not hide the verdict.
        }
    }

    private final class Scanner extends ClassVisitor {
        private final String owner;

        Scanner(String owner) {
            super(Opcodes.ASM9);
            this.owner = owner;
        }

        @Override
        public void visitSource(@Nullable String source, @Nullable String debug) {
            sourceFiles.compute(owner, (type, earlier) -> source);
        }

        @Override
        public MethodVisitor visitMethod(int access, String name, String descriptor, String generic, String[] thrown) {
            var method = new Method(owner, name + descriptor);
            bySignature
                    .computeIfAbsent(method.signature, unseen -> new ArrayList<>())
                    .add(method);
            List<Call> made = calls.computeIfAbsent(method, unseen -> new ArrayList<>());
            return new MethodVisitor(Opcodes.ASM9) {
                private int line;

                @Override
                public void visitLineNumber(int number, Label start) {
                    line = number;
                }

                @Override
                public void visitMethodInsn(int opcode, String type, String callee, String shape, boolean inInterface) {
                    boolean virtual = opcode == Opcodes.INVOKEVIRTUAL || opcode == Opcodes.INVOKEINTERFACE;
                    made.add(new Call(new Method(type, callee + shape), virtual, line));
                }

                @Override
                public void visitInvokeDynamicInsn(String callee, String shape, Handle bootstrap, Object... arguments) {
                    for (Object argument : arguments) {
                        if (argument instanceof Handle lambda) {
                            made.add(new Call(
                                    new Method(lambda.getOwner(), lambda.getName() + lambda.getDesc()), true, line));
                        }
                    }
                }
            };
        }
    }
}
