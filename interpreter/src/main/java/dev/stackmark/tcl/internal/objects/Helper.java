package dev.stackmark.tcl.internal.objects;

import dev.stackmark.tcl.internal.runtime.CallFrame;
import dev.stackmark.tcl.internal.runtime.Command;
import dev.stackmark.tcl.internal.runtime.CommandEntry;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.Names;
import dev.stackmark.tcl.internal.runtime.Namespace;
import dev.stackmark.tcl.internal.runtime.RewrittenName;
import dev.stackmark.tcl.internal.runtime.Usage;
import dev.stackmark.tcl.internal.value.Choices;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The commands of {@code ::oo::Helpers}, which is on the path of every object's namespace. */
enum Helper implements Command {
    NEXT,
    NEXTTO,
    SELF,
    CALLBACK,
    CLASSVARIABLE,
    LINK,
    MYCLASS,
    MYMETHOD;

    private static final Choices SELF_SUBCOMMANDS = new Choices(
            "subcommand", "call", "caller", "class", "filter", "method", "namespace", "next", "object", "target");

    private final String word = name().toLowerCase(Locale.ROOT);

    static void install(Namespace helpers) {
        for (Helper helper : values()) {
            helpers.define(helper.word, helper);
        }
    }

    @Override
    public EvalOutcome invoke(Interp interp, Value[] args) {
        if (isNewer()) {
            return invokeNewer(interp, args);
        }
        MethodCall call = currentCall(interp, args);
        if (this == SELF) {
            return args.length == 1 ? call.self().name() : self(call, args);
        }
        MethodCall next = this == NEXT ? call.at(call.position + 1, args, 1) : nextTo(call, args);
        return new FrameShift(callerOf(interp.frame()), next);
    }

    /** Whether Tcl 8.6 lacks the command. */
    private boolean isNewer() {
        return this != NEXT && this != NEXTTO && this != SELF;
    }

    /** Code written for Tcl 8.6 may have a global command named like a newer helper, and its methods must reach that. */
    private @Nullable CommandEntry shadowed(Interp interp, Value name) {
        CommandEntry global =
                isNewer() && name.is(word) ? interp.global().commands().get(word) : null;
        return global == null || global.origin().is(Helper.class) ? null : global;
    }

    /** The command that {@code name} was found to mean, or the global one that it {@link #shadowed}. */
    static @Nullable CommandEntry unshadowed(@Nullable CommandEntry found, Value name) {
        CommandEntry global = found != null && found.is(Helper.class)
                ? ((Helper) found.command()).shadowed(found.namespace().interp, name)
                : null;
        return global == null ? found : global;
    }

    static EvalOutcome callClassOf(Instance object, Value[] words) {
        return object.type().owner().callOf(words, Chain.INTERNAL).start();
    }

    private EvalOutcome invokeNewer(Interp interp, Value[] args) {
        CommandEntry global = shadowed(interp, args[0]);
        if (global != null) {
            return interp.invoke(args).of(global);
        }
        return switch (this) {
            case CLASSVARIABLE -> classVariable(currentCall(interp, args), args);
            case LINK -> link(interp.namespace(), args);
            case MYCLASS -> callClassOf(currentObject(interp, args), args);
            default -> {
                Usage.check(args, 1, 1, Integer.MAX_VALUE, "method ?arg ...?");
                yield ListValue.ofStrings(interp.namespace().qualify("my")).plus(args, 1);
            }
        };
    }

    private static MethodCall currentCall(Interp interp, Value[] args) {
        if (interp.frame().owner() instanceof ScriptedCall running) {
            return running.call;
        }
        throw Errors.of(args[0] + " may only be called from inside a method", "CONTEXT_REQUIRED");
    }

    /** Unlike {@link #currentCall}, this also serves a callback that merely runs in the object's namespace. */
    private static Instance currentObject(Interp interp, Value[] args) {
        Instance object = Instance.owning(interp.namespace());
        return object != null ? object : currentCall(interp, args).self();
    }

    private static CallFrame callerOf(CallFrame frame) {
        return Objects.requireNonNull(frame.atLevel(frame.level() - 1));
    }

