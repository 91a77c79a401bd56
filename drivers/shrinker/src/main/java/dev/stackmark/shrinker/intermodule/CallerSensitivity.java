package dev.stackmark.shrinker.intermodule;

import dev.stackmark.shrinker.intermodule.CallGraph.Method;
import java.util.Arrays;
import java.util.List;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Code whose meaning depends on the class or the frame that it runs in. */
final class CallerSensitivity {
    /** Classes of the JDK whose methods act with the rights of the class that calls them, by the start of their names. */
    private static final List<String> ACTING_FOR_CALLER = List.of(
            "java/lang/invoke/MethodHandles",
            "java/lang/reflect/AccessibleObject",
            "java/lang/reflect/Constructor",
            "java/lang/reflect/Field",
            "java/lang/reflect/InvocationHandler",
            "java/lang/reflect/Method",
            "java/util/concurrent/atomic/AtomicIntegerFieldUpdater",
            "java/util/concurrent/atomic/AtomicLongFieldUpdater",
            "java/util/concurrent/atomic/AtomicReferenceFieldUpdater");

    private CallerSensitivity() {}

    /** Whether the code asks who called it. */
    static boolean needsOwnFrame(MethodNode code) {
        return Arrays.stream(code.instructions.toArray())
                .anyMatch(each -> each instanceof MethodInsnNode call && call.owner.equals("java/lang/StackWalker"));
    }

    /** Whether an instruction would mean something else in another class. */
    static boolean needsOwnClass(AbstractInsnNode instruction, CallGraph calls) {
        if (instruction instanceof MethodInsnNode call) {
            Method callee = calls.declaration(call.owner, call.name + call.desc);
            return callee != null
                    ? needsOwnFrame(callee.code())
                    : ACTING_FOR_CALLER.stream().anyMatch(call.owner::startsWith)
                            || (call.owner.equals("java/lang/Class") && call.name.equals("newInstance"));
        }
        // A serialised lambda is read back by the class that made it.
        return instruction instanceof InvokeDynamicInsnNode dynamic
                && dynamic.bsm.getName().equals("altMetafactory");
    }
}
