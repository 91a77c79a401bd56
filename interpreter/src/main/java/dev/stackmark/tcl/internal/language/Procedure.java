package dev.stackmark.tcl.internal.language;

import dev.stackmark.tcl.internal.flags.Inline;
import dev.stackmark.tcl.internal.runtime.Command;
import dev.stackmark.tcl.internal.runtime.CommandEntry;
import dev.stackmark.tcl.internal.runtime.EngineTask;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.Namespace;
import dev.stackmark.tcl.internal.value.Characters;
import dev.stackmark.tcl.internal.value.DictValue;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.Value;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A command that {@code proc} made. */
public final class Procedure implements Command {
    private final Body body;
    private @Nullable CommandEntry entry;

    private Procedure(Body body) {
        this.body = body;
    }

    @Inline
    public static void define(Namespace namespace, String name, Body body) {
        Procedure procedure = new Procedure(body);
        procedure.entry = namespace.define(name, procedure);
    }

    public Body body() {
        return body;
    }

    @Override
    public EvalOutcome invoke(Interp interp, Value[] args) {
        CommandEntry command = Objects.requireNonNull(entry);
        return new BodyCall(EngineTask.Kind.CALL, body, command.namespace(), args, 1) {
            @Override
            protected String description() {
                return "procedure \"" + Characters.ellipsize(words[0].toString(), LONGEST_NAME_SHOWN) + "\"";
            }

            @Override
            public DictValue describe(DictValue details) {
                return command.isDeleted() ? details : details.with("proc", Value.of(command.fullName()));
            }
        };
    }
}
