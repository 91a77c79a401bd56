package dev.stackmark.tcl.internal.runtime;

import dev.stackmark.tcl.internal.value.Value;

/**
 * A word such as {@code ${object}::state($key)}, which is most likely used as the name of an element and never spelt. The
 * name of the array then still knows where it last led.
 */
public final class ElementName extends Value {
    final Value array;
    final String index;

    public ElementName(Value array, String index) {
        super(null);
        // A name that is itself such a word must not make a chain that is spelt by recursion.
        array.spellOut();
        this.array = array;
        this.index = index;
    }

    @Override
    protected String render() {
        return array + "(" + index + ")";
    }
}
