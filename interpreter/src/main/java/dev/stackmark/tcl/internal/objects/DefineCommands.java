package dev.stackmark.tcl.internal.objects;

import dev.stackmark.tcl.internal.runtime.Command;
import dev.stackmark.tcl.internal.runtime.CommandEntry;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.Namespace;
import dev.stackmark.tcl.internal.runtime.Usage;
import dev.stackmark.tcl.internal.value.Choices;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code oo::define} and {@code oo::objdefine}, and the commands of their scripts other than the slots. */
final class DefineCommands implements Command {
    /** These came after Tcl 8.6, so they give way to a global command of the same name, and in abbreviations. */
    static final List<String> NEWER =
            List.of("classmethod", "definitionnamespace", "initialise", "initialize", "private");

    static final Choices NAMESPACE_KINDS = new Choices("kind", "-class", "-instance");

    private static final String SHARED = "deletemethod export forward method private renamemethod self unexport";
    private static final String FOR_CLASSES =
            " classmethod constructor definitionnamespace destructor initialise initialize";
    private static final int ANY = Integer.MAX_VALUE;

    private final String name;
    private final boolean ofClass;

    private DefineCommands(String name, boolean ofClass) {
        this.name = name;
        this.ofClass = ofClass;
    }

    static void install(ObjectSystem system, Namespace home) {
        home.define("UnknownDefinition", new DefineCommands("unknown", false));
        system.classOfClasses.classDefinitionNamespace = install(home, "define", SHARED + FOR_CLASSES, true);
        system.rootClass.objectDefinitionNamespace = install(home, "objdefine", SHARED + " class", false);
    }

    private static String install(Namespace home, String command, String members, boolean ofClass) {
        home.define(command, new DefineCommands(command, ofClass));
        Namespace namespace = home.findOrCreate(command);
        namespace.setUnknownHandler(ListValue.ofStrings(home.qualify("UnknownDefinition")));
        for (String member : members.split(" ", -1)) {
            namespace.define(member, new DefineCommands(member, ofClass));
        }
        return namespace.fullName();
    }

    @Override
    public EvalOutcome invoke(Interp interp, Value[] args) {
        CommandEntry global = NEWER.contains(name) && args[0].is(name)
                ? interp.global().commands().get(name)
                : null;
        if (global != null && !global.origin().is(DefineCommands.class)) {
            return interp.invoke(args).of(global);
        }
        return switch (name) {
            case "define", "objdefine" -> define(interp, args);
            case "unknown" -> abbreviated(interp, args);
            case "self" -> self(DefinitionScope.current(interp), args);
            case "private" -> makePrivate(DefinitionScope.current(interp), args);
            case "class" -> changeClass(interp, args);
            case "initialise", "initialize" -> initialise(interp, args);
            default -> {
                declare(interp, args);
                yield Value.empty();
            }
        };
    }

    private void declare(Interp interp, Value[] args) {
        switch (name) {
            case "method" -> {
                DefinitionScope scope = scope(interp, args, 3, 3, "name args body");
                scope.definitions(ofClass)
                        .define(args[1].toString(), scope.visibilityOf(args[1]), new ScriptedMethod(args[2], args[3]));
            }
            case "forward" -> {
                DefinitionScope scope = scope(interp, args, 2, ANY, "name cmdName ?arg ...?");
                Forward forward = new Forward(ListValue.ofTail(args, 2));
                scope.definitions(ofClass).define(args[1].toString(), scope.visibilityOf(args[1]), forward);
            }
            case "constructor" ->
                scope(interp, args, 2, 2, "arguments body")
                        .subjectClass()
                        .setConstructor(unlessEmpty(args[1], args[2]));
            case "destructor" ->
                scope(interp, args, 1, 1, "body").subjectClass().setDestructor(unlessEmpty(Value.empty(), args[1]));
            case "renamemethod" ->
                scope(interp, args, 2, 2, "oldName newName")
                        .definitions(ofClass)
                        .renameMethod(args[1].toString(), args[2].toString());
            case "classmethod" -> classMethod(interp, args);
            case "definitionnamespace" -> definitionNamespace(scope(interp, args, 1, 2, "?kind? namespace"), args);
            default ->
                changeMethods(scope(interp, args, 1, ANY, "name ?name ...?").definitions(ofClass), args);
        }
    }

    private static DefinitionScope scope(Interp interp, Value[] args, int fewest, int most, String usage) {
        Usage.check(args, 1, fewest, most, usage);
        return DefinitionScope.current(interp);
    }

    private static @Nullable Behaviour unlessEmpty(Value parameters, Value body) {
        return body.isEmpty() ? null : new ScriptedMethod(parameters, body);
    }

