package dev.stackmark.tcl.internal.stacks;

import dev.stackmark.tcl.internal.runtime.Command;
import dev.stackmark.tcl.internal.runtime.CommandEntry;
import dev.stackmark.tcl.internal.runtime.Ensemble;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.Names;
import dev.stackmark.tcl.internal.runtime.Namespace;
import dev.stackmark.tcl.internal.runtime.Usage;
import dev.stackmark.tcl.internal.value.Choices;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.Index;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import dev.stackmark.tcl.struct.CellStack;
import java.util.Collections;
import java.util.List;

/** One stack of {@code struct::stack} 2. Its methods list cells with the topmost first. */
public final class StackCommand implements Command {
    private static final Choices CLASS_METHODS = new Choices("method", "create", "new");
    private static final Choices METHODS = new Choices(
            "method", "at", "bottom", "clear", "destroy", "get", "pop", "push", "rotate", "size", "top", "trim",
            "trim*");

    private final CellStack<Value> stack = new CellStack<>();
    private final CommandEntry entry;

    private StackCommand(Namespace holder, String name) {
        this.entry = holder.define(name, this);
    }

    /** Defines {@code ::struct::stack}, and the ensemble that lets it be written {@code struct stack}. */
    public static Value install(Interp interp) {
        Namespace global = interp.global();
        Namespace struct = global.findOrCreate("struct");
        struct.define("stack", new Factory());
        if (!struct.isExported("stack")) {
            struct.setExports(struct.exports().plus(Value.of("stack")));
        }
        if (global.commands().get("struct") == null) {
            Ensemble.create(struct, global, "struct");
        }
        return Value.empty();
    }

    private static final class Factory implements Command {
        private long made;

        @Override
        public EvalOutcome invoke(Interp interp, Value[] args) {
            Usage.check(args, 1, 1, Integer.MAX_VALUE, "method ?arg ...?");
            boolean named = CLASS_METHODS.match(args[1]).equals("create");
            Usage.check(args, 2, named ? 1 : 0, named ? 1 : 0, named ? "name" : "");
            String name = named ? args[2].toString() : freeName(interp.global());
            Namespace holder = interp.namespace().createHolderOf(name);
            String tail = Names.tail(name);
            if (tail.isEmpty()) {
                throw failure("stack name must not be empty", "NAME");
            }
            if (holder.commands().get(tail) != null) {
                throw failure(
                        "command \"" + holder.qualify(tail) + "\" already exists, unable to create stack", "NAME");
            }
            return Value.of(new StackCommand(holder, tail).entry.fullName());
        }

        private String freeName(Namespace global) {
            do {
                made++;
            } while (global.commands().get("stack" + made) != null);
            return "::stack" + made;
        }
    }

    @Override
    public EvalOutcome invoke(Interp interp, Value[] args) {
        Usage.check(args, 1, 1, Integer.MAX_VALUE, "method ?arg ...?");
        String method = METHODS.match(args[1]);
        return switch (method) {
            case "at" -> at(args);
            case "bottom", "pop", "top" -> take(method, args);
            case "push" -> push(args);
            case "rotate" -> rotate(args);
            case "trim", "trim*" -> trim(args, method.equals("trim"));
            default -> withoutArguments(method, args);
        };
    }

    private Value withoutArguments(String method, Value[] args) {
        Usage.check(args, 2, 0, 0, "");
        if (method.equals("size")) {
            return Value.of(stack.size());
        } else if (method.equals("get")) {
            return listOf(0, stack.size());
        }
        stack.clear();
        if (method.equals("destroy")) {
            entry.delete();
        }
        return Value.empty();
    }

    private Value at(Value[] args) {
        Usage.check(args, 2, 1, 1, "index");
        int index = Index.resolve(args[2], stack.size() - 1);
        if (index < 0 || index >= stack.size()) {
            throw failure("index \"" + args[2] + "\" out of range", "INDEX");
        }
        return stack.at(index);
    }

    private Value take(String method, Value[] args) {
        Usage.check(args, 2, 0, 1, "?count?");
        int count = available(args.length == 3 ? args[2] : Value.of(1));
        int first = method.equals("bottom") ? stack.size() - count : 0;
        Value taken = count == 1 ? stack.at(first) : listOf(first, count);
        if (method.equals("pop")) {
            stack.pop(count);
        }
        return taken;
    }

    private Value push(Value[] args) {
        Usage.check(args, 2, 1, Integer.MAX_VALUE, "item ?item ...?");
        for (int i = 2; i < args.length; i++) {
            stack.push(args[i]);
        }
        return Value.empty();
    }

    private Value rotate(Value[] args) {
        Usage.check(args, 2, 2, 2, "count steps");
        int count = available(args[2]);
        stack.rotate(count, (int) (args[3].toLong() % count));
        return Value.empty();
    }

    private Value trim(Value[] args, boolean givesRemoved) {
        Usage.check(args, 2, 0, 1, "?newsize?");
        long wanted = args.length == 3 ? args[2].toLong() : 0;
        if (wanted < 0) {
            throw failure("invalid size " + wanted, "SIZE");
        }
        int excess = (int) Math.max(0, stack.size() - wanted);
        Value removed = listOf(0, givesRemoved ? excess : 0);
        stack.pop(excess);
        return removed;
    }

    private int available(Value count) {
        long wanted = count.toLong();
        if (wanted < 1) {
            throw failure("invalid item count " + count, "COUNT");
        }
        if (wanted > stack.size()) {
            throw failure("insufficient items on stack to fill request", "UNDERFLOW");
        }
        return (int) wanted;
    }

    private ListValue listOf(int first, int count) {
        List<Value> cells = stack.slice(first, count);
        Collections.reverse(cells);
        return ListValue.of(cells);
    }

    private static TclException failure(String message, String cause) {
        return new TclException(message, "STRUCT", "STACK", cause);
    }
}