    private static MethodCall nextTo(MethodCall call, Value[] args) {
        Usage.check(args, 1, 1, Integer.MAX_VALUE, "class ?arg...?");
        ObjectClass wanted = call.self().system.require(args[1]).asClass();
        if (wanted == null) {
            throw Errors.of("\"" + args[1] + "\" is not a class", "CLASS_REQUIRED");
        }
        Chain.Link[] links = call.chain.links;
        int found = links.length - 1;
        while (found >= 0 && (links[found].filterDeclarer() != null || links[found].method().declarer != wanted)) {
            found--;
        }
        if (found < 0) {
            throw Errors.of(
                    call.kind() + " has no non-filter implementation by \"" + args[1] + "\"", "CLASS_NOT_THERE");
        }
        if (found <= call.position) {
            throw Errors.of(
                    call.kind() + " implementation by \"" + args[1] + "\" not reachable from here",
                    "CLASS_NOT_REACHABLE");
        }
        return call.at(found, args, 2);
    }

    private static Value self(MethodCall call, Value[] args) {
        Usage.check(args, 1, 1, 1, "subcommand");
        return switch (SELF_SUBCOMMANDS.match(args[1])) {
            case "call" -> ListValue.of(call.chain.describe(), Value.of(call.position));
            case "caller" -> caller(callerOf(call.interp().frame()));
            case "class" -> declaringClass(call).name();
            case "filter" -> {
                Definitions declarer = filterDeclarer(call);
                yield ListValue.of(declarer.owner().name(), Value.of(declarer.kind()), Value.of(call.methodName()));
            }
            case "method" -> Value.of(call.methodName());
            case "namespace" -> Value.of(call.self().namespace().fullName());
            case "next" ->
                call.hasNext() ? call.chain.links[call.position + 1].method().describe() : Value.empty();
            case "target" -> target(call);
            default -> call.self().name();
        };
    }

    private static Value caller(CallFrame frame) {
        if (!(frame.owner() instanceof ScriptedCall running)) {
            throw Errors.of("caller is not an object", "CONTEXT_REQUIRED");
        }
        Method method = running.call.method();
        return ListValue.of(method.declarer.owner().name(), running.call.self().name(), Value.of(method.name));
    }

    private static Instance declaringClass(MethodCall call) {
        Definitions declarer = call.method().declarer;
        if (declarer == declarer.owner().ownIfAny()) {
            throw Errors.of("method not defined by a class", "UNMATCHED_CONTEXT");
        }
        return declarer.owner();
    }

    private static Definitions filterDeclarer(MethodCall call) {
        Definitions declarer = call.link.filterDeclarer();
        if (declarer == null) {
            throw Errors.of("not inside a filtering context", "UNMATCHED_CONTEXT");
        }
        return declarer;
    }

    private static Value target(MethodCall call) {
        filterDeclarer(call);
        int position = call.position;
        while (call.chain.links[position].filterDeclarer() != null) {
            position++;
        }
        return call.chain.links[position].method().describe();
    }

    private static Value classVariable(MethodCall call, Value[] args) {
        Usage.check(args, 1, 1, Integer.MAX_VALUE, "name ?name ...?");
        Namespace shared = declaringClass(call).namespace();
        for (int i = 1; i < args.length; i++) {
            CoreMethod.link(call.interp().frame(), shared, args[i], args[i].toString());
        }
        return Value.empty();
    }

    private static Value link(Namespace namespace, Value[] args) {
        Instance object = currentObject(namespace.interp, args);
        for (int i = 1; i < args.length; i++) {
            ListValue names = args[i].toList();
            if (names.size() != 1 && names.size() != 2) {
                throw new TclException(
                        "bad link description; must only have one or two elements", "TCLOO", "CMDLINK", "FORMAT");
            }
            String command = names.get(0).toString();
            ListValue prefix = ListValue.of(Value.of("my"), names.get(names.size() - 1));
            CommandEntry entry = namespace
                    .createHolderOf(command)
                    .define(
                            Names.tail(command),
                            (interp, words) -> object.callOf(RewrittenName.rewrite(words, 1, prefix), Chain.INTERNAL)
                                    .start());
            if (entry.namespace() != object.namespace()) {
                object.namespace().onDelete(entry::delete);
            }
        }
        return Value.empty();
    }
}
