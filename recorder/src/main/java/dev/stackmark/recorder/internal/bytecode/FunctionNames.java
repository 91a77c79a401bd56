package dev.stackmark.recorder.internal.bytecode;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.objectweb.asm.Type;

/** Spells a method as frame logs do: {@code demo.Tree.height(Node,int[])}. */
final class FunctionNames {
    private FunctionNames() {}

    static String of(String owner, String name, String descriptor) {
        return Arrays.stream(Type.getArgumentTypes(descriptor))
                .map(FunctionNames::simpleName)
                .collect(Collectors.joining(",", owner.replace('/', '.') + '.' + name + '(', ")"));
    }

    private static String simpleName(Type type) {
        String name = type.getClassName();
        String unqualified = name.substring(name.lastIndexOf('.') + 1);
        String innermost = unqualified.substring(unqualified.lastIndexOf('$') + 1);
        return !innermost.isEmpty() && Character.isLetter(innermost.charAt(0)) ? innermost : unqualified;
    }
}
