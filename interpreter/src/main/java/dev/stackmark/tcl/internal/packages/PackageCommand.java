package dev.stackmark.tcl.internal.packages;

import dev.stackmark.tcl.internal.runtime.EngineTask;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.RewrittenName;
import dev.stackmark.tcl.internal.runtime.Usage;
import dev.stackmark.tcl.internal.value.Choices;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The {@code package} command. */
public final class PackageCommand {
    private static final Choices OPTIONS = new Choices(
            "option",
            "forget ifneeded names prefer present provide require unknown vcompare versions vsatisfies".split(" ", -1));
    private static final Choices PREFERENCES = new Choices("preference", "latest", "stable");

    private PackageCommand() {}

    public static EvalOutcome invoke(Interp interp, Value[] given) {
        Packages packages = Packages.of(interp);
        String option = OPTIONS.match(given[1]);
        Value[] args = RewrittenName.speltOut(given, 1, option);
        return switch (option) {
            case "forget" -> forget(packages, args);
            case "ifneeded" -> ifNeeded(packages, args);
            case "names" -> names(packages, args);
            case "prefer" -> prefer(packages, args);
            case "present", "require" -> request(interp, args);
            case "provide" -> provide(packages, args);
            case "unknown" -> unknown(packages, args);
            case "vcompare" -> {
                Usage.check(args, 2, 2, 2, "version1 version2");
                yield Value.of(version(args[2]).compareTo(version(args[3])));
            }
            case "versions" -> versions(packages, args);
            default -> {
                Usage.check(args, 2, 2, Integer.MAX_VALUE, "version ?requirement ...?");
                Version version = version(args[2]);
                yield Value.of(new Requirements(ListValue.ofTail(args, 3)).allow(version));
            }
        };
    }

    /** Loads the bundled package that {@code args[1]} names. */
    public static EvalOutcome loadBundle(Interp interp, Value[] args) {
        Packages packages = Packages.of(interp);
        String name = args[1].toString();
        Packages.Bundle bundle = packages.bundles.get(name);
        if (bundle == null) {
            throw new TclException("can't find package " + name, "TCL", "PACKAGE", "UNFOUND");
        }
        return EngineTask.thenValue(bundle.loader().apply(interp), ignored -> {
            packages.provide(name, bundle.version());
            return Value.empty();
        });
    }

    private static Value forget(Packages packages, Value[] args) {
        for (int i = 2; i < args.length; i++) {
            String name = args[i].toString();
            packages.entries.remove(name, packages.entry(name));
        }
        return Value.empty();
    }

    private static Value ifNeeded(Packages packages, Value[] args) {
        Usage.check(args, 2, 2, 3, "package version ?script?");
        Version version = version(args[3]);
        if (args.length == 5) {
            packages.offer(args[2].toString(), version, args[4]);
            return Value.empty();
        }
        Packages.Entry entry = packages.entry(args[2].toString());
        int index = entry.indexOf(version);
        return index < 0 ? Value.empty() : entry.offers.get(index).script();
    }

    private static Value names(Packages packages, Value[] args) {
        Usage.check(args, 2, 0, 0, "");
        List<String> names = new ArrayList<>();
        for (Packages.Entry entry : packages.entries.values()) {
            if (entry.provided != null || !entry.offers.isEmpty()) {
                names.add(entry.name);
            }
        }
        return ListValue.ofStrings(names);
    }

    private static Value prefer(Packages packages, Value[] args) {
        Usage.check(args, 2, 0, 1, "?latest|stable?");
        if (args.length == 3 && PREFERENCES.match(args[2]).equals("latest")) {
            packages.preferLatest();
        }
        return Value.of(packages.preferLatest ? "latest" : "stable");
    }

    private static EvalOutcome request(Interp interp, Value[] args) {
        boolean exact = args.length > 2 && args[2].is("-exact");
        Usage.check(args, 2, exact ? 3 : 1, exact ? 3 : Integer.MAX_VALUE, "?-exact? package ?requirement ...?");
        String name = args[exact ? 3 : 2].toString();
        Requirements wanted =
                exact ? Requirements.exactly(version(args[4])) : new Requirements(ListValue.ofTail(args, 3));
        Request request = new Request(interp, name, wanted);
        if (args[1].is("require")) {
            return request.require();
        }
        String provided = Packages.of(interp).provided(name);
        if (provided == null) {
            String version = args.length == 3 ? "" : " " + args[exact ? 4 : 3];
            throw new TclException("package " + name + version + " is not present", "TCL", "LOOKUP", "PACKAGE", name);
        }
        return request.check(provided);
    }

    private static Value provide(Packages packages, Value[] args) {
        Usage.check(args, 2, 1, 2, "package ?version?");
        if (args.length == 4) {
            packages.provide(args[2].toString(), version(args[3]).toString());
            return Value.empty();
        }
        return Value.of(Objects.requireNonNullElse(packages.provided(args[2].toString()), ""));
    }

    private static Value unknown(Packages packages, Value[] args) {
        Usage.check(args, 2, 0, 1, "?command?");
        if (args.length == 2) {
            return packages.unknownHandler;
        }
        packages.setUnknownHandler(args[2]);
        return Value.empty();
    }

    private static Value versions(Packages packages, Value[] args) {
        Usage.check(args, 2, 1, 1, "package");
        List<String> versions = new ArrayList<>();
        for (Packages.Offer offer : packages.entry(args[2].toString()).offers) {
            versions.add(offer.version().toString());
        }
        return ListValue.ofStrings(versions);
    }

    private static Version version(Value word) {
        return Version.parse(word.toString());
    }
}
