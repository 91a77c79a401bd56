package dev.stackmark.tcl;

import dev.stackmark.tcl.internal.host.JavaTypes;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.lang.invoke.MethodType;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A global variable that stands for a Java value. */
final class LinkedVariable<T> extends VariableWatch {
    /** What a user may have typed so far of a number. */
    private static final List<String> UNFINISHED = List.of("", "+", "-", "0x", "0o", "0b");

    private final Class<T> type;
    private final Supplier<? extends @Nullable T> getter;
    private final @Nullable Consumer<? super T> setter;

    /** What Java had when the variable was last set. While that holds, the variable keeps the script's spelling. */
    private @Nullable String shown;

    @SuppressWarnings("unchecked") // The class of int is a Class<Integer> too.
    private LinkedVariable(
            Interp interp,
            String name,
            Class<T> type,
            Supplier<? extends @Nullable T> getter,
            @Nullable Consumer<? super T> setter) {
        super(interp, name, READ, null);
        this.type = (Class<T>) MethodType.methodType(type).wrap().returnType();
        this.getter = getter;
        this.setter = setter;
    }

    static <T> TclRegistration link(
            Interp interp,
            String name,
            Class<T> type,
            Supplier<? extends @Nullable T> getter,
            @Nullable Consumer<? super T> setter) {
        var link = new LinkedVariable<>(interp, name, type, getter, setter);
        TclError.translating(link::show);
        return link.start();
    }

    private Value show() {
        Value value = TclValue.unwrap(getter.get());
        shown = value.toString();
        return variable().set(value);
    }

    @Override
    void react(int operation) {
        if (operation == WRITE) {
            accept();
        } else if (operation == UNSET
                || !TclValue.unwrap(getter.get()).toString().equals(shown)) {
            show();
        }
    }

    private void accept() {
        boolean accepted = false;
        try {
            if (setter == null) {
                throw new TclError("linked variable is read-only");
            }
            T given = convert(variable().get());
            setter.accept(given);
            shown = TclValue.unwrap(given).toString();
            accepted = true;
        } finally {
            if (!accepted) {
                show();
            }
        }
    }

    private T convert(Value value) {
        boolean real = type == Double.class || type == Float.class;
        try {
            Value finished = Number.class.isAssignableFrom(type) ? finish(value, real) : value;
            return type.cast(JavaTypes.convert(finished, type, TclValue::new));
        } catch (TclException unfit) {
            String kind = real ? "real" : type.getSimpleName().toLowerCase(Locale.ROOT);
            throw new TclError("variable must have " + (type == Long.class ? "integer" : kind) + " value");
        }
    }

    private static Value finish(Value number, boolean real) {
        String text = number.toString().toLowerCase(Locale.ROOT);
        if (UNFINISHED.contains(text) || (real && text.equals("."))) {
            return Value.of(0);
        }
        return real && text.matches("[-+.\\d]+e[-+]?") ? Value.of(text + "0") : number;
    }
}
