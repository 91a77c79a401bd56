package dev.stackmark.shrinker.intermodule;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;

/** The parts of a class file that describe its code. */
final class Attributes {
    private Attributes() {}

    /** Makes a class stop listing classes and members that are gone. */
    static void forgetPruned(ClassNode type, Program program) {
        String ownPrefix = type.name.substring(0, type.name.indexOf('/') + 1);
        type.innerClasses.removeIf(inner -> inner.name.startsWith(ownPrefix) && program.find(inner.name) == null);
        type.nestMembers = surviving(type.nestMembers, program);
        type.permittedSubclasses = surviving(type.permittedSubclasses, program);
        if (type.recordComponents != null) {
            type.recordComponents.removeIf(
                    component -> type.fields.stream().noneMatch(field -> field.name.equals(component.name)));
        }
    }

    private static @Nullable List<String> surviving(@Nullable List<String> names, Program program) {
        return names == null
                ? null
                : names.stream().filter(name -> program.find(name) != null).toList();
    }

    /** Drops what only debuggers and checkers read. Each method's first line stays, for traces and frame logs. */
    static void dropDebugData(ClassNode type) {
        type.visibleAnnotations = null;
        type.invisibleAnnotations = null;
        type.visibleTypeAnnotations = null;
        for (FieldNode field : type.fields) {
            field.visibleTypeAnnotations = null;
        }
        for (MethodNode method : type.methods) {
            keepLines(method, 1);
            method.localVariables = null;
            method.parameters = null;
            method.visibleAnnotations = null;
            method.visibleTypeAnnotations = null;
            method.visibleLocalVariableAnnotations = null;
            method.instructions.forEach(instruction -> instruction.visibleTypeAnnotations = null);
        }
    }

    /** Drops what a stack trace shows beside a method's name. */
    static void dropSourcePositions(ClassNode type) {
        type.sourceFile = null;
        type.methods.forEach(method -> keepLines(method, 0));
    }

    private static void keepLines(MethodNode method, int count) {
        Stream.of(method.instructions.toArray())
                .filter(LineNumberNode.class::isInstance)
                .skip(count)
                .forEach(method.instructions::remove);
    }

    /** Drops what only {@code javac} and reflection read, from a class that no outside code is compiled against. */
    static void dropDeclarations(ClassNode type) {
        type.signature = null;
        type.outerClass = null;
        type.permittedSubclasses = null;
        type.innerClasses.clear();
        if (type.recordComponents != null) {
            type.recordComponents.clear();
        }
        type.fields.forEach(field -> field.signature = null);
        for (MethodNode method : type.methods) {
            method.signature = null;
            method.exceptions.clear();
        }
    }
}
