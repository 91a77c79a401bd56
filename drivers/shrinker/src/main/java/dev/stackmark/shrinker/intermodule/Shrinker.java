package dev.stackmark.shrinker.intermodule;

import static org.objectweb.asm.Opcodes.ACC_PROTECTED;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.tree.ClassNode;

/** Cuts compiled classes down to what their public interface needs. */
public final class Shrinker {
    private final Program program;
    private final Predicate<String> isExported;
    private final Set<String> strings;
    private final ShortNames names;

    /**
     * Removes the classes, methods and fields that cannot be reached.
     *
     * @param isExported given a binary class name, whether outside code may use the class if it is public
     */
    public Shrinker(Collection<byte[]> classFiles, Predicate<String> isExported) {
        this.program = new Program(classFiles);
        this.isExported = isExported;
        EnumSwitches.simplify(program);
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
        this.names = new ShortNames(program, type -> isApi(type) || strings.contains(binaryName(type.name)));
    }

    /** Whether a string constant of the remaining code is this file name, or a path that ends in it. */
    public boolean names(String fileName) {
        return strings.stream().anyMatch(text -> text.equals(fileName) || text.endsWith("/" + fileName));
    }

    /** Makes the remaining classes smaller, without changing what they do or the names in a stack trace. */
    public void optimize() {
        names.shortenFields();
        for (ClassNode type : program.classes()) {
            Attributes.dropDebugData(type);
            if (!isApi(type)) {
                Attributes.dropDeclarations(type);
            }
        }
    }

    /** Gives up readable stack traces for size. The paths of the program's resources keep their packages in place. */
    public void dropSymbols(Set<String> resources) {
        names.shortenMethods();
        names.shortenClasses(resources);
        names.joinStaticClasses();
        program.classes().forEach(Attributes::dropSourcePositions);
    }

    /** The binary name that each class has in the sources, by the one it has now. */
    public Map<String, String> sourceNames() {
        return program.classes().stream()
                .collect(Collectors.toMap(
                        type -> binaryName(names.map(type.name)),
                        type -> binaryName(type.name),
                        (first, joined) -> first.replaceFirst("[^.]+$", "(static methods)")));
    }

    /** The class files, by their path in a jar. */
    public SortedMap<String, byte[]> classFiles() {
        Map<String, ClassNode> classes = new HashMap<>();
        for (ClassNode type : program.classes()) {
            var renamed = new ClassNode();
            type.accept(new ClassRemapper(renamed, names));
            classes.merge(renamed.name, renamed, StaticClasses::merge);
        }
        SortedMap<String, byte[]> files = new TreeMap<>();
        classes.forEach((name, type) -> files.put(name + ".class", ClassFiles.write(type)));
        return files;
    }

    private boolean isApi(ClassNode type) {
        return (type.access & ACC_PUBLIC) != 0 && isExported.test(binaryName(type.name));
    }

    private static String binaryName(String internalName) {
        return internalName.replace('/', '.');
    }
}
