package dev.stackmark.tk.internal.widgets;

import dev.stackmark.tcl.TclError;
import dev.stackmark.tcl.TclValue;
import dev.stackmark.tk.internal.words.Arguments;

/** Runs the {@code -validatecommand} and {@code -invalidcommand} of an entry. */
final class Validator {
    /**
     * A change that is put to the script.
     *
     * @param cause key, focusin, focusout or forced
     * @param action 1 for an insertion, 0 for a deletion and otherwise -1
     */
    record Proposal(String cause, int action, int index, String piece, String result) {
        static Proposal of(String cause, String result) {
            return new Proposal(cause, -1, -1, "", result);
        }
    }

    private final Widget widget;
    private final OptionValues options;
    private final EntryText text;
    private boolean running;

    Validator(Widget widget, EntryText text) {
        this.widget = widget;
        this.options = widget.options;
        this.text = text;
    }

    /** Says whether the change may be made. {@code fromVariable} is for one that will be made whatever the answer. */
    boolean allows(Proposal proposal, boolean fromVariable) {
        String mode = options.text("-validate");
        String cause = proposal.cause;
        boolean due = mode.equals("all") || cause.startsWith(mode) || (cause.equals("forced") && !mode.equals("none"));
        if (!due || options.is("-validatecommand", "")) {
            return true;
        }
        if (running) {
            // The script has edited the entry itself. That edit stands, and validation ends.
            switchOff();
            return true;
        }
        running = true;
        try {
            return ask(proposal, fromVariable);
        } finally {
            running = false;
        }
    }

    private boolean ask(Proposal proposal, boolean fromVariable) {
        String context = "in validation command executed by entry";
        try {
            TclValue answer = evaluate("-validatecommand", proposal);
            context = "invalid boolean result from validation command";
            boolean valid = answer.asBoolean();
            if (options.is("-validate", "none") || widget.window.isDestroyed()) {
                return false;
            }
            context = "in invalidcommand executed by entry";
            if (!valid && fromVariable) {
                switchOff();
            } else if (!valid) {
                evaluate("-invalidcommand", proposal);
            }
            return valid;
        } catch (TclError error) {
            switchOff();
            widget.app.report(error, context);
            return false;
        }
    }

    private void switchOff() {
        options.set("-validate", "none");
    }

    private TclValue evaluate(String option, Proposal proposal) {
        String script = Arguments.substitute(options.text(option), letter -> switch (letter) {
            case 'd' -> Integer.toString(proposal.action);
            case 'i' -> Integer.toString(proposal.index);
            case 'P' -> proposal.result;
            case 's' -> text.value;
            case 'S' -> proposal.piece;
            case 'v' -> options.text("-validate");
            case 'V' -> proposal.cause;
            case 'W' -> widget.window.path;
            default -> letter.toString();
        });
        try {
            return widget.app.tcl.evalGlobal(script);
        } catch (TclError end) {
            if (end.code() != TclError.RETURN) {
                throw end;
            }
            return TclValue.of(end.getMessage());
        }
    }
}