    private EvalOutcome define(Interp interp, Value[] args) {
        Usage.check(args, 1, 2, ANY, (ofClass ? "className" : "objectName") + " arg ?arg ...?");
        Instance subject = ObjectSystem.require(interp.namespace(), args[1]);
        if (ofClass) {
            ObjectSystem.requireClass(interp.namespace(), args[1], args[1] + " does not refer to a class");
        }
        return new DefinitionScope(subject, ofClass ? "class" : "object", false).evaluate(ofClass, args, 2);
    }

    private static EvalOutcome abbreviated(Interp interp, Value[] args) {
        Usage.check(args, 1, 1, ANY, "command ?arg ...?");
        String command = DefinitionScope.complete(interp.namespace(), args[1].toString());
        if (command == null) {
            throw Namespace.invalidCommand(args[1]);
        }
        return interp.invoke(ListValue.ofStrings(command).followedBy(args, 2));
    }

    private EvalOutcome self(DefinitionScope scope, Value[] args) {
        Usage.check(args, 1, 0, ofClass ? ANY : 0, "");
        return args.length == 1
                ? scope.subject.name()
                : new DefinitionScope(scope.subject, "class object", scope.isPrivate).evaluate(false, args, 1);
    }

    private static EvalOutcome makePrivate(DefinitionScope scope, Value[] args) {
        return args.length == 1 ? Value.of(scope.isPrivate) : scope.evaluatePrivately(args);
    }

    private void changeMethods(Definitions definitions, Value[] args) {
        for (int i = 1; i < args.length; i++) {
            if (name.equals("deletemethod")) {
                definitions.deleteMethod(args[i].toString());
            } else {
                definitions.setVisibility(
                        args[i].toString(), name.equals("export") ? Visibility.PUBLIC : Visibility.UNEXPORTED);
            }
        }
    }

    private static EvalOutcome changeClass(Interp interp, Value[] args) {
        DefinitionScope scope = scope(interp, args, 1, 1, "className");
        Instance object = scope.subject;
        ObjectSystem system = object.system;
        ObjectClass wasClass = object.asClass();
        if (wasClass == system.rootClass || wasClass == system.classOfClasses) {
            String which = wasClass == system.rootClass ? "root object class" : "class of classes";
            throw Errors.misuse("may not modify the class of the " + which);
        }
        ObjectClass type = ObjectSystem.requireClass(scope.outside, args[1], "the class of an object must be a class");
        if (type == wasClass) {
            throw Errors.misuse("may not change classes into an instance of themselves");
        }
        object.setType(type);
        boolean isClass = type.chains().makesClasses();
        if (wasClass == null && isClass) {
            system.makeClass(object);
        } else if (wasClass != null && !isClass) {
            List<ObjectClass> mixins = new ArrayList<>(object.mixins());
            mixins.removeAll(List.of(wasClass));
            object.own().setMixins(mixins);
            object.stopBeingClass();
            return Destruction.ofDependents(wasClass);
        }
        return Value.empty();
    }

    /** The instances get a method of the same name, which calls that of their class. */
    private static void classMethod(Interp interp, Value[] args) {
        boolean hasBody = args.length != 2;
        DefinitionScope scope = scope(interp, args, hasBody ? 3 : 1, 3, "name ?args body?");
        String method = args[1].toString();
        Visibility visibility = scope.visibilityOf(args[1]);
        if (hasBody) {
            scope.subjectClass().defineClassMethod(method, visibility, new ScriptedMethod(args[2], args[3]));
        }
        scope.subjectClass()
                .define(method, visibility, new Forward(ListValue.ofStrings("::oo::Helpers::myclass", method)));
    }

    private static EvalOutcome initialise(Interp interp, Value[] args) {
        Namespace namespace = scope(interp, args, 1, 1, "body").subject.namespace();
        return interp.invoke(Value.of("::apply"), ListValue.of(Value.empty(), args[1], Value.of(namespace.fullName())));
    }

    private static void definitionNamespace(DefinitionScope scope, Value[] args) {
        ObjectClass type = scope.subjectClass();
        if (type == scope.subject.system.rootClass || type == scope.subject.system.classOfClasses) {
            throw Errors.misuse("may not modify the definition namespace of the root classes");
        }
        boolean forClasses = args.length == 2 || NAMESPACE_KINDS.indexOf(args[1]) == 0;
        Value given = args[args.length - 1];
        String namespace = given.isEmpty() ? "" : scope.outside.require(given).fullName();
        if (forClasses) {
            type.classDefinitionNamespace = namespace;
        } else {
            type.objectDefinitionNamespace = namespace;
        }
    }
}
