package dev.stackmark.tcl.internal.objects;

import dev.stackmark.tcl.internal.runtime.CallFrame;
import dev.stackmark.tcl.internal.runtime.EngineTask;
import dev.stackmark.tcl.internal.runtime.Names;
import dev.stackmark.tcl.internal.runtime.Namespace;
import dev.stackmark.tcl.internal.runtime.Variable;
import dev.stackmark.tcl.internal.runtime.VariableName;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.Lists;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.util.List;

/** The methods of {@code oo::object} and {@code oo::class}. */
enum CoreMethod implements Behaviour {
    DESTROY("destroy"),
    EVAL("eval"),
    UNKNOWN("unknown"),
    VARIABLE("variable"),
    VARNAME("varname"),
    CLONED("<cloned>"),
    CREATE("create"),
    NEW("new"),
    CREATE_WITH_NAMESPACE("createWithNamespace"),
    CLASS_CONSTRUCTOR("oo::class constructor");

    private final String word;

    CoreMethod(String word) {
        this.word = word;
    }

    static void install(ObjectSystem system) {
        for (CoreMethod method : List.of(DESTROY, EVAL, UNKNOWN, VARIABLE, VARNAME, CLONED)) {
            system.rootClass.define(method.word, method == DESTROY ? Visibility.PUBLIC : Visibility.UNEXPORTED, method);
        }
        ObjectClass classes = system.classOfClasses;
        classes.define(CREATE.word, Visibility.PUBLIC, CREATE);
        classes.define(NEW.word, Visibility.PUBLIC, NEW);
        classes.define(CREATE_WITH_NAMESPACE.word, Visibility.UNEXPORTED, CREATE_WITH_NAMESPACE);
        classes.setConstructor(CLASS_CONSTRUCTOR);
        classes.owner().own().setVisibility(NEW.word, Visibility.UNEXPORTED);
    }

    @Override
    public String type() {
        return "core method: \"" + word + "\"";
    }

    @Override
    public EvalOutcome run(MethodCall call) {
        return switch (this) {
            case DESTROY -> destroy(call);
            case EVAL -> eval(call);
            case UNKNOWN -> throw unknown(call);
            case VARIABLE -> variable(call);
            case VARNAME -> varname(call);
            case CLONED -> CopyCommand.copyContents(call);
            case CREATE -> create(call, 1, "objectName ?arg ...?");
            case NEW -> create(call, 0, "");
            case CREATE_WITH_NAMESPACE -> create(call, 2, "objectName namespaceName ?arg ...?");
            case CLASS_CONSTRUCTOR -> defineClass(call);
        };
    }

    /** Unlike any other way to go, this lets the destructors yield, and gives their outcome to the caller. */
    private static EvalOutcome destroy(MethodCall call) {
        call.checkArguments(0, 0, "");
        Instance object = call.self();
        MethodCall destructors = object.takeDestructors();
        return destructors == null
                ? Destruction.of(object, Value.empty())
                : EngineTask.then(destructors.attempt(), outcome -> Destruction.of(object, outcome));
    }

    private static EvalOutcome eval(MethodCall call) {
        call.checkArguments(1, Integer.MAX_VALUE, "arg ?arg ...?");
        Value script = call.argumentCount() == 1 ? call.argument(0) : Lists.concat(call.words(), call.firstArgument());
        CallFrame frame = new CallFrame(call.self().namespace(), call.words());
        return EngineTask.then(call.interp().eval(script, frame), outcome -> {
            if (outcome instanceof TclException error) {
                error.addLineContext(
                        "in \"" + (isInternal(call) ? "my" : call.self().name()) + " eval\" script");
            }
            frame.close();
            return outcome;
        });
    }

    private static boolean isInternal(MethodCall call) {
        return (call.chain.mode & Chain.INTERNAL) != 0;
    }

