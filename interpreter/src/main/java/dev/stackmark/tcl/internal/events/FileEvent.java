package dev.stackmark.tcl.internal.events;

import dev.stackmark.tcl.internal.channel.Channel;
import dev.stackmark.tcl.internal.channel.ChannelTable;
import dev.stackmark.tcl.internal.channel.Driver;
import dev.stackmark.tcl.internal.channel.Watchers;
import dev.stackmark.tcl.internal.runtime.EngineTask;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.value.Choices;
import dev.stackmark.tcl.internal.value.Completion;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;

/** The script that {@code fileevent} has set for one interpreter and one direction of a channel. */
public final class FileEvent implements Watchers.Watcher {
    private static final Choices EVENTS = new Choices("event name", "readable", "writable");

    private final Interp interp;
    private final Watchers watchers;
    private final int direction;
    private Value script = Value.empty();

    private FileEvent(Interp interp, Watchers watchers, int direction) {
        this.interp = interp;
        this.watchers = watchers;
        this.direction = direction;
    }

    public static Value invoke(Interp interp, Value[] args) {
        int direction = Driver.READ << EVENTS.indexOf(args[2]);
        Channel channel = ChannelTable.of(interp).get(args[1]);
        if ((channel.directions() & direction) == 0) {
            throw new TclException("channel is not " + EVENTS.match(args[2]));
        }
        FileEvent event = find(interp, channel.watchers(), direction);
        if (args.length == 3) {
            return event.script;
        }
        event.setScript(args[3]);
        return Value.empty();
    }

    private static FileEvent find(Interp interp, Watchers watchers, int direction) {
        for (Watchers.Watcher watcher : watchers.all()) {
            if (watcher instanceof FileEvent event && event.interp == interp && event.direction == direction) {
                return event;
            }
        }
        return new FileEvent(interp, watchers, direction);
    }

    private void setScript(Value newScript) {
        boolean wasSet = !script.isEmpty();
        script = newScript;
        if (newScript.isEmpty()) {
            watchers.remove(this);
        } else if (!wasSet) {
            watchers.add(this);
        }
    }

    @Override
    public int direction() {
        return direction;
    }

    @Override
    public Interp owner() {
        return interp;
    }

    /** A script that fails is removed, or it would fail again at once and for ever. */
    @Override
    public EvalOutcome ready() {
        return EngineTask.then(interp.eval(script, interp.globalFrame()), outcome -> {
            if (Completion.codeOf(outcome) != Completion.OK) {
                find(interp, watchers, direction).setScript(Value.empty());
                BackgroundErrors.of(interp).report(outcome);
            }
            return outcome;
        });
    }
}
