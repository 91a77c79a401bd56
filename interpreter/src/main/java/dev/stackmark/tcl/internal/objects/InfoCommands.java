package dev.stackmark.tcl.internal.objects;

import dev.stackmark.tcl.internal.runtime.Command;
import dev.stackmark.tcl.internal.runtime.CommandSet;
import dev.stackmark.tcl.internal.runtime.Ensemble;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.Namespace;
import dev.stackmark.tcl.internal.runtime.Usage;
import dev.stackmark.tcl.internal.runtime.Variable;
import dev.stackmark.tcl.internal.value.Choices;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.Glob;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The subcommands of {@code info object} and {@code info class}. */
final class InfoCommands implements CommandSet.Family {
    private static final Choices CATEGORIES =
            new Choices("category", "class", "metaclass", "mixin", "object", "typeof");
    private static final Choices METHOD_OPTIONS = new Choices("option", "-all", "-localprivate", "-private", "-scope");
    private static final Choices SCOPES = new Choices("scope", "private", "public", "unexported");
    private static final Choices VARIABLE_OPTIONS = new Choices("option", "-private");

    private final ObjectSystem system;
    private final boolean ofClass;

    private InfoCommands(ObjectSystem system, boolean ofClass) {
        this.system = system;
        this.ofClass = ofClass;
    }

    static void install(ObjectSystem system, Namespace home) {
        new InfoCommands(system, false).install(home.qualify("InfoObject"), "creationid");
        new InfoCommands(system, true).install(home.qualify("InfoClass"), "definitionnamespace");
    }

    /**
     * The subcommand that is {@code newer} than Tcl 8.6 is reached through the ensemble's handler for unknown ones. In
     * the map it would make abbreviations such as {@code info class def} ambiguous.
     */
    private void install(String name, String newer) {
        Ensemble ensemble = Ensemble.declare(system.interp, name, name, this);
        Namespace namespace = ensemble.namespace();
        ListValue none = ListValue.of();
        ensemble.configure(ensemble.map(), none, none, ListValue.ofStrings(namespace.qualify("Newer")), true);
        namespace.define(newer, new Subcommand(newer));
        namespace.define("Newer", new Command() {
            @Override
            public EvalOutcome invoke(Interp interp, Value[] args) {
                boolean meant = args.length > 2 && args[2].length() > 2 && newer.startsWith(args[2].toString());
                return meant ? ListValue.ofStrings(namespace.qualify(newer)) : none;
            }
        });
    }

    @Override
    public void define(CommandSet commands) {
        define(commands, "call definition forward methodtype", " methodName");
        define(commands, "filters mixins", "");
        define(commands, "methods", " ?-option value ...?");
        define(commands, "variables", " ?-private?");
        if (ofClass) {
            define(commands, "constructor destructor superclasses", "");
            define(commands, "instances subclasses", " ?pattern?");
        } else {
            define(commands, "class", " ?className?");
            define(commands, "namespace", "");
            define(commands, "vars", " ?pattern?");
            commands.define("isa", "category objName ?arg ...?", new Subcommand("isa"));
        }
    }

    private void define(CommandSet commands, String names, String moreArguments) {
        for (String name : names.split(" ", -1)) {
            commands.define(name, (ofClass ? "className" : "objName") + moreArguments, new Subcommand(name));
        }
    }

    private final class Subcommand implements Command {
        private final String name;

        Subcommand(String name) {
            this.name = name;
        }

        @Override
        public EvalOutcome invoke(Interp interp, Value[] args) {
            return switch (name) {
                case "isa" -> Value.of(isa(interp.namespace(), args));
                case "creationid" -> {
                    Usage.check(args, 1, 1, 1, "objName");
                    yield Value.of(system.require(args[1]).id);
                }
                case "definitionnamespace" -> definitionNamespace(args);
                default ->
                    ofClass
                            ? aboutClass(name, system.requireClass(args[1]), args)
                            : aboutObject(name, system.require(args[1]), args);
            };
        }
    }

    private Value aboutObject(String subcommand, Instance object, Value[] args) {
        return switch (subcommand) {
            case "class" ->
                args.length == 2
                        ? object.type().owner().name()
                        : Value.of(object.chains().lineage().contains(system.requireClass(args[2])));
            case "namespace" -> Value.of(object.namespace().fullName());
            case "vars" -> variables(object.namespace(), args);
            default -> about(subcommand, object.own(), object.chains(), args);
        };
    }

    private static Value aboutClass(String subcommand, ObjectClass type, Value[] args) {
        return switch (subcommand) {
            case "constructor" -> special(type.constructor(), false);
            case "destructor" -> special(type.destructor(), true);
            case "instances" -> matching(type.instances, args);
            case "subclasses" ->
                matching(type.subclasses, args).plus(matching(type.mixers, args).toArray(), 0);
            case "superclasses" -> namesOf(type.superclasses());
            default -> about(subcommand, type, type.chains(), args);
        };
    }

