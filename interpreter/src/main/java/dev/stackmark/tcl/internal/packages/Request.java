package dev.stackmark.tcl.internal.packages;

import dev.stackmark.tcl.internal.flags.Flags;
import dev.stackmark.tcl.internal.runtime.EngineTask;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.value.Completion;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;

/** One call of {@code package require} or {@code package present}. */
final class Request {
    private final Interp interp;
    private final Packages packages;
    private final String name;
    private final Requirements wanted;

    Request(Interp interp, String name, Requirements wanted) {
        this.interp = interp;
        this.packages = Packages.of(interp);
        this.name = name;
        this.wanted = wanted;
    }

    EvalOutcome require() {
        if (packages.unknownHandler.isEmpty()
                || packages.provided(name) != null
                || packages.entry(name).loading != null
                || packages.choose(name, wanted) != null) {
            return loadBest();
        }
        Value[] arguments = ListValue.ofStrings(name).followedBy(wanted.words().toArray(), 0);
        return EngineTask.then(interp.evalPrefix(packages.unknownHandler, interp.globalFrame(), arguments), outcome -> {
            if (outcome instanceof Value) {
                return loadBest();
            }
            return errorOf(outcome, "").addContext("\"package unknown\" script");
        });
    }

    /** Gives the version that is present, if it will do. */
    Value check(String provided) {
        if (!wanted.allow(Version.parse(provided))) {
            throw failure(
                    "version conflict for package \"" + name + "\": have " + provided + ", need" + wanted,
                    "VERSIONCONFLICT");
        }
        return Value.of(provided);
    }

    private EvalOutcome loadBest() {
        Packages.Entry entry = packages.entry(name);
        if (entry.provided != null) {
            return check(entry.provided);
        }
        if (entry.loading != null) {
            throw failure(
                    "circular package dependency: attempt to provide " + name + " " + entry.loading + " requires "
                            + name + wanted,
                    "CIRCULARITY");
        }
        if (packages.choose(name, wanted) == null) {
            if (!Flags.TCL_NO_LOADCMD && !packages.bundles.containsKey(name)) {
                Packages.Finder.ask(interp, name);
            }
            packages.offerBundle(name, wanted);
        }
        Packages.Offer offer = packages.choose(name, wanted);
        if (offer == null) {
            throw failure("can't find package " + name + wanted, "UNFOUND");
        }
        EvalOutcome script = interp.eval(offer.script(), interp.globalFrame());
        EvalOutcome loading = EngineTask.then(script, outcome -> loaded(offer.version(), outcome));
        entry.loading = offer.version();
        return loading;
    }

    private EvalOutcome loaded(Version version, EvalOutcome outcome) {
        Packages.Entry entry = packages.entry(name);
        entry.loading = null;
        String attempt = "attempt to provide package " + name + " " + version + " failed: ";
        TclException error;
        if (!(outcome instanceof Value)) {
            error = errorOf(outcome, attempt);
        } else if (entry.provided == null) {
            error = failure(attempt + "no version of package " + name + " provided", "UNPROVIDED");
        } else if (!Version.parse(entry.provided).isSameAs(version)) {
            error = failure(attempt + "package " + name + " " + entry.provided + " provided instead", "WRONGPROVIDE");
        } else {
            return check(entry.provided);
        }
        entry.provided = null;
        return error.addContext("\"package ifneeded " + name + " " + version + "\" script");
    }

    private static TclException errorOf(EvalOutcome outcome, String introduction) {
        return outcome instanceof TclException error
                ? error
                : failure(introduction + "bad return code: " + Completion.codeOf(outcome), "BADRESULT");
    }

    private static TclException failure(String message, String cause) {
        return new TclException(message, "TCL", "PACKAGE", cause);
    }
}
