package dev.stackmark.tcl;

import dev.stackmark.tcl.internal.objects.ObjectClass;
import dev.stackmark.tcl.internal.objects.ObjectSystem;
import dev.stackmark.tcl.internal.objects.Visibility;
import dev.stackmark.tcl.internal.runtime.Names;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A class as Java sees it. */
record ClassHandle(Interpreter tcl, ObjectClass type) implements TclClass {
    static TclClass define(Interpreter tcl, String name, String[] superclasses) {
        ObjectSystem objects = ObjectSystem.of(tcl.interp);
        List<ObjectClass> parents = new ArrayList<>();
        for (String superclass : superclasses) {
            parents.add(objects.requireClass(Value.of(superclass)));
        }
        ObjectClass type = objects.createClass(Names.isAbsolute(name) ? name : "::" + name);
        type.setSuperclasses(parents);
        return new ClassHandle(tcl, type);
    }

    @Override
    public TclClass method(String name, TclMethod method) {
        type.define(name, Visibility.byName(name), CallHandle.behaviour(tcl, method));
        return this;
    }

    @Override
    public TclClass method(String name, TclMethod.Visibility visibility, TclMethod method) {
        type.define(name, Visibility.valueOf(visibility.name()), CallHandle.behaviour(tcl, method));
        return this;
    }

    @Override
    public TclClass constructor(TclMethod constructor) {
        type.setConstructor(CallHandle.behaviour(tcl, constructor));
        return this;
    }

    @Override
    public TclClass destructor(TclMethod destructor) {
        type.setDestructor(CallHandle.behaviour(tcl, destructor));
        return this;
    }

    @Override
    public TclObject newInstance(@Nullable Object... arguments) {
        Value[] words = ListValue.of(type.owner().name(), Value.of("new")).followedBy(TclValue.unwrapAll(arguments), 0);
        return tcl.lookUpObject(
                tcl.attempt(() -> type.instantiate(null, null, words, 2)).toString());
    }

    @Override
    public TclObject asObject() {
        return new ObjectHandle(tcl, type.owner());
    }
}
