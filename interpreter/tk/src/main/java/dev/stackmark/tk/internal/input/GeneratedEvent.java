package dev.stackmark.tk.internal.input;

import dev.stackmark.tcl.TclError;
import dev.stackmark.tcl.TclValue;
import dev.stackmark.tk.internal.look.Display;
import dev.stackmark.tk.internal.words.Arguments;
import dev.stackmark.tk.internal.words.Choice;
import java.awt.Point;

/** An event as the words of {@code event generate} describe it. */
public final class GeneratedEvent {
    private static final Choice OPTIONS = new Choice(
            "option",
            "-when -above -borderwidth -button -count -data -delta -detail -focus -height -keycode -keysym -mode"
                    + " -override -place -root -rootx -rooty -sendevent -serial -state -subwindow -time -warp -width"
                    + " -window -x -y");
    private static final Choice MOMENTS = new Choice("-when value", "now head mark tail");
    private static final Choice DETAILS = new Choice(
            "-detail value",
            "NotifyAncestor NotifyVirtual NotifyInferior NotifyNonlinear NotifyNonlinearVirtual NotifyPointer"
                    + " NotifyPointerRoot NotifyDetailNone");
    private static final Choice MODES =
            new Choice("-mode value", "NotifyNormal NotifyGrab NotifyUngrab NotifyWhileGrabbed");
    private static final Choice VISIBILITIES =
            new Choice("-state value", "VisibilityUnobscured VisibilityPartiallyObscured VisibilityFullyObscured");

    public final TkEvent event;
    private final Display display;
    private final Point origin;
    private boolean queued;

    /** The words are the window, the event and its options. {@code origin} is where the window is on the screen. */
    public GeneratedEvent(Display display, Point origin, Arguments words) {
        this.display = display;
        this.origin = origin;
        Sequence sequence = Sequence.parse(words.text(1));
        EventPattern pattern = sequence.patterns().get(0);
        if (pattern.count() > 1) {
            throw new TclError("Double, Triple, or Quadruple modifier not allowed", "TK", "EVENT", "BAD_MODIFIER");
        }
        if (sequence.patterns().size() > 1) {
            throw new TclError("only one event specification allowed", "TK", "EVENT", "MULTIPLE");
        }
        event = new TkEvent(pattern.type());
        event.name = pattern.name();
        event.state = pattern.modifiers();
        event.code = pattern.code();
        if (event.type.isKey()) {
            event.x = -1;
            event.y = -1;
        }
        for (int i = 2; i < words.size(); i += 2) {
            String option = OPTIONS.match(words.text(i));
            if (i + 1 == words.size()) {
                throw new TclError("value for \"" + words.text(i) + "\" missing", "TK", "EVENT", "MISSING_VALUE");
            }
            set(option, words.get(i + 1));
            if (!accepts(option)) {
                throw new TclError(
                        words.text(1) + " event doesn't accept \"" + words.text(i) + "\" option",
                        "TK",
                        "EVENT",
                        "BAD_OPTION");
            }
        }
        if (event.type.isKey()) {
            reconcileShift();
        }
    }

    /** Whether it is to wait for the event loop. */
    public boolean isQueued() {
        return queued;
    }

    private boolean accepts(String option) {
        EventType type = event.type;
        return switch (option) {
            case "-when", "-sendevent", "-serial" -> true;
            case "-above", "-borderwidth" -> type == EventType.CONFIGURE;
            case "-button" -> type.isButton();
            case "-count" -> type == EventType.EXPOSE;
            case "-data" -> type == EventType.VIRTUAL;
            case "-delta" -> type == EventType.MOUSE_WHEEL;
            case "-detail", "-mode" -> type.isCrossing() || type.isFocus();
            case "-focus" -> type.isCrossing();
            case "-height", "-width" -> type.hasSize();
            case "-keycode", "-keysym" -> type.isKey();
            case "-override" -> type == EventType.CONFIGURE || type == EventType.MAP;
            case "-place" -> type == EventType.CIRCULATE;
            case "-state" -> type.hasPointer() || type == EventType.VISIBILITY;
            case "-x", "-y" -> type.hasPointer() || type.hasSize();
            default -> type.hasPointer();
        };
    }

    private void set(String option, TclValue value) {
        String text = value.toString();
        switch (option) {
            case "-when" -> queued = !MOMENTS.match(text).equals("now");
            case "-button" -> event.code = value.asInt();
            case "-keysym" -> event.code = keysym(text);
            case "-keycode" -> event.keycode = value.asInt();
            case "-data" -> event.detail = text;
            case "-detail" -> event.detail = DETAILS.match(text);
            case "-delta" -> event.delta = value.asInt();
            case "-time" -> event.time = value.asInt();
            case "-width" -> event.width = display.pixels(text);
            case "-height" -> event.height = display.pixels(text);
            case "-rootx" -> event.rootX = display.pixels(text);
            case "-rooty" -> event.rootY = display.pixels(text);
            case "-x" -> {
                event.x = display.pixels(text);
                event.rootX = event.rootX == -1 ? origin.x + event.x : event.rootX;
            }
            case "-y" -> {
                event.y = display.pixels(text);
                event.rootY = event.rootY == -1 ? origin.y + event.y : event.rootY;
            }
            case "-state" -> {
                if (event.type == EventType.VISIBILITY) {
                    event.extras.put('s', VISIBILITIES.match(text));
                } else {
                    event.state = value.asInt();
                }
            }
            default -> setExtra(option, value);
        }
    }

    private void setExtra(String option, TclValue value) {
        String text = value.toString();
        switch (option) {
            case "-borderwidth" -> event.extras.put('B', Integer.toString(display.pixels(text)));
            case "-count" -> event.extras.put('c', Integer.toString(value.asInt()));
            case "-serial" -> event.extras.put('#', Integer.toString(value.asInt()));
            case "-focus" -> event.extras.put('f', value.asBoolean() ? "1" : "0");
            case "-override" -> event.extras.put('o', value.asBoolean() ? "1" : "0");
            case "-sendevent" -> event.extras.put('E', value.asBoolean() ? "1" : "0");
            case "-mode" -> event.extras.put('m', MODES.match(text));
            case "-place" -> event.extras.put('p', new Choice("-place value", "PlaceOnTop PlaceOnBottom").match(text));
            default -> {
                if (!option.equals("-warp") || value.asBoolean()) {
                    throw new TclError("the option \"" + option + "\" is not supported", "TK", "UNSUPPORTED");
                }
            }
        }
    }

    private static int keysym(String name) {
        int keysym = Keysyms.named(name);
        if (keysym == 0) {
            throw new TclError("unknown keysym \"" + name + "\"", "TK", "LOOKUP", "KEYSYM", name);
        }
        return keysym;
    }

    /** As on a keyboard, a capital comes with Shift, and Shift makes a capital. */
    private void reconcileShift() {
        if (Keysyms.isShifted(event.code)) {
            event.state |= Modifiers.SHIFT;
        } else if ((event.state & Modifiers.SHIFT) != 0 && event.code >= 'a' && event.code <= 'z') {
            event.code = Character.toUpperCase(event.code);
        }
    }
}
