package dev.stackmark.tcl.internal.engine;

import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.Texts;
import dev.stackmark.tcl.internal.value.Value;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Jumps to the first arm of a {@code switch} whose pattern matches, and otherwise goes on. */
public final class Select extends Instruction {
    /** How patterns match. */
    public enum Mode {
        EXACT,
        GLOB,
        REGEXP
    }

    /** The options of {@code switch}. The variables take the details of a regular expression's match. */
    public record Options(
            Mode mode,
            boolean ignoreCase,
            @Nullable Value matchVariable,
            @Nullable Value indexVariable) {}

    private final int subject;
    private final Options options;
    private final Value[] patterns;
    private final Label[] arms;
    private final @Nullable Map<String, Label> exactArms;

    public Select(int subject, Options options, Value[] patterns, Label[] arms) {
        this.subject = subject;
        this.options = options;
        this.patterns = patterns;
        this.arms = arms;
        this.exactArms = options.mode == Mode.EXACT && !options.ignoreCase ? new HashMap<>() : null;
        for (int i = 0; exactArms != null && i < patterns.length; i++) {
            exactArms.putIfAbsent(patterns[i].toString(), arms[i]);
        }
    }

    @Override
    int execute(Activation activation) {
        Value text = activation.value(subject);
        if (exactArms != null) {
            Label arm = exactArms.get(text.toString());
            return arm == null ? next : arm.position;
        }
        for (int i = 0; i < patterns.length; i++) {
            if (matches(activation.interp, patterns[i], text)) {
                return arms[i].position;
            }
        }
        if (arms.length > patterns.length) {
            report(activation.interp, text, new int[0]);
        }
        return next;
    }

    private boolean matches(Interp interp, Value pattern, Value text) {
        if (options.mode == Mode.GLOB) {
            return Texts.matches(pattern.toString(), text, options.ignoreCase);
        }
        if (options.mode == Mode.EXACT) {
            return pattern.toString().equalsIgnoreCase(text.toString());
        }
        if (options.matchVariable == null && options.indexVariable == null) {
            return interp.regexps().matches(pattern, text, options.ignoreCase);
        }
        int[] groups = interp.regexps().find(pattern, text, options.ignoreCase);
        if (groups != null) {
            report(interp, text, groups);
        }
        return groups != null;
    }

    private void report(Interp interp, Value text, int[] groups) {
        ListValue matches = ListValue.of();
        ListValue indices = ListValue.of();
        for (int i = 0; i < groups.length; i += 2) {
            boolean found = groups[i + 1] > 0;
            matches = matches.plus(found ? Value.of(text.subSequence(groups[i], groups[i + 1])) : Value.empty());
            indices = indices.plus(
                    ListValue.of(Value.of(found ? groups[i] : -1), Value.of(found ? groups[i + 1] - 1 : -1)));
        }
        if (options.indexVariable != null) {
            interp.variable(options.indexVariable).set(indices);
        }
        if (options.matchVariable != null) {
            interp.variable(options.matchVariable).set(matches);
        }
    }
}
