package dev.stackmark.tcl.internal.packages;

import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.NameTable;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What one interpreter knows of packages: which are present, and how to load the others. */
public final class Packages {
    /** The command that a bundled package's {@code ifneeded} script calls. Every interpreter has it. */
    static final String LOAD_BUNDLE = "::tcl::LoadBundle";

    /** Looks outside the interpreter for a package that it does not know, and registers what it finds. */
    public interface Finder {
        void find(Interp interp, String name);

        static void ask(Interp interp, String name) {
            Finder finder = interp.root().find(Finder.class);
            if (finder != null) {
                finder.find(interp, name);
            }
        }
    }

    /** One way to load a package. */
    record Offer(Version version, Value script) {}

    /** A package that comes with the interpreter. */
    record Bundle(String version, Function<Interp, EvalOutcome> loader) {}

    /** All that is known under one package name. */
    static final class Entry {
        final String name;
        final List<Offer> offers = new ArrayList<>(1);

        @Nullable
        String provided;

        /** The version whose script is running. */
        @Nullable
        Version loading;

        Entry(String name) {
            this.name = name;
        }

        int indexOf(Version version) {
            int index = offers.size() - 1;
            while (index >= 0 && !offers.get(index).version().isSameAs(version)) {
                index--;
            }
            return index;
        }
    }

    final NameTable<Entry> entries = new NameTable<>();
    final Map<String, Bundle> bundles = new HashMap<>();
    Value unknownHandler = Value.empty();
    boolean preferLatest;

    private Packages() {}

    public static Packages of(Interp interp) {
        Packages packages = interp.find(Packages.class);
        return packages != null ? packages : interp.provide(Packages.class, new Packages());
    }

    /** Declares a package present, as {@code package provide} does. */
    public void provide(String name, String version) {
        Entry entry = entry(name);
        if (entry.provided == null) {
            entry.provided = version;
        } else if (!Version.parse(entry.provided).isSameAs(Version.parse(version))) {
            throw new TclException(
                    "conflicting versions provided for package \"" + name + "\": " + entry.provided + ", then "
                            + version,
                    "TCL",
                    "PACKAGE",
                    "VERSIONCONFLICT");
        }
    }

    /** Like {@link #provide}, and has {@code package versions} list it. */
    public void provideBuiltIn(String name, String version) {
        provide(name, version);
        offer(name, Version.parse(version), Value.of("# Built in"));
    }

    /**
     * Adds a package of last resort: one on the search path that meets the requirements wins. {@code loader} runs at
     * global level and may return a task. If it succeeds, the version is provided.
     */
    public void bundle(String name, String version, Function<Interp, EvalOutcome> loader) {
        bundles.put(name, new Bundle(version, loader));
    }

    public void setUnknownHandler(Value handler) {
        unknownHandler = handler;
    }

    public void preferLatest() {
        preferLatest = true;
    }

    Entry entry(String name) {
        Entry entry = entries.get(name);
        if (entry == null) {
            entry = new Entry(name);
            entries.put(name, entry);
        }
        return entry;
    }

    @Nullable
    String provided(String name) {
        Entry entry = entries.get(name);
        return entry == null ? null : entry.provided;
    }

    void offer(String name, Version version, Value script) {
        Entry entry = entry(name);
        int index = entry.indexOf(version);
        if (index < 0) {
            entry.offers.add(new Offer(version, script));
        } else {
            entry.offers.set(index, new Offer(entry.offers.get(index).version(), script));
        }
    }

    /** Offers the bundled package of this name, if there is one and it will do. */
    void offerBundle(String name, Requirements wanted) {
        Bundle bundle = bundles.get(name);
        if (bundle != null && wanted.allow(Version.parse(bundle.version()))) {
            offer(name, Version.parse(bundle.version()), ListValue.ofStrings(LOAD_BUNDLE, name));
        }
    }

    /** The highest version that will do. A stable one comes first, unless the latest is preferred. */
    @Nullable
    Offer choose(String name, Requirements wanted) {
        Offer best = null;
        for (Offer offer : entry(name).offers) {
            if (wanted.allow(offer.version()) && (best == null || isBetter(offer.version(), best.version()))) {
                best = offer;
            }
        }
        return best;
    }

    private boolean isBetter(Version version, Version other) {
        boolean alike = preferLatest || version.isStable() == other.isStable();
        return alike ? version.compareTo(other) > 0 : version.isStable();
    }
}
