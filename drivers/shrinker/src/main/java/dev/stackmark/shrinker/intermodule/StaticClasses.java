package dev.stackmark.shrinker.intermodule;

import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNCHRONIZED;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.tree.ClassNode;

/** Classes that are only a home for static methods. Those of a package can share a file, and so a constant pool. */
final class StaticClasses {
    private StaticClasses() {}

    /** Those with no state, no instances and no use as a type, so that nothing depends on which class they are. */
    static List<ClassNode> in(Program program) {
        String uses = program.classes().stream()
                .flatMap(type -> Stream.concat(
                        Stream.of("L" + type.superName + ";"),
                        type.methods.stream().map(method -> method.desc)))
                .distinct()
                .collect(Collectors.joining());
        return program.classes().stream()
                .filter(type -> hasOnlyStaticMethods(type) && !uses.contains("L" + type.name + ";"))
                .toList();
    }

    private static boolean hasOnlyStaticMethods(ClassNode type) {
        return (type.access & ACC_INTERFACE) == 0
                && type.superName.equals("java/lang/Object")
                && type.interfaces.isEmpty()
                && type.nestHostClass == null
                && type.fields.isEmpty()
                && !type.methods.isEmpty()
                && type.methods.stream()
                        .allMatch(method -> (method.access & (ACC_STATIC | ACC_SYNCHRONIZED)) == ACC_STATIC
                                && !method.name.equals("<clinit>"));
    }

    /** Joins two classes that were given the same name. */
    static ClassNode merge(ClassNode host, ClassNode guest) {
        host.access |= guest.access & ACC_PUBLIC;
        host.methods.addAll(guest.methods);
        if (guest.nestMembers != null) {
            List<String> members = new ArrayList<>(host.nestMembers == null ? List.of() : host.nestMembers);
            members.addAll(guest.nestMembers);
            host.nestMembers = members;
        }
        return host;
    }
}
