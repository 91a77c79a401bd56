package dev.stackmark.shrinker.intermodule;

import static org.objectweb.asm.Opcodes.DLOAD;
import static org.objectweb.asm.Opcodes.DSTORE;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.LLOAD;
import static org.objectweb.asm.Opcodes.LSTORE;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicInterpreter;

/**
 * Narrows a method's frame by letting variables that are never live together share a slot. A variable here is a set of
 * points, each a slot just before an instruction, through which one value may flow.
 */
final class Slots {
    private record Edge(int from, int to, boolean thrown) {}

    private static final class Variable {
        final Set<Variable> rivals = new HashSet<>();
        int size = 1;
        int slot = -1;
    }

    private final MethodNode method;
    private final AbstractInsnNode[] code;
    private final List<Edge> edges = new ArrayList<>();
    private final BitSet[] live;

    /** A union-find forest of points. */
    private final int[] parent;

    private final Map<Integer, Variable> variables = new HashMap<>();

    private Slots(MethodNode method) {
        this.method = method;
        this.code = method.instructions.toArray();
        this.live = IntStream.range(0, code.length).mapToObj(i -> new BitSet()).toArray(BitSet[]::new);
        this.parent = IntStream.range(0, code.length * method.maxLocals).toArray();
    }

    /** Says whether the frame became narrower. If so, the method's stack map must be computed again. */
    static boolean pack(ClassNode owner, MethodNode method) throws AnalyzerException {
        if (method.instructions.size() == 0 || method.maxLocals == parameterSlots(method)) {
            return false;
        }
        var slots = new Slots(method);
        slots.followControl(owner);
        slots.findLiveSlots();
        slots.joinPoints();
        slots.findRivals();
        return slots.assign();
    }

    /** How many slots an instruction loads or stores. */
    static int sizeOf(AbstractInsnNode access) {
        int opcode = access.getOpcode();
        return opcode == LLOAD || opcode == DLOAD || opcode == LSTORE || opcode == DSTORE ? 2 : 1;
    }

    private static int parameterSlots(MethodNode method) {
        return (Type.getArgumentsAndReturnSizes(method.desc) >> 2)
                - ((method.access & Opcodes.ACC_STATIC) == 0 ? 0 : 1);
    }

    private void followControl(ClassNode owner) throws AnalyzerException {
        Set<Edge> found = new HashSet<>();
        new Analyzer<>(new BasicInterpreter()) {
            @Override
            protected void newControlFlowEdge(int from, int to) {
                found.add(new Edge(from, to, false));
            }

            @Override
            protected boolean newControlFlowExceptionEdge(int from, int to) {
                found.add(new Edge(from, to, true));
                return true;
            }
        }.analyze(owner.name, method);
        edges.addAll(found);
        edges.sort((one, other) -> other.from - one.from); // Liveness flows backwards.
    }

    private void findLiveSlots() {
        for (int i = 0; i < code.length; i++) {
            if (slotOf(i) >= 0 && !isStore(i)) {
                live[i].set(slotOf(i));
            }
            if (method.name.equals("<init>")) {
                live[i].set(0); // The verifier tells from this slot whether the object is initialised yet.
            }
        }
        for (boolean growing = true; growing; ) {
            growing = false;
            for (Edge edge : edges) {
                int before = live[edge.from].cardinality();
                live[edge.from].or(carried(edge));
                growing |= live[edge.from].cardinality() > before;
            }
        }
    }

    /** The live slots whose values pass along an edge unchanged. */
    private BitSet carried(Edge edge) {
        BitSet slots = (BitSet) live[edge.to].clone();
        if (isStore(edge.from) && !edge.thrown) {
            slots.clear(slotOf(edge.from));
        }
        return slots;
    }

    private void joinPoints() {
        for (Edge edge : edges) {
            carried(edge).stream().forEach(slot -> parent[root(edge.from, slot)] = root(edge.to, slot));
        }
    }

    private void findRivals() {
        for (Edge edge : edges) {
            if (isStore(edge.from)) {
                Variable stored = usedBy(edge.from);
                live[edge.to].stream().mapToObj(slot -> variable(edge.to, slot)).forEach(rival -> {
                    stored.rivals.add(rival);
                    rival.rivals.add(stored);
                });
            }
        }
    }

    /** Parameters stay where they arrive. Each other variable takes the lowest slot that no rival has. */
    private boolean assign() {
        Map<AbstractInsnNode, Variable> uses = new LinkedHashMap<>();
        for (int i = 0; i < code.length; i++) {
            if (slotOf(i) >= 0) {
                usedBy(i).size = sizeOf(code[i]);
                uses.put(code[i], usedBy(i));
            }
        }
        live[0].stream().forEach(slot -> variable(0, slot).slot = slot);
        int width = parameterSlots(method);
        for (Variable variable : uses.values()) {
            variable.slot = variable.slot < 0 ? lowestFreeSlot(variable) : variable.slot;
            width = Math.max(width, variable.slot + variable.size);
        }
        if (width >= method.maxLocals) {
            return false;
        }
        uses.forEach(Slots::renumber);
        method.maxLocals = width;
        method.localVariables = null;
        method.visibleLocalVariableAnnotations = null;
        return true;
    }

    private static int lowestFreeSlot(Variable variable) {
        var taken = new BitSet();
        for (Variable rival : variable.rivals) {
            if (rival.slot >= 0) {
                taken.set(Math.max(0, rival.slot - variable.size + 1), rival.slot + rival.size);
            }
        }
        return taken.nextClearBit(0);
    }

    private static void renumber(AbstractInsnNode instruction, Variable variable) {
        if (instruction instanceof VarInsnNode access) {
            access.var = variable.slot;
        } else {
            ((IincInsnNode) instruction).var = variable.slot;
        }
    }

    private Variable usedBy(int index) {
        return variable(isStore(index) ? index + 1 : index, slotOf(index));
    }

    private Variable variable(int index, int slot) {
        return variables.computeIfAbsent(root(index, slot), point -> new Variable());
    }

    private int root(int index, int slot) {
        int point = index * method.maxLocals + slot;
        while (parent[point] != point) {
            parent[point] = parent[parent[point]];
            point = parent[point];
        }
        return point;
    }

    private int slotOf(int index) {
        return code[index] instanceof VarInsnNode access
                ? access.var
                : code[index] instanceof IincInsnNode increment ? increment.var : -1;
    }

    private boolean isStore(int index) {
        return code[index] instanceof VarInsnNode access && access.getOpcode() >= ISTORE;
    }
}
