package dev.stackmark.tcl.internal.objects;

import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.Value;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The side of an object that makes it a class. */
public final class ObjectClass extends Definitions {
    /** Its direct instances, and the objects that mix it in. */
    final Set<Instance> instances = new LinkedHashSet<>();

    final Set<Instance> subclasses = new LinkedHashSet<>();

    /** The classes that mix it in. */
    final Set<Instance> mixers = new LinkedHashSet<>();

    /** Where {@code oo::define} and {@code oo::objdefine} find their commands for its instances; empty to inherit that. */
    String classDefinitionNamespace = "";

    String objectDefinitionNamespace = "";

    private List<ObjectClass> superclasses = List.of();
    private @Nullable Method constructor;
    private @Nullable Method destructor;
    private @Nullable Definitions classMethods;
    private @Nullable Chains chains;

    ObjectClass(Instance owner) {
        super(owner);
    }

    @Override
    String kind() {
        return "class";
    }

    @Override
    void changed() {
        chains = null;
        owner().forgetChains();
        if (!instances.isEmpty() || isInherited()) {
            owner().system.epoch++;
        }
    }

    private boolean isInherited() {
        return !subclasses.isEmpty() || !mixers.isEmpty();
    }

    /** The chains of the instances that have no definitions of their own. */
    Chains chains() {
        if (chains == null || chains.epoch != owner().system.epoch) {
            chains = new Chains(this, null);
        }
        return chains;
    }

    /** Whether {@code other} is this class, or is among the superclasses and mixins that it draws on. */
    boolean inherits(ObjectClass other) {
        return other == this || (other.isInherited() && Lineage.of(this).contains(other));
    }

    List<ObjectClass> superclasses() {
        return superclasses;
    }

    /** No superclass at all means the root class, or the class of classes for a metaclass. */
    public void setSuperclasses(List<ObjectClass> classes) {
        ObjectSystem system = owner().system;
        if (this == system.rootClass) {
            throw Errors.misuse("may not modify the superclass of the root object");
        }
        for (int i = 0; i < classes.size(); i++) {
            if (classes.indexOf(classes.get(i)) < i) {
                throw Errors.of("class should only be a direct superclass once", "REPETITIOUS");
            }
            if (classes.get(i).inherits(this)) {
                throw Errors.of("attempt to form circular dependency graph", "CIRCULARITY");
            }
        }
        boolean staysMetaclass = classes.isEmpty() && this != system.classOfClasses && chains().makesClasses();
        replaceSuperclasses(
                classes.isEmpty()
                        ? List.of(staysMetaclass ? system.classOfClasses : system.rootClass)
                        : List.copyOf(classes));
    }

    void replaceSuperclasses(List<ObjectClass> classes) {
        for (ObjectClass superclass : superclasses) {
            superclass.subclasses.remove(owner());
        }
        superclasses = classes;
        for (ObjectClass superclass : classes) {
            superclass.subclasses.add(owner());
        }
        changed();
    }

    @Override
    void replaceMixins(List<ObjectClass> old, List<ObjectClass> classes) {
        for (ObjectClass mixin : classes) {
            if (mixin.inherits(this)) {
                throw Errors.of("may not mix a class into itself", "SELF_MIXIN");
            }
        }
        for (ObjectClass mixin : old) {
            mixin.mixers.remove(owner());
        }
        for (ObjectClass mixin : classes) {
            mixin.mixers.add(owner());
        }
    }

    /** Leaves the classes that it draws on. It still knows them, for calls that are under way. */
    void retire() {
        replaceMixins(mixins(), List.of());
        for (ObjectClass superclass : superclasses) {
            superclass.subclasses.remove(owner());
        }
    }

    @Nullable
    Method constructor() {
        return constructor;
    }

    public void setConstructor(@Nullable Behaviour behaviour) {
        constructor = behaviour == null ? null : new Method(Method.CONSTRUCTOR, this, Visibility.PUBLIC, behaviour);
        changed();
    }

    @Nullable
    Method destructor() {
        return destructor;
    }

    public void setDestructor(@Nullable Behaviour behaviour) {
        destructor = behaviour == null ? null : new Method(Method.DESTRUCTOR, this, Visibility.PUBLIC, behaviour);
        changed();
    }

    /** The methods of the class as an object that its subclasses have too, if there are any. */
    @Nullable
    Definitions classMethods() {
        return classMethods;
    }

    void defineClassMethod(String name, Visibility visibility, Behaviour behaviour) {
        classMethods = classMethods == null ? new Definitions(owner()) : classMethods;
        classMethods.define(name, visibility, behaviour);
        changed();
    }

    void copyClassFrom(ObjectClass source) {
        copyFrom(source);
        if (!source.superclasses.isEmpty()) {
            replaceSuperclasses(source.superclasses);
        }
        setConstructor(source.constructor == null ? null : source.constructor.behaviour);
        setDestructor(source.destructor == null ? null : source.destructor.behaviour);
        classDefinitionNamespace = source.classDefinitionNamespace;
        objectDefinitionNamespace = source.objectDefinitionNamespace;
        if (source.classMethods != null) {
            classMethods = new Definitions(owner());
            classMethods.copyFrom(source.classMethods);
        }
    }

    /**
     * Makes an object and runs its constructors on {@code words[firstArgument..]}. Gives the object's name.
     *
     * @param name relative to the current namespace; null to have one made up, as for {@code namespace}
     */
    public EvalOutcome instantiate(
            @Nullable String name, @Nullable String namespace, Value[] words, int firstArgument) {
        Instance object = owner().system.allocate(this, name, namespace);
        Chain constructors = chains().constructors();
        return constructors.isEmpty()
                ? object.name()
                : new Construction(object, new MethodCall(object, constructors, 0, words, firstArgument), null);
    }
}
