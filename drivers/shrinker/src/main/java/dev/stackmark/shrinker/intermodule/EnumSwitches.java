package dev.stackmark.shrinker.intermodule;

import static org.objectweb.asm.Opcodes.ACC_ENUM;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.IALOAD;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;

/**
 * Makes a switch over one of the program's enums use the ordinal itself. In case an enum is recompiled alone,
 * {@code javac} goes through a table in a class of its own; a whole program has no need of those classes.
 */
final class EnumSwitches {
    private static final String TABLE_PREFIX = "$SwitchMap$";

    /** For each table, the ordinal behind each case number: the first is that of case 1. */
    private final Map<String, List<Integer>> tables = new HashMap<>();

    private EnumSwitches() {}

    static void simplify(Program program) {
        var switches = new EnumSwitches();
        for (ClassNode type : program.classes()) {
            MethodNode initializer = Program.declared(type, "<clinit>()V");
            if (initializer != null && type.fields.stream().anyMatch(field -> field.name.startsWith(TABLE_PREFIX))) {
                switches.readTables(initializer, program);
            }
        }
        program.classes().forEach(type -> type.methods.forEach(method -> switches.rewrite(method.instructions)));
    }

    /** The initializer is a row of {@code table[Enum.CONSTANT.ordinal()] = n}, with n counting up from 1. */
    private void readTables(MethodNode initializer, Program program) {
        for (AbstractInsnNode instruction : initializer.instructions) {
            if (isTableLoad(instruction) && instruction.getNext() instanceof FieldInsnNode constant) {
                ClassNode type = program.find(constant.owner);
                if (type != null) {
                    int ordinal = type.fields.stream()
                            .filter(field -> (field.access & ACC_ENUM) != 0)
                            .map(field -> field.name)
                            .toList()
                            .indexOf(constant.name);
                    tables.computeIfAbsent(tableName(instruction), first -> new ArrayList<>())
                            .add(ordinal);
                }
            }
        }
    }

    /** Code with a branch between the table and the switch is left alone, as its frames count on the table. */
    private void rewrite(InsnList code) {
        AbstractInsnNode load = null;
        for (AbstractInsnNode instruction : code.toArray()) {
            if (isTableLoad(instruction)) {
                load = instruction;
            } else if (instruction.getType() == AbstractInsnNode.FRAME) {
                load = null;
            } else if (load != null && looksUpCase(instruction)) {
                List<Integer> ordinals = tables.get(tableName(load));
                if (ordinals != null) {
                    code.set(instruction.getNext(), byOrdinal(instruction.getNext(), ordinals));
                    code.remove(instruction);
                    code.remove(load);
                }
                load = null;
            }
        }
    }

    private static AbstractInsnNode byOrdinal(AbstractInsnNode old, List<Integer> ordinals) {
        SortedMap<Integer, LabelNode> cases = new TreeMap<>();
        LabelNode otherwise;
        if (old instanceof TableSwitchInsnNode table) {
            otherwise = table.dflt;
            for (int number = table.min; number <= table.max; number++) {
                cases.put(ordinals.get(number - 1), table.labels.get(number - table.min));
            }
        } else {
            var lookup = (LookupSwitchInsnNode) old;
            otherwise = lookup.dflt;
            for (int i = 0; i < lookup.keys.size(); i++) {
                cases.put(ordinals.get(lookup.keys.get(i) - 1), lookup.labels.get(i));
            }
        }
        int first = cases.isEmpty() ? 0 : cases.firstKey();
        int last = cases.isEmpty() ? 0 : cases.lastKey();
        LabelNode[] targets = IntStream.rangeClosed(first, last)
                .mapToObj(ordinal -> cases.getOrDefault(ordinal, otherwise))
                .toArray(LabelNode[]::new);
        return new TableSwitchInsnNode(first, last, otherwise, targets);
    }

    private static boolean looksUpCase(AbstractInsnNode instruction) {
        AbstractInsnNode next = instruction.getNext();
        return instruction.getOpcode() == IALOAD
                && instruction.getPrevious() instanceof MethodInsnNode call
                && call.name.equals("ordinal")
                && (next instanceof TableSwitchInsnNode || next instanceof LookupSwitchInsnNode);
    }

    private static boolean isTableLoad(AbstractInsnNode instruction) {
        return instruction.getOpcode() == GETSTATIC && ((FieldInsnNode) instruction).name.startsWith(TABLE_PREFIX);
    }

    private static String tableName(AbstractInsnNode load) {
        var field = (FieldInsnNode) load;
        return field.owner + "." + field.name;
    }
}
