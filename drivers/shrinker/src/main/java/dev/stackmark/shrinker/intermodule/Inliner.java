package dev.stackmark.shrinker.intermodule;

import static org.objectweb.asm.Opcodes.ACC_NATIVE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_SYNCHRONIZED;

import dev.stackmark.shrinker.intermodule.CallGraph.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.CodeSizeEvaluator;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;

/**
 * Saves stack by replacing calls with the code that they would run. An interpreted frame costs as much as twelve slots,
 * so one wide frame is far smaller than a chain of narrow ones. A method is inlined if it is tiny, has one caller, or
 * is annotated {@code @Inline}; {@code @OutOfLine} and {@code @Flatten} adjust that. The code means what it did, apart from
 * its stack traces and the message of a {@code NullPointerException}; a call for which that cannot be had stays a call.
 */
public final class Inliner {
    /** Bytes of code that take little more room than a call does. */
    private static final int TINY = 12;

    /** HotSpot's {@code FreqInlineSize}: its compiler does not inline a method that has grown beyond this. */
    private static final int JIT_INLINE_LIMIT = 325;

    /** Half of the size at which HotSpot stops compiling a method at all. */
    private static final int LARGEST = 4000;

    private final Program program;
    private final CallGraph calls;
    private final Predicate<ClassNode> isExported;
    private final Set<Method> begun = new HashSet<>();
    private final Set<Method> finished = new HashSet<>();
    private final Set<MethodNode> changed = new HashSet<>();

    private Inliner(Collection<byte[]> classFiles, Predicate<String> exports) {
        this.program = new Program(classFiles);
        this.isExported = type -> exports.test(type.name.replace('/', '.'));
        this.calls = new CallGraph(program, isExported.and(type -> (type.access & ACC_PUBLIC) != 0));
    }

    /**
     * Gives the classes with their calls inlined. Methods that have lost their callers are left to the {@link Shrinker}.
     *
     * @param isExported given a binary class name, whether outside code may use the class if it is public
     */
    public static List<byte[]> inline(Collection<byte[]> classFiles, Predicate<String> isExported) {
        var inliner = new Inliner(classFiles, isExported);
        for (ClassNode type : inliner.program.classes()) {
            type.methods.forEach(code -> inliner.flatten(new Method(type, code)));
        }
        return inliner.program.classes().stream().map(inliner::write).toList();
    }

    /** Callees are flattened first. A call that closes a cycle finds its callee unfinished, and stays a call. */
    private void flatten(Method caller) {
        if (!begun.add(caller)) {
            return;
        }
        try {
            inlineCallsOf(caller, (site, callee) -> pays(caller, site, callee));
            if (isMarked(caller, "Flatten")) {
                inlineCallsOf(caller, (site, callee) -> true);
            }
            if (Slots.pack(caller.owner(), caller.code())) {
                changed.add(caller.code());
            }
        } catch (AnalyzerException e) {
            throw new IllegalStateException("bad code in " + caller.owner().name + "." + caller.signature(), e);
        }
        finished.add(caller);
    }

    private void inlineCallsOf(Method caller, BiPredicate<CallSite, Method> wanted) throws AnalyzerException {
        var visibility = new Visibility(program, calls, isExported, caller.owner());
        for (CallSite site : CallSite.in(caller.owner(), caller.code())) {
            Method callee = calls.onlyTarget(site.call);
            if (callee == null || callee.is(ACC_NATIVE | ACC_SYNCHRONIZED) || site.call.name.equals("<init>")) {
                continue;
            }
            flatten(callee);
            if (!finished.contains(callee)
                    || isMarked(callee, "OutOfLine")
                    || !wanted.test(site, callee)
                    || !site.admits(callee.code())
                    || CallerSensitivity.needsOwnFrame(callee.code())) {
                continue;
            }
            List<AbstractInsnNode> preamble =
                    Preamble.of(program, caller.owner(), site, callee).orElse(null);
            if (preamble != null
                    && (callee.owner().equals(caller.owner()) || visibility.open(preamble, callee.code()))) {
                site.replaceWith(preamble, callee.code());
                changed.add(caller.code());
            }
        }
    }

    private boolean pays(Method caller, CallSite site, Method callee) {
        int added = size(callee);
        if (isMarked(callee, "Inline") || added <= TINY) {
            return size(caller) + added <= LARGEST;
        } else if (!calls.hasOneUse(callee) || site.wouldStrandLoopOf(callee.code())) {
            return false;
        }
        int before = size(caller);
        boolean isHelper = calls.isCalledDirectly(caller) && !calls.hasOneUse(caller) && before <= JIT_INLINE_LIMIT;
        return before + added <= (isHelper ? JIT_INLINE_LIMIT : LARGEST);
    }

    private static boolean isMarked(Method method, String annotation) {
        List<AnnotationNode> marks = method.code().invisibleAnnotations;
        return marks != null && marks.stream().anyMatch(mark -> mark.desc.endsWith("/" + annotation + ";"));
    }

    private static int size(Method method) {
        var evaluator = new CodeSizeEvaluator(null);
        method.code().instructions.accept(evaluator);
        return evaluator.getMinSize();
    }

    /** Methods that are unchanged keep the stack maps of {@code javac}, which are smaller than computed ones. */
    private byte[] write(ClassNode type) {
        var computing = new ClassWriter(ClassWriter.COMPUTE_FRAMES) {
            @Override
            protected String getCommonSuperClass(String one, String other) {
                return commonSuperclass(one, other);
            }
        };
        type.accept(computing);
        var computed = new ClassNode();
        new ClassReader(computing.toByteArray()).accept(computed, 0);
        for (int i = 0; i < type.methods.size(); i++) {
            if (changed.contains(type.methods.get(i))) {
                type.methods.set(i, computed.methods.get(i));
            }
            type.methods.get(i).invisibleAnnotations = null;
        }
        return ClassFiles.write(type);
    }

    /** For an interface this is {@code Object}, which the verifier accepts wherever an interface is wanted. */
    private String commonSuperclass(String one, String other) {
        List<String> candidates = superclasses(one);
        candidates.retainAll(superclasses(other));
        return candidates.isEmpty() ? "java/lang/Object" : candidates.get(0);
    }

    private List<String> superclasses(String name) {
        List<String> chain = new ArrayList<>(List.of(name));
        ClassNode own = program.find(name);
        if (own != null) {
            chain.addAll(superclasses(own.superName));
        } else {
            for (Class<?> above = Program.jdkClass(name); above != null; above = above.getSuperclass()) {
                chain.add(Type.getInternalName(above));
            }
        }
        return chain;
    }
}
