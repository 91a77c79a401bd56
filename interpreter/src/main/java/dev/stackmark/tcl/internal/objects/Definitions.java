package dev.stackmark.tcl.internal.objects;

import dev.stackmark.tcl.internal.runtime.NameTable;
import dev.stackmark.tcl.internal.runtime.Names;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Methods, filters, mixins and variable declarations: those of one object, or those that a class gives its instances. */
public class Definitions {
    final NameTable<Method> methods = new NameTable<>();

    private final Instance owner;
    private List<String> filters = List.of();
    private List<ObjectClass> mixins = List.of();
    private List<String> variables = List.of();
    private List<String> privateVariables = List.of();
    private Map<String, String> bindings = Map.of();

    Definitions(Instance owner) {
        this.owner = owner;
    }

    /** The object, or the class as an object. */
    public final Instance owner() {
        return owner;
    }

    /** {@code object} or {@code class}, for messages. */
    String kind() {
        return "object";
    }

    /** Drops the cached chains that these definitions had a part in. */
    void changed() {
        owner.forgetChains();
    }

    /** Adds or replaces a method. */
    public final void define(String name, Visibility visibility, @Nullable Behaviour behaviour) {
        methods.put(name, new Method(name, this, visibility, behaviour));
        owner.system.hasPrivateMethods |= visibility == Visibility.PRIVATE;
        changed();
    }

    /** The method may be an inherited one, or not exist yet. */
    final void setVisibility(String name, Visibility visibility) {
        Method method = methods.get(name);
        define(name, visibility, method == null ? null : method.behaviour);
    }

    final void deleteMethod(String name) {
        methods.remove(name, existing(name));
        changed();
    }

    final void renameMethod(String from, String to) {
        Method method = existing(from);
        if (from.equals(to)) {
            throw Errors.of("cannot rename method to itself", "RENAME_TO_SELF");
        }
        if (methods.get(to) != null) {
            throw Errors.of("method called " + to + " already exists", "RENAME_OVER");
        }
        methods.remove(from, method);
        define(to, method.visibility, method.behaviour);
    }

    private Method existing(String name) {
        Method method = methods.get(name);
        if (method == null) {
            throw Errors.lookup("method " + name + " does not exist", "METHOD", name);
        }
        return method;
    }

    final List<String> filters() {
        return filters;
    }

    final void setFilters(List<String> names) {
        filters = names;
        changed();
    }

    final List<ObjectClass> mixins() {
        return mixins;
    }

    final void setMixins(List<ObjectClass> classes) {
        List<ObjectClass> old = mixins;
        replaceMixins(old, classes);
        mixins = classes;
        changed();
    }

    /** Tells the classes concerned who depends on them. */
    void replaceMixins(List<ObjectClass> old, List<ObjectClass> classes) {
        for (ObjectClass mixin : old) {
            if (mixin != owner.type()) {
                mixin.instances.remove(owner);
            }
        }
        for (ObjectClass mixin : classes) {
            mixin.instances.add(owner);
        }
    }

    final List<String> variables(boolean isPrivate) {
        return isPrivate ? privateVariables : variables;
    }

    final void setVariables(List<String> names, boolean isPrivate) {
        for (String name : names) {
            checkVariableName(name);
        }
        List<String> distinct = new ArrayList<>(new LinkedHashSet<>(names));
        variables = isPrivate ? variables : distinct;
        privateVariables = isPrivate ? distinct : privateVariables;
        bindings = new LinkedHashMap<>();
        for (String name : variables) {
            bindings.put(name, name);
        }
        for (String name : privateVariables) {
            bindings.put(name, owner.id + " : " + name);
        }
    }

    private static void checkVariableName(String name) {
        if (Names.isQualified(name) || Names.indexStart(name) >= 0) {
            String fault = Names.isQualified(name) ? "contain namespace separators" : "refer to an array element";
            throw Errors.of("invalid declared variable name \"" + name + "\": must not " + fault, "BAD_DECLVAR");
        }
    }

    /** For each declared variable, its name in an object's namespace. A change makes a new map. */
    final Map<String, String> bindings() {
        return bindings;
    }

    final void copyFrom(Definitions source) {
        for (Method method : source.methods.values()) {
            define(method.name, method.visibility, method.behaviour);
        }
        setFilters(source.filters);
        setMixins(source.mixins);
        setVariables(source.variables, false);
        setVariables(source.privateVariables, true);
    }
}
