package dev.stackmark.drivers.shrink;

import static org.objectweb.asm.Opcodes.ACC_PROTECTED;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;

import java.util.Collection;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;

/** Cuts compiled classes down to what their public interface needs. Classes and methods keep their names. */
public final class Shrinker {
    private final Program program;
    private final Predicate<String> isExported;
    private final Set<String> strings;

    /**
     * Removes the classes, methods and fields that cannot be reached.
     *
     * @param isExported given a binary class name, whether outside code may use the class if it is public
     */
    public Shrinker(Collection<byte[]> classFiles, Predicate<String> isExported) {
        this.program = new Program(classFiles);
        this.isExported = isExported;
        var reachability = new Reachability(program);
        for (ClassNode type : program.classes()) {
            if (isApi(type)) {
                reachability.enter(type, access -> (access & (ACC_PUBLIC | ACC_PROTECTED)) != 0);
            }
        }
        reachability.complete();
        reachability.prune();
        program.classes().forEach(type -> Attributes.forgetPruned(type, program));
        this.strings = reachability.strings();
    }

    /** Whether a string constant of the remaining code is this file name, or a path that ends in it. */
    public boolean names(String fileName) {
        return strings.stream().anyMatch(text -> text.equals(fileName) || text.endsWith("/" + fileName));
    }

    /** Makes the remaining classes smaller without changing what they do. */
    public void optimize() {
        for (ClassNode type : program.classes()) {
            Attributes.dropDebugData(type);
            if (!isApi(type)) {
                Attributes.dropDeclarations(type);
            }
        }
    }

    /** The class files, by their path in a jar. */
    public SortedMap<String, byte[]> classFiles() {
        SortedMap<String, byte[]> files = new TreeMap<>();
        for (ClassNode type : program.classes()) {
            var writer = new ClassWriter(0);
            type.accept(writer);
            files.put(type.name + ".class", writer.toByteArray());
        }
        return files;
    }

    private boolean isApi(ClassNode type) {
        return (type.access & ACC_PUBLIC) != 0
                && isExported.test(Type.getObjectType(type.name).getClassName());
    }
}
