package dev.stackmark.tcl.internal.objects;

import dev.stackmark.tcl.internal.packages.Packages;
import dev.stackmark.tcl.internal.runtime.CommandEntry;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.Names;
import dev.stackmark.tcl.internal.runtime.Namespace;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.Value;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The objects of one interpreter: the two classes that all others stem from, and the making and finding of objects. */
public final class ObjectSystem {
    public static final String VERSION = "1.1.0";

    final Interp interp;
    final ObjectClass rootClass;
    final ObjectClass classOfClasses;

    /** Advances when a class changes that something depends on, which outdates all cached chains. */
    int epoch;

    /** Until there is one, calls need not look at who makes them. */
    boolean hasPrivateMethods;

    private final Namespace home;
    private final List<Namespace> objectPath;
    private long lastId;

    private ObjectSystem(Namespace home) {
        this.interp = home.interp;
        this.home = home;
        this.objectPath = List.of(home.findOrCreate("Helpers"), home);
        this.rootClass = newObject(home, "object", null).becomeClass();
        this.classOfClasses = newObject(home, "class", null).becomeClass();
        rootClass.owner().setType(classOfClasses);
        classOfClasses.owner().setType(classOfClasses);
        classOfClasses.replaceSuperclasses(List.of(rootClass));
    }

    public static ObjectSystem of(Interp interp) {
        ObjectSystem system = interp.find(ObjectSystem.class);
        if (system != null) {
            return system;
        }
        // Looking into the namespace fills it, unless a script has deleted it before its first use.
        Namespace home = interp.global().findOrCreate("::oo");
        home.commands();
        system = interp.find(ObjectSystem.class);
        return system != null ? system : install(home);
    }

    /** Fills the namespace {@code ::oo}. */
    public static ObjectSystem install(Namespace home) {
        ObjectSystem system = home.interp.provide(ObjectSystem.class, new ObjectSystem(home));
        CoreMethod.install(system);
        DefineCommands.install(system, home);
        Slot.install(system, home);
        Helper.install(home.findOrCreate("Helpers"));
        InfoCommands.install(system, home);
        home.define("copy", new CopyCommand(system));
        home.variable("version").set(Value.of(VERSION));
        home.variable("patchlevel").set(Value.of(VERSION));
        Packages.of(home.interp).provideBuiltIn("TclOO", VERSION);
        home.setExports(ListValue.ofStrings("[a-z]*"));
        return system;
    }

    /** Makes an object without running its constructors. A null name is made up. */
    Instance allocate(ObjectClass type, @Nullable String name, @Nullable String namespaceName) {
        Namespace holder = name == null ? null : interp.namespace().createHolderOf(name);
        String tail = name == null ? null : Names.tail(name);
        if (holder != null && tail != null && holder.commands().get(tail) != null) {
            throw Errors.of(
                    "can't create object \"" + name + "\": command already exists with that name", "OVERWRITE_OBJECT");
        }
        Instance object = newObject(holder, tail, namespaceName);
        object.setType(type);
        if (type.chains().makesClasses()) {
            makeClass(object);
        }
        return object;
    }

    private Instance newObject(@Nullable Namespace holder, @Nullable String tail, @Nullable String namespaceName) {
        lastId++;
        Namespace namespace = namespaceName != null && interp.namespace().find(namespaceName) == null
                ? interp.namespace().findOrCreate(namespaceName)
                : newNamespace();
        namespace.setPath(objectPath);
        return holder == null || tail == null
                ? new Instance(this, lastId, namespace, Objects.requireNonNull(namespace.parent()), namespace.name())
                : new Instance(this, lastId, namespace, holder, tail);
    }

    private Namespace newNamespace() {
        for (; ; lastId++) {
            String name = "Obj".concat(Long.toString(lastId));
            if (home.children().get(name) == null && home.commands().get(name) == null) {
                return home.findOrCreate(name);
            }
        }
    }

    void makeClass(Instance object) {
        object.becomeClass().replaceSuperclasses(List.of(rootClass));
    }

    /** Makes a class with no definitions. The name is relative to the current namespace. */
    public ObjectClass createClass(String name) {
        return Objects.requireNonNull(allocate(classOfClasses, name, null).asClass());
    }

    /** The object whose command has this name, as seen from a namespace. */
    static @Nullable Instance find(Namespace from, Value name) {
        CommandEntry entry = Helper.unshadowed(from.findCommand(name), name);
        return entry != null && entry.origin().is(Instance.class)
                ? (Instance) entry.origin().command()
                : null;
    }

    static Instance require(Namespace from, Value name) {
        Instance object = find(from, name);
        if (object == null) {
            throw Errors.lookup(name + " does not refer to an object", "OBJECT", name.toString());
        }
        return object;
    }

    public Instance require(Value name) {
        return require(interp.namespace(), name);
    }

    /** {@code complaint} is the message for an object that is not a class. */
    static ObjectClass requireClass(Namespace from, Value name, String complaint) {
        ObjectClass type = require(from, name).asClass();
        if (type == null) {
            throw Errors.lookup(complaint, "CLASS", name.toString());
        }
        return type;
    }

    public ObjectClass requireClass(Value name) {
        return requireClass(interp.namespace(), name, "\"" + name + "\" is not a class");
    }
}
