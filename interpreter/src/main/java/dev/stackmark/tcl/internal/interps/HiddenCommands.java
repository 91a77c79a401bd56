package dev.stackmark.tcl.internal.interps;

import dev.stackmark.tcl.internal.runtime.CallFrame;
import dev.stackmark.tcl.internal.runtime.CommandEntry;
import dev.stackmark.tcl.internal.runtime.EngineTask;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.Invocation;
import dev.stackmark.tcl.internal.runtime.NameTable;
import dev.stackmark.tcl.internal.runtime.Names;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The commands of an interpreter that only a trusted ancestor can call. */
public final class HiddenCommands {
    private final Interp interp;
    private final NameTable<CommandEntry> hidden = new NameTable<>();

    private HiddenCommands(Interp interp) {
        this.interp = interp;
        interp.onDelete(() -> {
            for (CommandEntry entry : hidden.values()) {
                if (!entry.isDeleted()) {
                    entry.delete();
                }
            }
        });
    }

    public static HiddenCommands of(Interp interp) {
        return interp.service(HiddenCommands.class, HiddenCommands::new);
    }

    public Value hide(String name, String token) {
        if (Names.isQualified(token)) {
            throw new TclException(
                    "cannot use namespace qualifiers in hidden command token (rename)", "TCL", "VALUE", "HIDDENTOKEN");
        }
        CommandEntry entry = interp.global().findCommand(name);
        if (entry == null) {
            throw new TclException("unknown command \"" + name + "\"", "TCL", "LOOKUP", "COMMAND", name);
        }
        if (!entry.namespace().isGlobal()) {
            throw new TclException(
                    "can only hide global namespace commands (use rename then hide)", "TCL", "HIDE", "NON_GLOBAL");
        }
        if (find(token) != null) {
            throw new TclException(
                    "hidden command named \"" + token + "\" already exists", "TCL", "HIDE", "ALREADY_HIDDEN");
        }
        hide(entry, token);
        return Value.empty();
    }

    void hide(CommandEntry entry, String token) {
        entry.detach();
        hidden.put(token, entry);
    }

    public Value expose(String token, String name) {
        if (Names.isQualified(name)) {
            throw new TclException(
                    "cannot expose to a namespace (use expose to toplevel, then rename)",
                    "TCL",
                    "EXPOSE",
                    "NON_GLOBAL");
        }
        CommandEntry entry = require(token, "unknown hidden command");
        if (interp.global().commands().get(name) != null) {
            throw new TclException(
                    "exposed command \"" + name + "\" already exists", "TCL", "EXPOSE", "COMMAND_EXISTS");
        }
        hidden.remove(token, entry);
        entry.attach(interp.global(), name);
        return Value.empty();
    }

    /** Runs the hidden command that {@code words[0]} names. */
    public EngineTask invoke(CallFrame frame, Value[] words) {
        CommandEntry entry = require(words[0].toString(), "invalid hidden command name");
        return new Invocation(EngineTask.Kind.EVAL, frame, words).of(entry).logged();
    }

    ListValue tokens() {
        List<String> tokens = new ArrayList<>();
        for (String token : hidden.names()) {
            if (find(token) != null) {
                tokens.add(token);
            }
        }
        return ListValue.ofStrings(tokens);
    }

    private CommandEntry require(String token, String complaint) {
        CommandEntry entry = find(token);
        if (entry == null) {
            throw new TclException(complaint + " \"" + token + "\"", "TCL", "LOOKUP", "HIDDENTOKEN", token);
        }
        return entry;
    }

    /** An alias or an object may be deleted while it is hidden. */
    private @Nullable CommandEntry find(String token) {
        CommandEntry entry = hidden.get(token);
        if (entry != null && entry.isDeleted()) {
            hidden.remove(token, entry);
            return null;
        }
        return entry;
    }
}
