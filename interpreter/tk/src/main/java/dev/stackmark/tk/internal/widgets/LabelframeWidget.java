package dev.stackmark.tk.internal.widgets;

import dev.stackmark.tcl.TclError;
import dev.stackmark.tk.internal.input.EventType;
import dev.stackmark.tk.internal.input.TkEvent;
import dev.stackmark.tk.internal.layout.Placement;
import dev.stackmark.tk.internal.look.Compass;
import dev.stackmark.tk.internal.look.TextBlock;
import dev.stackmark.tk.internal.windows.Window;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Insets;
import java.awt.Rectangle;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** {@code labelframe}: a frame with a text or a window set into one side of its border. */
final class LabelframeWidget extends FrameWidget implements Window.Manager {
    private static final int TEXT_MARGIN = 1;
    private static final int CORNER_MARGIN = 4;

    private final Runnable placeLabel = this::placeLabel;
    private @Nullable Window label;

    LabelframeWidget(Window window, Map<String, OptionSpec> table) {
        super(window, table, "Labelframe");
    }

    @Override
    void configured() {
        Window wanted = app.find(options.text("-labelwidget"));
        if (!Objects.equals(wanted, label)) {
            Window sibling = wanted == null ? null : siblingOf(wanted);
            releaseLabel();
            label = wanted;
            if (wanted != null) {
                wanted.setManager(this);
            }
            if (wanted != null && sibling != null) {
                wanted.raiseAbove(sibling);
            }
        }
        super.configured();
    }

    /** This frame or its ancestor that has the label's parent; null if the label is the frame's own child. */
    private @Nullable Window siblingOf(Window wanted) {
        Window sibling = null;
        Window above = window;
        while (!above.equals(wanted.parent) && above.asToplevel() == null) {
            sibling = above;
            above = Objects.requireNonNull(above.parent);
        }
        if (!above.equals(wanted.parent) || wanted.asToplevel() != null || wanted.equals(sibling)) {
            throw new TclError("can't use " + wanted + " as label in this frame", "TK", "GEOMETRY", "HIERARCHY");
        }
        return sibling;
    }

    private void releaseLabel() {
        Window old = label;
        label = null;
        if (old != null) {
            old.setManager(null);
            old.setMapped(false);
        }
    }

    @Override
    public String name() {
        return "labelframe";
    }

    @Override
    public Window container() {
        return window;
    }

    @Override
    public void requestChanged() {
        layOut();
    }

    @Override
    public void lost(Window old) {
        label = null;
        options.set("-labelwidget", "");
        layOut();
    }

    @Override
    void observe(TkEvent event) {
        if (event.type == EventType.DESTROY) {
            releaseLabel();
        } else {
            app.whenIdle(placeLabel);
        }
    }

    private boolean hasLabel() {
        return label != null || !options.is("-text", "");
    }

    private char side() {
        return options.text("-labelanchor").charAt(0);
    }

    private boolean liesAcross() {
        return side() == 'n' || side() == 's';
    }

    private TextBlock text() {
        return new TextBlock(options.font(), options.text("-text"), 0);
    }

    private Dimension labelSize() {
        Dimension size = label != null
                ? label.requested()
                : new Dimension(text().width() + 2 * TEXT_MARGIN, text().height() + 2 * TEXT_MARGIN);
        int border = options.pixels("-borderwidth");
        return liesAcross()
                ? new Dimension(size.width, Math.max(size.height, border))
                : new Dimension(Math.max(size.width, border), size.height);
    }

    /** How far from each end of its side the label stays. */
    private int corner() {
        return rim() + (options.pixels("-borderwidth") > 0 ? CORNER_MARGIN : 0);
    }

    @Override
    void layOut() {
        Insets border = plainBorder();
        Dimension smallest = new Dimension();
        if (hasLabel()) {
            Dimension size = labelSize();
            int extra = (liesAcross() ? size.height : size.width) - options.pixels("-borderwidth");
            switch (side()) {
                case 'n' -> border.top += extra;
                case 's' -> border.bottom += extra;
                case 'w' -> border.left += extra;
                default -> border.right += extra;
            }
            smallest = liesAcross()
                    ? new Dimension(size.width + 2 * corner(), size.height + rim())
                    : new Dimension(size.width + rim(), size.height + 2 * corner());
        }
        window.setBorder(border, smallest);
        window.repaint();
        app.whenIdle(placeLabel);
    }

    private Rectangle labelBox() {
        Rectangle area = window.area();
        Dimension size = labelSize();
        int ring = options.pixels("-highlightthickness");
        int marginX = liesAcross() ? corner() : ring;
        int marginY = liesAcross() ? ring : corner();
        int width = Math.min(size.width, Math.max(1, area.width - (liesAcross() ? 2 * marginX : 0)));
        int height = Math.min(size.height, Math.max(1, area.height - (liesAcross() ? 0 : 2 * marginY)));
        String letters = options.text("-labelanchor");
        Compass anchor = Compass.parse(
                liesAcross() ? letters : new StringBuilder(letters).reverse().toString());
        return new Rectangle(
                marginX + anchor.left(area.width - 2 * marginX - width),
                marginY + anchor.above(area.height - 2 * marginY - height),
                width,
                height);
    }

    private void placeLabel() {
        if (label != null) {
            Placement.put(label, window, labelBox());
        }
    }

    /** The border runs through the middle of the label. */
    @Override
    Rectangle borderBox() {
        Rectangle box = super.borderBox();
        if (hasLabel()) {
            int shift = ((liesAcross() ? labelSize().height : labelSize().width) - options.pixels("-borderwidth")) / 2;
            box.translate(side() == 'w' ? shift : 0, side() == 'n' ? shift : 0);
            box.setSize(box.width - (liesAcross() ? 0 : shift), box.height - (liesAcross() ? shift : 0));
        }
        return box;
    }

    @Override
    void paintOver(Graphics2D g) {
        if (hasLabel() && label == null) {
            Rectangle box = labelBox();
            g.setColor(background());
            g.fill(box);
            g.setColor(options.color("-foreground"));
            text().draw(g, box.x + TEXT_MARGIN, box.y + TEXT_MARGIN, "left", -1);
        }
    }
}
