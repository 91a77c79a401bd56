package dev.stackmark.recorder.internal.bytecode;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;

/** Adds marks and pops to every method of a class file that lacks them. */
public final class ClassMarker {
    /**
     * What came of it.
     *
     * @param bytes the new class file; the old one if nothing was marked
     * @param functions the functions that were marked
     * @param warnings what had to be left alone, and why
     */
    @SuppressWarnings("ArrayRecordComponent") // Results are never compared.
    public record Result(byte[] bytes, List<String> functions, List<String> warnings) {}

    private ClassMarker() {}

    public static Result mark(ClassFile file) throws MalformedClassException {
        Set<String> tooLarge = new HashSet<>();
        List<String> warnings = new ArrayList<>();
        while (true) {
            ClassNode owner = file.parse();
            List<String> functions = markMethods(owner, tooLarge);
            try {
                return new Result(functions.isEmpty() ? file.bytes() : file.write(owner), functions, warnings);
            } catch (MethodTooLargeException e) {
                String function = FunctionNames.of(owner.name, e.getMethodName(), e.getDescriptor());
                if (!tooLarge.add(e.getMethodName() + e.getDescriptor())) {
                    throw new MalformedClassException(function + " is longer than the JVM allows", e);
                }
                warnings.add(function + " is too long to take marks; its frame is charged to its callees");
            } catch (ClassTooLargeException e) {
                return new Result(
                        file.bytes(), List.of(), List.of(file.name() + " has too many constants to take marks"));
            }
        }
    }

    private static List<String> markMethods(ClassNode owner, Set<String> skipped) throws MalformedClassException {
        List<String> functions = new ArrayList<>();
        for (MethodNode method : owner.methods) {
            if (MethodMarker.lacksMarks(method) && !skipped.contains(method.name + method.desc)) {
                String function = FunctionNames.of(owner.name, method.name, method.desc);
                try {
                    new MethodMarker(owner, method).mark();
                } catch (AnalyzerException e) {
                    throw MalformedClassException.in(function, e);
                }
                functions.add(function);
            }
        }
        return functions;
    }
}