    private static Value about(String subcommand, Definitions definitions, Chains chains, Value[] args) {
        return switch (subcommand) {
            case "call" -> {
                Chain chain = chains.named(args[2].toString(), null, 0);
                if (chain.isEmpty()) {
                    throw new TclException("cannot construct any call chain");
                }
                yield chain.describe();
            }
            case "filters" -> ListValue.ofStrings(definitions.filters());
            case "methods" -> methods(definitions, chains, args);
            case "mixins" -> namesOf(definitions.mixins());
            case "variables" ->
                ListValue.ofStrings(definitions.variables(args.length == 3 && VARIABLE_OPTIONS.indexOf(args[2]) == 0));
            default -> aboutMethod(subcommand, definitions, args[2].toString());
        };
    }

    private static Value aboutMethod(String subcommand, Definitions definitions, String name) {
        Method method = definitions.methods.get(name);
        if (method == null || (method.behaviour == null && subcommand.equals("methodtype"))) {
            throw Errors.lookup("unknown method \"" + name + "\"", "METHOD", name);
        }
        Behaviour behaviour = method.behaviour;
        if (subcommand.equals("methodtype") && behaviour != null) {
            return Value.of(behaviour.type());
        } else if (subcommand.equals("definition") && behaviour instanceof ScriptedMethod scripted) {
            return scripted.definition();
        } else if (subcommand.equals("forward") && behaviour instanceof Forward forward) {
            return forward.prefix;
        }
        String wanted = subcommand.equals("forward") ? "prefix argument list" : "definition";
        throw Errors.lookup(wanted + " not available for this kind of method", "METHOD", name);
    }

    private static Value special(@Nullable Method method, boolean onlyBody) {
        if (method == null) {
            return Value.empty();
        }
        if (!(method.behaviour instanceof ScriptedMethod scripted)) {
            throw Errors.of("definition not available for this kind of method", "METHOD_TYPE");
        }
        return onlyBody ? scripted.body.script() : scripted.definition();
    }

    private static Value methods(Definitions definitions, Chains chains, Value[] args) {
        boolean all = false;
        Set<Visibility> wanted = Set.of(Visibility.PUBLIC);
        Visibility scope = null;
        for (int i = 2; i < args.length; i++) {
            switch (METHOD_OPTIONS.match(args[i])) {
                case "-all" -> all = true;
                case "-localprivate" -> wanted = Set.of(Visibility.PRIVATE);
                case "-private" -> wanted = Set.of(Visibility.PUBLIC, Visibility.UNEXPORTED);
                default -> {
                    if (++i == args.length) {
                        throw new TclException("missing option for -scope", "TCL", "ARGUMENT", "MISSING");
                    }
                    scope = Visibility.valueOf(SCOPES.match(args[i]).toUpperCase(Locale.ROOT));
                }
            }
        }
        if (all && scope == null) {
            return ListValue.ofStrings(chains.methodNames(wanted.contains(Visibility.UNEXPORTED), null));
        }
        List<String> names = new ArrayList<>();
        for (Method method : definitions.methods.values()) {
            if (method.behaviour != null
                    && (scope == null ? wanted.contains(method.visibility) : method.visibility == scope)) {
                names.add(method.name);
            }
        }
        return ListValue.ofStrings(names);
    }

    private Value definitionNamespace(Value[] args) {
        Usage.check(args, 1, 1, 2, "className ?kind?");
        ObjectClass type = system.requireClass(args[1]);
        boolean forClasses = args.length == 2 || DefineCommands.NAMESPACE_KINDS.indexOf(args[2]) == 0;
        return Value.of(forClasses ? type.classDefinitionNamespace : type.objectDefinitionNamespace);
    }

    private static boolean isa(Namespace from, Value[] args) {
        String category = CATEGORIES.match(args[1]);
        int operands = category.equals("mixin") || category.equals("typeof") ? 2 : 1;
        Usage.check(args, 2, operands, operands, operands == 2 ? "objName className" : "objName");
        Instance object = ObjectSystem.find(from, args[2]);
        Instance last = ObjectSystem.find(from, args[args.length - 1]);
        ObjectClass type = last == null ? null : last.asClass();
        if (object == null || type == null) {
            return object != null && category.equals("object");
        }
        return switch (category) {
            case "metaclass" -> type.chains().makesClasses();
            case "mixin" -> mixesIn(object, type);
            case "typeof" -> object.type().chains().lineage().contains(type);
            default -> true;
        };
    }

    private static boolean mixesIn(Instance object, ObjectClass type) {
        for (ObjectClass mixin : object.mixins()) {
            if (mixin.inherits(type)) {
                return true;
            }
        }
        return false;
    }

    private static Value variables(Namespace namespace, Value[] args) {
        List<String> names = new ArrayList<>();
        for (Variable variable : namespace.variables().matching(args.length == 3 ? args[2].toString() : "*")) {
            if (variable.isSet() || variable.isLink()) {
                names.add(variable.name());
            }
        }
        return ListValue.ofStrings(names);
    }

    private static ListValue matching(Set<Instance> objects, Value[] args) {
        ListValue names = ListValue.of();
        for (Instance object : objects) {
            if (args.length == 2
                    || Glob.matches(args[2].toString(), object.name().toString())) {
                names = names.plus(object.name());
            }
        }
        return names;
    }

    static ListValue namesOf(List<ObjectClass> classes) {
        ListValue names = ListValue.of();
        for (ObjectClass type : classes) {
            names = names.plus(type.owner().name());
        }
        return names;
    }
}
