package dev.stackmark.tk.internal.swing;

import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Insets;
import java.awt.Point;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.awt.image.BufferedImage;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import javax.swing.WindowConstants;
import org.jspecify.annotations.Nullable;

/** The real window of a toplevel. Its methods are called on the interpreter's thread, and never wait for Swing's. */
public final class SwingFrame {
    /** How often a size is asked for. A frame's insets are a guess until it is shown, which spoils the first request. */
    private static final int ATTEMPTS = 3;

    private static final long SETTLING_MILLIS = 1000;
    private static final int QUIET_MILLIS = 200;

    private final Consumer<Consumer<FrameListener>> report;
    private volatile @Nullable BufferedImage picture;

    // The rest belongs to Swing's thread.
    private final Timer quiet = new Timer(QUIET_MILLIS, event -> checkSize());

    /** Those that the user has made, and that are yet to come back as settings. They are not asked for again. */
    private final Set<Dimension> reportedSizes = new HashSet<>();

    private @Nullable JFrame frame;
    private @Nullable FrameSettings applied;
    private int attemptsLeft;
    private long sizedAt;

    /** {@code report} passes each call to the interpreter's thread. */
    public SwingFrame(Consumer<Consumer<FrameListener>> report) {
        this.report = report;
        quiet.setRepeats(false);
    }

    public void apply(FrameSettings settings) {
        SwingUtilities.invokeLater(() -> applyNow(settings));
    }

    /** The picture must not be changed afterwards. */
    public void show(BufferedImage newPicture) {
        picture = newPicture;
        ifMade(made -> made.getContentPane().repaint());
    }

    public void setCursor(int shape) {
        ifMade(made -> made.getContentPane().setCursor(Cursor.getPredefinedCursor(shape)));
    }

    public void takeFocus() {
        ifMade(made -> made.getContentPane().requestFocus());
    }

    public void close() {
        ifMade(JFrame::dispose);
    }

    private void ifMade(Consumer<JFrame> action) {
        SwingUtilities.invokeLater(() -> {
            if (frame != null) {
                action.accept(frame);
            }
        });
    }

    private void applyNow(FrameSettings settings) {
        if (frame == null) {
            frame = make();
        }
        FrameSettings old = applied;
        applied = settings;
        boolean redecorated = frame.isUndecorated() == settings.decorated();
        if (redecorated) {
            frame.dispose();
            frame.setUndecorated(!settings.decorated());
        }
        frame.setTitle(settings.title());
        frame.setResizable(settings.resizable());
        boolean reported = reportedSizes.remove(settings.size());
        if (old == null
                || redecorated
                || (!reported && !settings.size().equals(frame.getContentPane().getSize()))) {
            reportedSizes.clear();
            attemptsLeft = ATTEMPTS;
            fit(frame, settings);
        }
        if (settings.position() != null && (old == null || !settings.position().equals(old.position()))) {
            frame.setLocation(settings.position());
        }
        if (old == null ? settings.iconic() : old.iconic() != settings.iconic()) {
            frame.setState(settings.iconic() ? JFrame.ICONIFIED : JFrame.NORMAL);
        }
        if (frame.isVisible() != settings.visible()) {
            sizedAt = System.currentTimeMillis();
            frame.setVisible(settings.visible());
        }
    }

    private void fit(JFrame target, FrameSettings settings) {
        sizedAt = System.currentTimeMillis();
        target.setMinimumSize(null);
        target.getContentPane().setPreferredSize(settings.size());
        if (!target.isShowing()) {
            target.pack();
        }
        Insets rim = target.getInsets();
        target.setSize(settings.size().width + rim.left + rim.right, settings.size().height + rim.top + rim.bottom);
        target.validate();
        Dimension least = settings.minimum();
        target.setMinimumSize(new Dimension(least.width + rim.left + rim.right, least.height + rim.top + rim.bottom));
    }

    private JFrame make() {
        JFrame made = new JFrame();
        JComponent canvas = new JComponent() {
            @Override
            protected void paintComponent(Graphics g) {
                g.drawImage(picture, 0, 0, null);
            }
        };
        made.setContentPane(canvas);
        made.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
        new InputTranslator(event -> report.accept(listener -> listener.input(event))).listenTo(canvas);
        var places = new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                placed(made);
            }

            @Override
            public void componentMoved(ComponentEvent event) {
                placed(made);
            }
        };
        made.addComponentListener(places);
        canvas.addComponentListener(places);
        var states = new States();
        made.addWindowListener(states);
        made.addWindowFocusListener(states);
        return made;
    }

    private void placed(JFrame target) {
        if (applied == null || !target.isShowing()) {
            return;
        }
        // The news may be of an earlier request, or be corrected without notice, so look again once it has ceased.
        quiet.restart();
        if (System.currentTimeMillis() - sizedAt >= SETTLING_MILLIS) {
            attemptsLeft = 0;
            reportPlace(target, applied);
        }
    }

    private void checkSize() {
        if (frame == null || applied == null || !frame.isShowing()) {
            return;
        }
        if (!frame.getContentPane().getSize().equals(applied.size()) && attemptsLeft-- > 0) {
            fit(frame, applied);
            quiet.restart();
        } else {
            reportPlace(frame, applied);
        }
    }

    private void reportPlace(JFrame target, FrameSettings wanted) {
        Point inner = target.getContentPane().getLocationOnScreen();
        Point outer = new Point(inner.x - target.getInsets().left, inner.y - target.getInsets().top);
        report.accept(listener -> listener.moved(inner, outer));
        Dimension size = target.getContentPane().getSize();
        if (!size.equals(wanted.size()) && reportedSizes.add(size)) {
            report.accept(listener -> listener.resized(size));
        }
    }

    private final class States extends WindowAdapter {
        @Override
        public void windowClosing(WindowEvent event) {
            report.accept(FrameListener::closeRequested);
        }

        @Override
        public void windowGainedFocus(WindowEvent event) {
            report.accept(listener -> listener.focusChanged(true));
        }

        @Override
        public void windowLostFocus(WindowEvent event) {
            report.accept(listener -> listener.focusChanged(false));
        }

        @Override
        public void windowIconified(WindowEvent event) {
            report.accept(listener -> listener.iconified(true));
        }

        @Override
        public void windowDeiconified(WindowEvent event) {
            report.accept(listener -> listener.iconified(false));
        }
    }
}
