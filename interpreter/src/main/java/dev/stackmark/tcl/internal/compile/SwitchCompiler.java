package dev.stackmark.tcl.internal.compile;

import dev.stackmark.tcl.internal.engine.Instruction;
import dev.stackmark.tcl.internal.engine.Label;
import dev.stackmark.tcl.internal.engine.Select;
import dev.stackmark.tcl.internal.parse.Word;
import dev.stackmark.tcl.internal.value.Characters;
import dev.stackmark.tcl.internal.value.Choices;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.util.List;

/** {@code switch}. */
final class SwitchCompiler {
    private static final Choices OPTIONS =
            new Choices("option", "-exact", "-glob", "-indexvar", "-matchvar", "-nocase", "-regexp", "--");
    private static final int LONGEST_PATTERN_SHOWN = 50;

    private final Call call;
    private int at = 1;

    SwitchCompiler(Call call) {
        this.call = call;
    }

    void compile() {
        Select.Options options = options();
        if (call.size() - at < 2) {
            throw call.usage("?-option ...? string ?pattern body ...? ?default body?");
        }
        if (options.mode() != Select.Mode.REGEXP
                && (options.indexVariable() != null || options.matchVariable() != null)) {
            throw error(
                    (options.indexVariable() != null ? "-indexvar" : "-matchvar") + " option requires -regexp option",
                    "MODERESTRICTION");
        }
        List<Word> arms = arms();
        boolean hasDefault = arms.get(arms.size() - 2).is("default");
        Label[] labels = new Label[arms.size() / 2];
        Value[] patterns = new Value[labels.length - (hasDefault ? 1 : 0)];
        for (int i = 0; i < labels.length; i++) {
            labels[i] = new Label();
            if (i < patterns.length) {
                patterns[i] = arms.get(i * 2).value();
            }
        }

        Block block = call.block;
        Label end = new Label();
        block.emit(new Select(Operands.of(block, call.word(at), true), options, patterns, labels));
        block.assign(hasDefault ? Instruction.NOWHERE : call.destination, Value.empty());
        block.jump(hasDefault ? labels[labels.length - 1] : end);
        for (int i = 0; i < labels.length; i++) {
            block.mark(labels[i]);
            if (!arms.get(i * 2 + 1).is("-")) {
                String pattern = Characters.ellipsize(arms.get(i * 2).value().toString(), LONGEST_PATTERN_SHOWN);
                call.body(block, arms.get(i * 2 + 1), call.destination, "\"" + pattern + "\" arm");
                block.jump(end);
            }
        }
        block.mark(end);
    }

    private Select.Options options() {
        String mode = null;
        boolean ignoreCase = false;
        boolean terminated = false;
        Value matchVariable = null;
        Value indexVariable = null;
        for (; !terminated && at < call.size() - 2 && call.value(at).toString().startsWith("-"); at++) {
            String option = OPTIONS.match(call.value(at));
            switch (option) {
                case "--" -> terminated = true;
                case "-nocase" -> ignoreCase = true;
                case "-indexvar" -> indexVariable = variableOf(option);
                case "-matchvar" -> matchVariable = variableOf(option);
                default -> {
                    if (mode != null) {
                        throw error(
                                "bad option \"" + call.value(at) + "\": " + mode + " option already found",
                                "DOUBLEOPT");
                    }
                    mode = option;
                }
            }
        }
        Select.Mode kind = "-glob".equals(mode)
                ? Select.Mode.GLOB
                : "-regexp".equals(mode) ? Select.Mode.REGEXP : Select.Mode.EXACT;
        call.separate |= (call.size() > 3 && !terminated)
                || matchVariable != null
                || indexVariable != null
                || (ignoreCase && kind == Select.Mode.EXACT);
        return new Select.Options(kind, ignoreCase, matchVariable, indexVariable);
    }

    private Value variableOf(String option) {
        if (++at >= call.size() - 2) {
            throw error("missing variable name argument to " + option + " option", "NOVAR");
        }
        return call.value(at);
    }

    /** Patterns and bodies in turn. */
    private List<Word> arms() {
        call.requireConstant(at + 1, call.size());
        boolean asList = call.size() - at == 2;
        List<Word> arms = asList ? call.word(at + 1).elements() : call.words.subList(at + 1, call.size());
        if (arms.isEmpty()) {
            throw call.usage("?-option ...? string {?pattern body ...? ?default body?}");
        }
        for (int i = 0; arms.size() % 2 != 0 && asList && i < arms.size(); i += 2) {
            if (arms.get(i).value().toString().startsWith("#")) {
                throw new TclException(
                        "extra switch pattern with no body, this may be due to a comment incorrectly placed outside of a switch body - see the \"switch\" documentation",
                        "TCL",
                        "OPERATION",
                        "SWITCH",
                        "BADARM",
                        "COMMENT?");
            }
        }
        if (arms.size() % 2 != 0) {
            throw error("extra switch pattern with no body", "BADARM");
        }
        if (arms.get(arms.size() - 1).is("-")) {
            throw new TclException(
                    "no body specified for pattern \""
                            + arms.get(arms.size() - 2).value() + "\"",
                    "TCL",
                    "OPERATION",
                    "SWITCH",
                    "BADARM",
                    "FALLTHROUGH");
        }
        return arms;
    }

    private static TclException error(String message, String cause) {
        return new TclException(message, "TCL", "OPERATION", "SWITCH", cause);
    }
}
