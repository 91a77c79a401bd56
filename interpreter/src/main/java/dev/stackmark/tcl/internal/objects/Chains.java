package dev.stackmark.tcl.internal.objects;

import dev.stackmark.tcl.internal.value.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Works out and caches the chains of one object, or of all the plain instances of a class. It is dropped when the object
 * changes, and is out of date once the system's epoch has moved.
 */
final class Chains {
    /** An object with an {@code unknown} method may be asked for any number of names. */
    private static final int MOST_NAMES = 4096;

    final int epoch;

    private final ObjectSystem system;
    private final Definitions start;

    /** By name, or by the private method that leads the chain; then by mode. */
    private final Map<Object, @Nullable Chain[]> known = new HashMap<>();

    private @Nullable Set<Definitions> lineage;
    private @Nullable List<Definitions> methodOrder;
    private @Nullable Chain constructors;
    private @Nullable Chain destructors;

    Chains(ObjectClass type, @Nullable Instance object) {
        this.system = type.owner().system;
        this.epoch = system.epoch;
        this.start = object == null ? type : object.own();
    }

    /** All the definitions that bear on the object, mixins first. */
    Set<Definitions> lineage() {
        if (lineage == null) {
            lineage = Lineage.of(start);
        }
        return lineage;
    }

    /** The same definitions, in the order in which their methods are called. */
    List<Definitions> methodOrder() {
        if (methodOrder == null) {
            methodOrder = Lineage.forMethods(start, null);
        }
        return methodOrder;
    }

    boolean makesClasses() {
        return lineage().contains(system.classOfClasses);
    }

    /** The chain for a call from the current frame. The name's value remembers it. */
    Chain find(Value name, int mode) {
        Method secret = system.hasPrivateMethods ? privateMethod(name.toString()) : null;
        if (secret != null) {
            return named(secret.name, secret, mode);
        }
        if (name.cache() instanceof Chain last && last.source == this && last.mode == mode) {
            return last;
        }
        Chain chain = named(name.toString(), null, mode);
        name.cache(chain);
        return chain;
    }

    private @Nullable Method privateMethod(String name) {
        Definitions caller = ScriptedCall.declarerIn(system.interp.frame());
        Method method = caller == null ? null : caller.methods.get(name);
        return method != null
                        && method.visibility == Visibility.PRIVATE
                        && lineage().contains(caller)
                ? method
                : null;
    }

    Chain named(String name, @Nullable Method secret, int mode) {
        Object key = secret == null ? name : secret;
        @Nullable Chain[] byMode = known.get(key);
        if (byMode == null) {
            if (known.size() == MOST_NAMES) {
                known.clear();
            }
            byMode = new Chain[Chain.MODES];
            known.put(key, byMode);
        }
        Chain chain = byMode[mode];
        if (chain == null) {
            chain = build(name, secret, mode);
            byMode[mode] = chain;
        }
        return chain;
    }

    private Chain build(String name, @Nullable Method secret, int mode) {
        List<Chain.Link> links = filters(mode);
        int filters = links.size();
        add(secret, null, links);
        addMethods(name, (mode & Chain.INTERNAL) == 0, null, links);
        return links.size() > filters ? new Chain(this, mode, links, false) : unknown(mode);
    }

    Chain unknown(int mode) {
        List<Chain.Link> links = filters(mode);
        int filters = links.size();
        addMethods("unknown", false, null, links);
        return new Chain(this, mode, links.size() > filters ? links : List.of(), true);
    }

    private List<Chain.Link> filters(int mode) {
        List<Chain.Link> links = new ArrayList<>();
        if ((mode & Chain.UNFILTERED) != 0) {
            return links;
        }
        Set<String> namedByClasses = new HashSet<>();
        Map<String, Definitions> declarers = new LinkedHashMap<>();
        for (Definitions declarer : filterDeclarers()) {
            for (String name : declarer.filters()) {
                // A filter that both the object and a class name takes the later place, and keeps the first declarer.
                if (!(declarer instanceof ObjectClass) || namedByClasses.add(name)) {
                    Definitions first = declarers.remove(name);
                    declarers.put(name, first == null ? declarer : first);
                }
            }
        }
        for (Map.Entry<String, Definitions> filter : declarers.entrySet()) {
            addMethods(filter.getKey(), false, filter.getValue(), links);
        }
        return links;
    }

    /** Unlike its methods, an object's own filters come before those that are mixed into its class. */
    private Set<Definitions> filterDeclarers() {
        if (start instanceof ObjectClass) {
            return lineage();
        }
        Set<Definitions> declarers = new LinkedHashSet<>();
        for (ObjectClass mixin : start.mixins()) {
            declarers.addAll(Lineage.depthFirst(mixin));
        }
        declarers.add(start);
        declarers.addAll(lineage());
        return declarers;
    }

    private void addMethods(
            String name, boolean onlyExported, @Nullable Definitions filterDeclarer, List<Chain.Link> links) {
        for (Definitions definitions : onlyExported ? Lineage.forMethods(start, name) : methodOrder()) {
            Method method = definitions.methods.get(name);
            if (method != null && method.visibility != Visibility.PRIVATE) {
                add(method, filterDeclarer, links);
            }
        }
    }

    private static void add(@Nullable Method method, @Nullable Definitions filterDeclarer, List<Chain.Link> links) {
        if (method != null && method.behaviour != null) {
            links.add(new Chain.Link(method, method.behaviour, filterDeclarer));
        }
    }

    Chain constructors() {
        if (constructors == null) {
            constructors = special(true);
        }
        return constructors;
    }

    Chain destructors() {
        if (destructors == null) {
            destructors = special(false);
        }
        return destructors;
    }

    private Chain special(boolean constructing) {
        List<Chain.Link> links = new ArrayList<>();
        for (Definitions definitions : methodOrder()) {
            if (definitions instanceof ObjectClass type) {
                add(constructing ? type.constructor() : type.destructor(), null, links);
            }
        }
        return new Chain(this, Chain.INTERNAL, links, false);
    }

    /** The methods that have an implementation, sorted. The private ones of {@code caller} are among them. */
    List<String> methodNames(boolean withUnexported, @Nullable Definitions caller) {
        // The first declaration met decides the visibility: the object's own, then its class's, then its mixins'.
        Set<Definitions> order = new LinkedHashSet<>();
        if (!(start instanceof ObjectClass)) {
            order.add(start);
            order.addAll(Lineage.depthFirst(start.owner().type()));
        }
        order.addAll(Lineage.depthFirst(start));
        Map<String, Visibility> visibilities = new HashMap<>();
        Set<String> names = new TreeSet<>();
        for (Definitions definitions : order) {
            for (Method method : definitions.methods.values()) {
                boolean listed = definitions == caller;
                if (method.visibility != Visibility.PRIVATE) {
                    visibilities.putIfAbsent(method.name, method.visibility);
                    listed = withUnexported || visibilities.get(method.name) == Visibility.PUBLIC;
                }
                if (listed && method.behaviour != null) {
                    names.add(method.name);
                }
            }
        }
        return new ArrayList<>(names);
    }
}
