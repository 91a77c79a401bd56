package dev.stackmark.tk.internal.windows;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells the windows concerned that the pointer or the focus has gone from one to another, in X's order and terms. */
final class Transit {
    private Transit() {}

    /** What one window is to hear. */
    record Notice(Window window, boolean arriving, String detail) {}

    static List<Notice> between(@Nullable Window from, @Nullable Window to) {
        List<Window> left = ancestry(from);
        List<Window> entered = ancestry(to);
        boolean inwards = from != null && entered.contains(from);
        boolean outwards = to != null && left.contains(to);
        List<Window> shared = left.stream().filter(entered::contains).toList();
        left.removeAll(shared);
        entered.removeAll(shared);
        Collections.reverse(entered);

        String end = inwards || outwards ? "NotifyAncestor" : "NotifyNonlinear";
        String onTheWay = inwards || outwards ? "NotifyVirtual" : "NotifyNonlinearVirtual";
        List<Notice> notices = new ArrayList<>();
        if (from != null && inwards && !outwards) {
            notices.add(new Notice(from, false, "NotifyInferior"));
        }
        left.forEach(window -> notices.add(new Notice(window, false, window.equals(from) ? end : onTheWay)));
        entered.forEach(window -> notices.add(new Notice(window, true, window.equals(to) ? end : onTheWay)));
        if (to != null && outwards && !inwards) {
            notices.add(new Notice(to, true, "NotifyInferior"));
        }
        return notices;
    }

    private static List<Window> ancestry(@Nullable Window window) {
        List<Window> ancestry = new ArrayList<>();
        for (Window each = window; each != null; each = each.surrounding()) {
            ancestry.add(each);
        }
        return ancestry;
    }
}
