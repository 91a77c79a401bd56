package dev.stackmark.shrinker.intermodule;

import static org.objectweb.asm.Opcodes.ACC_ENUM;
import static org.objectweb.asm.Opcodes.ACC_INTERFACE;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/** Chooses names of a letter or two for what nothing outside the program knows by name. */
final class ShortNames extends Remapper {
    private final Program program;
    private final Predicate<ClassNode> isKnown;
    private final Map<String, String> classes = new HashMap<>();
    private final Map<String, String> fields = new HashMap<>();
    private final Map<String, String> methods = new HashMap<>();
    private final Map<String, Integer> counters = new HashMap<>();

    /** A known class keeps its name and those of its members. */
    ShortNames(Program program, Predicate<ClassNode> isKnown) {
        super(Opcodes.ASM9);
        this.program = program;
        this.isKnown = isKnown;
    }

    /** Numbers a class's fields after those it inherits, so that none hides another. */
    void shortenFields() {
        for (ClassNode type : program.classes()) {
            if (isKnown.test(type) || (type.access & ACC_INTERFACE) != 0) {
                continue;
            }
            int number = program.lineage(type.superName).stream()
                    .mapToInt(above -> above.fields.size())
                    .sum();
            for (FieldNode field : type.fields) {
                if ((field.access & ACC_ENUM) == 0) { // An enum's constant pool has these names anyway.
                    fields.put(type.name + "." + field.name, memberName(number++));
                }
            }
        }
    }

    /** Methods that were alike in name and descriptor stay alike, so overriding is as it was. */
    void shortenMethods() {
        Set<String> fixed = new HashSet<>();
        for (ClassNode type : program.classes()) {
            program.supertypes(type.name).stream()
                    .filter(above -> program.find(above) == null)
                    .forEach(above -> fixed.addAll(program.jdkMethods(above)));
            if (isKnown.test(type)) {
                program.lineage(type.name)
                        .forEach(above -> above.methods.forEach(method -> fixed.add(method.name + method.desc)));
            }
            fixed.add(Program.enumValues(type));
        }
        for (ClassNode type : program.classes()) {
            for (MethodNode method : type.methods) {
                String signature = method.name + method.desc;
                if (!method.name.startsWith("<") && !fixed.contains(signature)) {
                    methods.computeIfAbsent(signature, first -> memberName(next(method.desc)));
                }
            }
        }
    }

    /** Gives a package's static classes one name, and their methods names that differ. Call this last. */
    void joinStaticClasses() {
        Map<String, String> hosts = new HashMap<>();
        for (ClassNode type : StaticClasses.in(program)) {
            if (!isKnown.test(type)) {
                String host = hosts.computeIfAbsent(packageOf(type.name), first -> map(type.name));
                classes.put(type.name, host);
                for (MethodNode method : type.methods) {
                    methods.put(type.name + "." + method.name + method.desc, memberName(next(host + method.desc)));
                }
            }
        }
    }

    /** Packages stay apart, so access is as it was. Those with a known class or with resources stay where they are. */
    void shortenClasses(Set<String> resources) {
        Map<String, String> packages = new HashMap<>();
        resources.forEach(path -> packages.put(packageOf(path), packageOf(path)));
        program.classes().stream()
                .filter(isKnown)
                .forEach(type -> packages.put(packageOf(type.name), packageOf(type.name)));
        for (ClassNode type : program.classes()) {
            if (!isKnown.test(type)) {
                String home = packages.computeIfAbsent(packageOf(type.name), first -> "t" + shortName(next("")) + "/");
                classes.put(type.name, home + shortName(next(home)));
            }
        }
    }

    @Override
    public String map(String internalName) {
        return classes.getOrDefault(internalName, internalName);
    }

    @Override
    public String mapFieldName(String owner, String name, String descriptor) {
        return program.lineage(owner).stream()
                .filter(type -> type.fields.stream().anyMatch(field -> field.name.equals(name)))
                .findFirst()
                .map(type -> fields.getOrDefault(type.name + "." + name, name))
                .orElse(name);
    }

    @Override
    public String mapMethodName(String owner, String name, String descriptor) {
        String signature = name + descriptor;
        String joined = methods.get(owner + "." + signature);
        if (joined != null) {
            return joined;
        }
        boolean isOurs = program.lineage(owner).stream().anyMatch(type -> Program.declared(type, signature) != null);
        return isOurs ? methods.getOrDefault(signature, name) : name;
    }

    private int next(String scope) {
        return counters.merge(scope, 1, Integer::sum) - 1;
    }

    /** In capitals, to stay clear of real names such as {@code of} and {@code id}. */
    private static String memberName(int number) {
        return shortName(number).toUpperCase(Locale.ROOT);
    }

    private static String shortName(int number) {
        return Integer.toString(number, Character.MAX_RADIX);
    }

    private static String packageOf(String path) {
        return path.substring(0, path.lastIndexOf('/') + 1);
    }
}
