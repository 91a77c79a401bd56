package dev.stackmark.tcl.internal.objects;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Puts in order the definitions that bear on an object: all that is mixed in, then its own, then its class and the
 * superclasses, depth first. The walk uses a work list and takes each class once, however the hierarchy is shaped.
 */
final class Lineage {
    /** The path to here went through a mixin. */
    private static final int MIXED_IN = 1;

    /** The path to here has not yet met a declaration that says whether the method is exported. */
    private static final int UNDECIDED = 2;

    /** The visit lists the definitions themselves; the classes that they lead to have visits of their own. */
    private static final int LISTING = 4;

    private record Visit(Definitions at, int state) {}

    private final Deque<Visit> visits = new ArrayDeque<>();
    private final Map<Definitions, Integer> seenStates = new HashMap<>();
    private final List<Definitions> mixedIn = new ArrayList<>();
    private final List<Definitions> inherited = new ArrayList<>();
    private final @Nullable String exported;
    private final boolean backwards;

    private Lineage(Definitions start, int state, @Nullable String exported, boolean backwards) {
        this.exported = exported;
        this.backwards = backwards;
        visits.push(new Visit(start, state));
        for (Visit visit = visits.poll(); visit != null; visit = visits.poll()) {
            int seen = seenStates.getOrDefault(visit.at, 0);
            if ((visit.state & LISTING) != 0) {
                ((visit.state & MIXED_IN) != 0 ? mixedIn : inherited).add(visit.at);
            } else if ((seen & (1 << visit.state)) == 0) {
                seenStates.put(visit.at, seen | (1 << visit.state));
                expand(visit.at, visit.state);
            }
        }
    }

    /** What is reached by several paths comes as early as it can, which is the order of filters. */
    static Set<Definitions> of(Definitions start) {
        Lineage lineage = new Lineage(start, 0, null, false);
        Set<Definitions> order = new LinkedHashSet<>(lineage.mixedIn);
        order.addAll(lineage.inherited);
        return order;
    }

    /** Like {@link #of}, but a mixin comes just before what mixes it in, and not before everything. */
    static List<Definitions> depthFirst(Definitions start) {
        return new Lineage(start, MIXED_IN, null, false).mixedIn;
    }

    /**
     * What is reached by several paths comes as late as it can, which is the order of methods.
     *
     * @param exported a method; a path ends where that is first declared, unless the declaration exports it
     */
    static List<Definitions> forMethods(Definitions start, @Nullable String exported) {
        Lineage lineage = new Lineage(start, exported == null ? 0 : UNDECIDED, exported, true);
        Set<Definitions> lastFirst = new LinkedHashSet<>(lineage.inherited);
        lastFirst.addAll(lineage.mixedIn);
        List<Definitions> order = new ArrayList<>(lastFirst);
        Collections.reverse(order);
        return order;
    }

    private void expand(Definitions at, int state) {
        Method declared = exported != null && (state & UNDECIDED) != 0 ? at.methods.get(exported) : null;
        boolean decides = declared != null && declared.visibility != Visibility.PRIVATE;
        boolean hides = declared != null && declared.visibility == Visibility.UNEXPORTED;
        int onwards = decides ? state & ~UNDECIDED : state;
        List<Visit> next = new ArrayList<>();
        // An object's own declaration speaks for its mixins too, and a class's does not.
        if (at instanceof ObjectClass || !hides) {
            for (ObjectClass mixin : at.mixins()) {
                next.add(new Visit(mixin, MIXED_IN | (at instanceof ObjectClass ? state : onwards)));
            }
        }
        if (!hides) {
            next.add(new Visit(at, state | LISTING));
            for (Definitions parent : parentsOf(at)) {
                next.add(new Visit(parent, onwards));
            }
        }
        for (int i = 0; i < next.size(); i++) {
            visits.push(next.get(backwards ? i : next.size() - 1 - i));
        }
    }

    /** An object that is a class has the class methods of its ancestors, before the methods of its own class. */
    private static List<? extends Definitions> parentsOf(Definitions at) {
        if (at instanceof ObjectClass type) {
            return type.superclasses();
        }
        Instance object = at.owner();
        ObjectClass asClass = object.asClass();
        List<Definitions> parents = new ArrayList<>();
        if (at == object.ownIfAny()) {
            for (Definitions ancestor : asClass == null ? List.<Definitions>of() : forMethods(asClass, null)) {
                Definitions classMethods = ((ObjectClass) ancestor).classMethods();
                if (classMethods != null) {
                    parents.add(classMethods);
                }
            }
            parents.add(object.type());
        }
        return parents;
    }
}
