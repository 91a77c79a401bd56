package dev.stackmark.tk.internal.input;

import org.jspecify.annotations.Nullable;

/** The kinds of event, with the names and numbers that X gives them. */
public enum EventType {
    KEY("Key", 2),
    KEY_RELEASE("KeyRelease", 3),
    BUTTON("Button", 4),
    BUTTON_RELEASE("ButtonRelease", 5),
    MOTION("Motion", 6),
    ENTER("Enter", 7),
    LEAVE("Leave", 8),
    FOCUS_IN("FocusIn", 9),
    FOCUS_OUT("FocusOut", 10),
    EXPOSE("Expose", 12),
    VISIBILITY("Visibility", 15),
    CREATE("Create", 16),
    DESTROY("Destroy", 17),
    UNMAP("Unmap", 18),
    MAP("Map", 19),
    MAP_REQUEST("MapRequest", 20),
    REPARENT("Reparent", 21),
    CONFIGURE("Configure", 22),
    CONFIGURE_REQUEST("ConfigureRequest", 23),
    GRAVITY("Gravity", 24),
    RESIZE_REQUEST("ResizeRequest", 25),
    CIRCULATE("Circulate", 26),
    CIRCULATE_REQUEST("CirculateRequest", 27),
    PROPERTY("Property", 28),
    COLORMAP("Colormap", 32),
    VIRTUAL("", 35),
    ACTIVATE("Activate", 36),
    DEACTIVATE("Deactivate", 37),
    MOUSE_WHEEL("MouseWheel", 38);

    final String word;
    final int number;

    EventType(String word, int number) {
        this.word = word;
        this.number = number;
    }

    static @Nullable EventType named(String word) {
        for (EventType type : values()) {
            boolean press = type == KEY || type == BUTTON;
            if (type != VIRTUAL && (word.equals(type.word) || (press && word.equals(type.word + "Press")))) {
                return type;
            }
        }
        return null;
    }

    public boolean isKey() {
        return this == KEY || this == KEY_RELEASE;
    }

    public boolean isButton() {
        return this == BUTTON || this == BUTTON_RELEASE;
    }

    public boolean isFocus() {
        return this == FOCUS_IN || this == FOCUS_OUT;
    }

    boolean isCrossing() {
        return this == ENTER || this == LEAVE;
    }

    /** Whether it tells where the pointer was, and which keys and buttons were down. */
    boolean hasPointer() {
        return isKey() || isButton() || isCrossing() || this == MOTION || this == VIRTUAL || this == MOUSE_WHEEL;
    }

    boolean hasSize() {
        return this == CONFIGURE || this == EXPOSE || this == CREATE;
    }
}
