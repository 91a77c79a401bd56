package dev.stackmark.tcl.internal.objects;

import dev.stackmark.tcl.internal.value.ListValue;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The implementations that one call runs through: the filters, then the methods. */
final class Chain {
    /** A bit of the mode: the call came through {@code my}, so unexported methods count. */
    static final int INTERNAL = 1;

    /** A bit of the mode: the call came from within a filter of the same object. */
    static final int UNFILTERED = 2;

    static final int MODES = 4;

    /** @param filterDeclarer whose list of filters named the method; null if it does not run as a filter */
    record Link(
            Method method, Behaviour behaviour, @Nullable Definitions filterDeclarer) {}

    final Chains source;
    final int mode;
    final Link[] links;

    /** Whether no method had the name, so that these are the methods called {@code unknown}. */
    final boolean unknown;

    Chain(Chains source, int mode, List<Link> links, boolean unknown) {
        this.source = source;
        this.mode = mode;
        this.links = links.toArray(new Link[0]);
        this.unknown = unknown;
    }

    boolean isEmpty() {
        return links.length == 0;
    }

    /** What {@code info object call} says. */
    ListValue describe() {
        ListValue description = ListValue.of();
        for (Link link : links) {
            Method method = link.method;
            String role = unknown ? "unknown" : method.visibility == Visibility.PRIVATE ? "private" : "method";
            description = description.plus(ListValue.ofStrings(
                    link.filterDeclarer != null ? "filter" : role,
                    method.name,
                    method.declarer instanceof ObjectClass
                            ? method.declarer.owner().name().toString()
                            : "object",
                    link.behaviour.type()));
        }
        return description;
    }
}
