package dev.stackmark.tk.internal.look;

import dev.stackmark.tcl.TclError;
import dev.stackmark.tcl.TclValue;
import java.awt.Cursor;
import java.util.List;

/** The names of X's cursors. Each is shown as the nearest that Java has. */
public final class Cursors {
    private static final List<String> SHOWN_AS_ARROW = List.of("""
            X_cursor arrow based_arrow_down based_arrow_up boat bogosity bottom_tee box_spiral center_ptr circle \
            coffee_mug dot dotbox draft_large draft_small draped_box exchange gobbler gumby heart icon iron_cross \
            left_ptr left_tee leftbutton ll_angle lr_angle man middlebutton mouse none pencil pirate question_arrow \
            right_ptr right_tee rightbutton rtl_logo sailboat sb_down_arrow sb_left_arrow sb_right_arrow sb_up_arrow \
            shuttle spider spraycan star target top_left_arrow top_tee trek ul_angle umbrella ur_angle""".split(" ", -1));

    private Cursors() {}

    /** One of the constants of {@link java.awt.Cursor}. Any colours after the name are only checked. */
    public static int parse(String spec) {
        List<TclValue> words = TclValue.of(spec).asList();
        if (words.isEmpty() || words.size() > 3) {
            throw bad(spec);
        }
        String name = words.get(0).toString();
        int shape = switch (name) {
            case "xterm" -> Cursor.TEXT_CURSOR;
            case "watch", "clock" -> Cursor.WAIT_CURSOR;
            case "hand1", "hand2" -> Cursor.HAND_CURSOR;
            case "fleur", "sizing" -> Cursor.MOVE_CURSOR;
            case "cross", "cross_reverse", "crosshair", "diamond_cross", "plus", "tcross" -> Cursor.CROSSHAIR_CURSOR;
            case "top_side", "double_arrow", "sb_v_double_arrow" -> Cursor.N_RESIZE_CURSOR;
            case "right_side", "sb_h_double_arrow" -> Cursor.E_RESIZE_CURSOR;
            case "bottom_side" -> Cursor.S_RESIZE_CURSOR;
            case "left_side" -> Cursor.W_RESIZE_CURSOR;
            case "top_left_corner" -> Cursor.NW_RESIZE_CURSOR;
            case "top_right_corner" -> Cursor.NE_RESIZE_CURSOR;
            case "bottom_left_corner" -> Cursor.SW_RESIZE_CURSOR;
            case "bottom_right_corner" -> Cursor.SE_RESIZE_CURSOR;
            default -> Cursor.DEFAULT_CURSOR;
        };
        if (shape == Cursor.DEFAULT_CURSOR && !SHOWN_AS_ARROW.contains(name)) {
            throw bad(spec);
        }
        words.stream().skip(1).forEach(color -> Colors.parse(color.toString()));
        return shape;
    }

    private static TclError bad(String spec) {
        return new TclError("bad cursor spec \"" + spec + "\"", "TK", "VALUE", "CURSOR");
    }
}
