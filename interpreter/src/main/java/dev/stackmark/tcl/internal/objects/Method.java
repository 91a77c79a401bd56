package dev.stackmark.tcl.internal.objects;

import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.Value;
import org.jspecify.annotations.Nullable;

/** A method, constructor or destructor, and where it was declared. */
final class Method {
    static final String CONSTRUCTOR = "<constructor>";
    static final String DESTRUCTOR = "<destructor>";

    final String name;
    final Definitions declarer;
    final Visibility visibility;

    /** Null when all that was declared is the visibility of an inherited method. */
    final @Nullable Behaviour behaviour;

    Method(String name, Definitions declarer, Visibility visibility, @Nullable Behaviour behaviour) {
        this.name = name;
        this.declarer = declarer;
        this.visibility = visibility;
        this.behaviour = behaviour;
    }

    /** The names of the declarer and the method, as {@code self next} gives them. */
    ListValue describe() {
        return ListValue.of(declarer.owner().name(), Value.of(name));
    }
}
