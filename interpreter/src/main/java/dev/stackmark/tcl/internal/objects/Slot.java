package dev.stackmark.tcl.internal.objects;

import dev.stackmark.tcl.internal.runtime.EngineTask;
import dev.stackmark.tcl.internal.runtime.Namespace;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.util.ArrayList;
import java.util.List;

/** The methods of {@code oo::Slot}, and of its instances, which are the definition commands that keep a list. */
final class Slot implements Behaviour {
    private static final String DEFAULT_OPERATION = "--default-operation";

    private final String method;

    /** The definition that {@code Get} and {@code Set} are about; empty in the class, which leaves them to instances. */
    private final String definition;

    private final boolean ofClass;

    private Slot(String method, String definition, boolean ofClass) {
        this.method = method;
        this.definition = definition;
        this.ofClass = ofClass;
    }

    static void install(ObjectSystem system, Namespace home) {
        ObjectClass slots = system.createClass(home.qualify("Slot"));
        for (String method : List.of("Get", "Set", "unknown", "-append", "-clear", "-set")) {
            Visibility visibility = method.startsWith("-") ? Visibility.PUBLIC : Visibility.UNEXPORTED;
            slots.define(method, visibility, new Slot(method, "", false));
        }
        defaultTo(slots, "-append");
        slots.setVisibility("destroy", Visibility.UNEXPORTED);
        for (String definition : List.of("filter", "mixin", "superclass", "variable")) {
            create(slots, home.qualify("define::" + definition), definition, true);
        }
        for (String definition : List.of("filter", "mixin", "variable")) {
            create(slots, home.qualify("objdefine::" + definition), definition, false);
        }
    }

    private static void create(ObjectClass slots, String name, String definition, boolean ofClass) {
        Definitions own = slots.owner().system.allocate(slots, name, null).own();
        own.define("Get", Visibility.UNEXPORTED, new Slot("Get", definition, ofClass));
        own.define("Set", Visibility.UNEXPORTED, new Slot("Set", definition, ofClass));
        if (definition.equals("mixin") || definition.equals("superclass")) {
            defaultTo(own, "-set");
        }
    }

    private static void defaultTo(Definitions definitions, String operation) {
        definitions.define(DEFAULT_OPERATION, Visibility.UNEXPORTED, new Forward(ListValue.ofStrings("my", operation)));
    }

    @Override
    public String type() {
        return "core method: \"" + method + "\"";
    }

    @Override
    public EvalOutcome run(MethodCall call) {
        Instance slot = call.self();
        return switch (method) {
            case "Get" -> {
                call.checkArguments(0, 0, "");
                yield get(scope(call));
            }
            case "Set" -> {
                call.checkArguments(1, 1, "list");
                set(scope(call), call.argument(0).toList());
                yield Value.empty();
            }
            case "-append" ->
                EngineTask.thenValue(
                        slot.callInternally(Value.of("Get")),
                        old -> store(slot, old.toList().plus(call.words(), call.firstArgument())));
            case "-clear" -> {
                call.checkArguments(0, 0, "");
                yield store(slot, ListValue.of());
            }
            case "-set" -> store(slot, call.arguments());
            default ->
                call.argumentCount() > 0 && call.argument(0).toString().startsWith("-")
                        ? call.next(call.words(), call.firstArgument())
                        : slot.callInternally(
                                Value.of(DEFAULT_OPERATION), call.arguments().toArray());
        };
    }

    private static EvalOutcome store(Instance slot, ListValue contents) {
        return slot.callInternally(Value.of("Set"), contents);
    }

    private DefinitionScope scope(MethodCall call) {
        if (definition.isEmpty()) {
            throw new TclException("unimplemented");
        }
        return DefinitionScope.current(call.interp());
    }

    private Value get(DefinitionScope scope) {
        Definitions definitions = scope.definitions(ofClass);
        return switch (definition) {
            case "filter" -> ListValue.ofStrings(definitions.filters());
            case "variable" -> ListValue.ofStrings(definitions.variables(scope.isPrivate));
            case "mixin" -> InfoCommands.namesOf(definitions.mixins());
            default -> InfoCommands.namesOf(scope.subjectClass().superclasses());
        };
    }

    private void set(DefinitionScope scope, ListValue names) {
        Definitions definitions = scope.definitions(ofClass);
        switch (definition) {
            case "filter" -> definitions.setFilters(strings(names));
            case "variable" -> definitions.setVariables(strings(names), scope.isPrivate);
            case "mixin" -> definitions.setMixins(classes(scope, names, "may only mix in classes"));
            default -> scope.subjectClass().setSuperclasses(classes(scope, names, "only a class can be a superclass"));
        }
    }

    private static List<String> strings(ListValue names) {
        List<String> strings = new ArrayList<>();
        for (Value name : names) {
            strings.add(name.toString());
        }
        return strings;
    }

    private static List<ObjectClass> classes(DefinitionScope scope, ListValue names, String complaint) {
        List<ObjectClass> classes = new ArrayList<>();
        for (Value name : names) {
            classes.add(ObjectSystem.requireClass(scope.outside, name, complaint));
        }
        return classes;
    }
}