    private static TclException unknown(MethodCall call) {
        call.checkArguments(1, Integer.MAX_VALUE, "method ?arg ...?");
        String wanted = call.argument(0).toString();
        Definitions caller = ScriptedCall.declarerIn(call.interp().frame());
        List<String> names = call.self().chains().methodNames(isInternal(call), caller);
        if (names.isEmpty()) {
            String methods = isInternal(call) ? "methods" : "visible methods";
            return Errors.lookup("object \"" + call.self().name() + "\" has no " + methods, "METHOD", wanted);
        }
        String last = names.remove(names.size() - 1);
        String choices = names.isEmpty() ? last : String.join(", ", names) + " or " + last;
        return Errors.lookup("unknown method \"" + wanted + "\": must be " + choices, "METHOD", wanted);
    }

    private static Value variable(MethodCall call) {
        CallFrame frame = call.interp().frame();
        for (int i = 0; i < call.argumentCount(); i++) {
            Value name = call.argument(i);
            link(frame, call.self().namespace(), name, storedName(call, name.toString()));
        }
        return Value.empty();
    }

    /** Makes {@code name} in the frame stand for a variable of the namespace. */
    static void link(CallFrame frame, Namespace namespace, Value name, String target) {
        VariableName local = VariableName.of(name);
        if (local.isQualified()) {
            throw new TclException(
                    "variable name \"" + name + "\" illegal: must not contain namespace separator",
                    "TCL",
                    "UPVAR",
                    "INVERTED");
        }
        if (local.isElement()) {
            throw new TclException(
                    "can't define \"" + name + "\": name refers to an element in an array",
                    "TCL",
                    "UPVAR",
                    "LOCAL_ELEMENT");
        }
        frame.link(local, ScriptedMethod.variableOf(namespace, target));
    }

    /** The name in the object's namespace, which differs for a private variable of the calling method. */
    private static String storedName(MethodCall call, String name) {
        Definitions caller = ScriptedCall.declarerIn(call.interp().frame());
        if (caller == null || caller.variables(true).isEmpty()) {
            return name;
        }
        return call.self().chains().lineage().contains(caller)
                ? caller.bindings().getOrDefault(name, name)
                : name;
    }

    private static Value varname(MethodCall call) {
        call.checkArguments(1, 1, "varName");
        String text = call.argument(0).toString();
        int open = Names.indexStart(text);
        String name = storedName(call, open < 0 ? text : text.substring(0, open));
        Namespace namespace = call.self().namespace();
        String index = open < 0 ? "" : text.substring(open);
        if (open >= 0) {
            // As in C Tcl, this makes an array of the variable, or fails because it is a scalar.
            namespace.variable(name + index).create("refer to");
        }
        Variable variable = namespace.variable(name).create("refer to");
        Namespace holder = variable.namespace();
        return Value.of((holder == null ? namespace.qualify(name) : holder.qualify(variable.name())) + index);
    }

    /** The first {@code names} arguments are those of the object and its namespace. */
    private static EvalOutcome create(MethodCall call, int names, String usage) {
        ObjectClass type = call.self().asClass();
        if (type == null) {
            throw Errors.of("object \"" + call.self().name() + "\" is not a class", "INSTANTIATE_NONCLASS");
        }
        call.checkArguments(names, Integer.MAX_VALUE, usage);
        String name = names > 0 ? nonEmpty(call.argument(0), "object") : null;
        String namespace = names > 1 ? nonEmpty(call.argument(1), "namespace") : null;
        return type.instantiate(name, namespace, call.words(), call.firstArgument() + names);
    }

    private static String nonEmpty(Value name, String of) {
        if (name.isEmpty()) {
            throw Errors.of(of + " name must not be empty", "EMPTY_NAME");
        }
        return name.toString();
    }

    private static EvalOutcome defineClass(MethodCall call) {
        call.checkArguments(0, 1, "?definitionScript?");
        return call.argumentCount() == 0
                ? Value.empty()
                : call.interp().invoke(Value.of("::oo::define"), call.self().name(), call.argument(0));
    }
}
