package dev.stackmark.tk.internal.swing;

import dev.stackmark.tk.internal.input.EventType;
import dev.stackmark.tk.internal.input.Keysyms;
import dev.stackmark.tk.internal.input.Modifiers;
import dev.stackmark.tk.internal.input.TkEvent;
import java.awt.event.InputEvent;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.util.function.Consumer;
import javax.swing.JComponent;

/** Turns Swing's mouse and key events into those that X would have sent. */
final class InputTranslator extends MouseAdapter {
    private static final int WHEEL_UP = 4;
    private static final int WHEEL_DOWN = 5;

    private final Consumer<TkEvent> receiver;

    InputTranslator(Consumer<TkEvent> receiver) {
        this.receiver = receiver;
    }

    void listenTo(JComponent canvas) {
        canvas.setFocusable(true);
        canvas.setFocusTraversalKeysEnabled(false);
        canvas.addMouseListener(this);
        canvas.addMouseMotionListener(this);
        canvas.addMouseWheelListener(this);
        canvas.addKeyListener(new KeyAdapter() {
            /** Whether the last press had no character, as with a dead key. What is typed then has no press of its own. */
            private boolean composing;

            @Override
            public void keyPressed(KeyEvent key) {
                composing = key.getKeyChar() == KeyEvent.CHAR_UNDEFINED;
                send(EventType.KEY, key);
            }

            @Override
            public void keyTyped(KeyEvent key) {
                if (composing) {
                    send(EventType.KEY, key);
                }
                composing = true;
            }

            @Override
            public void keyReleased(KeyEvent key) {
                send(EventType.KEY_RELEASE, key);
            }
        });
    }

    @Override
    public void mousePressed(MouseEvent mouse) {
        mouse.getComponent().requestFocus();
        send(EventType.BUTTON, mouse, mouse.getButton());
    }

    @Override
    public void mouseReleased(MouseEvent mouse) {
        send(EventType.BUTTON_RELEASE, mouse, mouse.getButton());
    }

    @Override
    public void mouseWheelMoved(MouseWheelEvent wheel) {
        int button = wheel.getWheelRotation() < 0 ? WHEEL_UP : WHEEL_DOWN;
        for (int i = 0; i < Math.abs(wheel.getWheelRotation()); i++) {
            send(EventType.BUTTON, wheel, button);
            send(EventType.BUTTON_RELEASE, wheel, button);
        }
    }

    @Override
    public void mouseMoved(MouseEvent mouse) {
        send(EventType.MOTION, mouse, 0);
    }

    @Override
    public void mouseDragged(MouseEvent mouse) {
        send(EventType.MOTION, mouse, 0);
    }

    @Override
    public void mouseEntered(MouseEvent mouse) {
        send(EventType.ENTER, mouse, 0);
    }

    @Override
    public void mouseExited(MouseEvent mouse) {
        send(EventType.LEAVE, mouse, 0);
    }

    private void send(EventType type, MouseEvent mouse, int button) {
        TkEvent event = eventOf(type, mouse);
        event.code = button;
        event.x = mouse.getX();
        event.y = mouse.getY();
        event.rootX = mouse.getXOnScreen();
        event.rootY = mouse.getYOnScreen();
        if (button > 0) {
            // X gives the state from before the event, and Swing that from after.
            int bit = Modifiers.BUTTON1 << (button - 1);
            event.state = type == EventType.BUTTON ? event.state & ~bit : event.state | bit;
        }
        receiver.accept(event);
    }

    private void send(EventType type, KeyEvent key) {
        TkEvent event = eventOf(type, key);
        event.keycode = key.getKeyCode();
        event.code = keysymOf(key);
        receiver.accept(event);
    }

    private static TkEvent eventOf(EventType type, InputEvent input) {
        TkEvent event = new TkEvent(type);
        event.time = (int) input.getWhen() & Integer.MAX_VALUE;
        event.state = (input.isShiftDown() ? Modifiers.SHIFT : 0)
                | (input.isControlDown() ? Modifiers.CONTROL : 0)
                | (input.isAltDown() || input.isMetaDown() ? Modifiers.MOD1 : 0);
        for (int button = 1; button <= 3; button++) {
            boolean down = (input.getModifiersEx() & InputEvent.getMaskForButton(button)) != 0;
            event.state |= down ? Modifiers.BUTTON1 << (button - 1) : 0;
        }
        return event;
    }

    private static int keysymOf(KeyEvent key) {
        int code = key.getKeyCode();
        char typed = key.getKeyChar();
        String name = nameOf(code, key.getKeyLocation() == KeyEvent.KEY_LOCATION_RIGHT ? "_R" : "_L");
        if (!name.isEmpty()) {
            return Keysyms.named(name);
        }
        if (typed != KeyEvent.CHAR_UNDEFINED && !Character.isISOControl(typed)) {
            return Keysyms.ofCharacter(typed);
        }
        // With Control down, the key's code is all that tells its character.
        boolean plain = code >= KeyEvent.VK_SPACE && code <= KeyEvent.VK_CLOSE_BRACKET;
        return !plain ? 0 : key.isShiftDown() ? code : Character.toLowerCase(code);
    }

    private static String nameOf(int code, String side) {
        if (code >= KeyEvent.VK_F1 && code <= KeyEvent.VK_F12) {
            return "F" + (code - KeyEvent.VK_F1 + 1);
        }
        return switch (code) {
            case KeyEvent.VK_ENTER -> "Return";
            case KeyEvent.VK_TAB -> "Tab";
            case KeyEvent.VK_BACK_SPACE -> "BackSpace";
            case KeyEvent.VK_ESCAPE -> "Escape";
            case KeyEvent.VK_DELETE -> "Delete";
            case KeyEvent.VK_INSERT -> "Insert";
            case KeyEvent.VK_HOME -> "Home";
            case KeyEvent.VK_END -> "End";
            case KeyEvent.VK_PAGE_UP -> "Prior";
            case KeyEvent.VK_PAGE_DOWN -> "Next";
            case KeyEvent.VK_LEFT, KeyEvent.VK_KP_LEFT -> "Left";
            case KeyEvent.VK_RIGHT, KeyEvent.VK_KP_RIGHT -> "Right";
            case KeyEvent.VK_UP, KeyEvent.VK_KP_UP -> "Up";
            case KeyEvent.VK_DOWN, KeyEvent.VK_KP_DOWN -> "Down";
            case KeyEvent.VK_CAPS_LOCK -> "Caps_Lock";
            case KeyEvent.VK_SHIFT -> "Shift" + side;
            case KeyEvent.VK_CONTROL -> "Control" + side;
            case KeyEvent.VK_ALT -> "Alt" + side;
            case KeyEvent.VK_META -> "Meta" + side;
            default -> "";
        };
    }
}
