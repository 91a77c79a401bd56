package dev.stackmark.tcl.internal.engine;

import dev.stackmark.tcl.internal.parse.Source;
import dev.stackmark.tcl.internal.runtime.Locals;
import dev.stackmark.tcl.internal.runtime.Namespace;
import dev.stackmark.tcl.internal.runtime.VariableName;
import dev.stackmark.tcl.internal.value.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A compiled script, expression or procedure body. */
public final class Code {
    final Instruction[] instructions;
    final Value[] constants;
    final @Nullable VariableName[] names;

    /** For each slot, whether it holds a local of the procedure itself. */
    final boolean[] local;

    private final Object purpose;
    private final Source source;
    private final @Nullable Locals locals;
    private final List<InlinedCommand> inlined;
    private final boolean compiledWatched;
    private Namespace scope;
    private int epoch;
    private boolean patched;

    /** {@code purpose} tells what the source was read as, since one value may be used as a script and as an expression. */
    public Code(Assembly assembly, Object purpose, Source source, Namespace namespace) {

        this.constants = assembly.constants.toArray(new Value[assembly.constants.size()]);
        this.names = new VariableName[assembly.names.size()];
        this.local = new boolean[names.length];
        this.purpose = purpose;
        this.source = source;
        this.locals = assembly.locals;
        this.inlined = assembly.inlined;
        this.compiledWatched = namespace.interp.isWatched();
        this.scope = namespace.builtinScope();
        this.epoch = namespace.interp.builtins.epoch();
        for (int slot = 0; slot < names.length; slot++) {
            String text = assembly.names.get(slot);
            VariableName name = text == null ? null : new VariableName(text, null);
            names[slot] = name;
            local[slot] = locals != null && name != null && !name.isQualified();
        }
        this.instructions = assembly.layOut(local);
    }

    public Object purpose() {
        return purpose;
    }

    public Source source() {
        return source;
    }

    public @Nullable Locals locals() {
        return locals;
    }

    public @Nullable Object[] newSlots() {
        return new Object[names.length];
    }

    /** Whether all that was assumed in compiling holds in this namespace now. */
    public boolean isValidIn(Namespace namespace) {
        return !patched
                && ((epoch == namespace.interp.builtins.epoch() && scope == namespace.builtinScope())
                        || revalidate(namespace));
    }

    private boolean revalidate(Namespace namespace) {
        if (compiledWatched != namespace.interp.isWatched()) {
            return false;
        }
        for (InlinedCommand command : inlined) {
            if (!command.holdsIn(namespace)) {
                return false;
            }
        }
        scope = namespace.builtinScope();
        epoch = namespace.interp.builtins.epoch();
        return true;
    }

    /** Makes running code notice a built-in command that it has just redefined. */
    void keepValid(Namespace namespace) {
        if (epoch != namespace.interp.builtins.epoch() && !revalidate(namespace)) {
            patch(namespace);
        }
    }

    private void patch(Namespace namespace) {
        for (InlinedCommand command : inlined) {
            int start = command.start().position;
            // Nested commands may begin at one instruction, and then the outermost decides.
            boolean covered =
                    instructions[start] instanceof Evaluate.Afresh other && other.next >= command.end().position;
            if (!covered && !command.holdsIn(namespace)) {
                instructions[start] = command.replacement();
            }
        }
        patched = true;
        epoch = namespace.interp.builtins.epoch();
    }
}
