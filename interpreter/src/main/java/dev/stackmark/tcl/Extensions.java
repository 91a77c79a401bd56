package dev.stackmark.tcl;

import dev.stackmark.tcl.internal.interps.StaticPackages;
import dev.stackmark.tcl.internal.packages.Packages;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.TclException;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds the {@link TclExtension}s on the class path. */
final class Extensions implements Packages.Finder {
    /** It remembers what it has found, so the class path is searched once. */
    private @Nullable ServiceLoader<TclExtension> installed;

    private boolean found;

    /** Whether an extension may have started threads, as Swing does, that would keep the JVM alive. */
    static boolean mayHaveThreads(Interp interp) {
        return interp.find(Packages.Finder.class) instanceof Extensions extensions && extensions.found;
    }

    @Override
    public void find(Interp interp, String name) {
        if (installed == null) {
            installed = ServiceLoader.load(TclExtension.class);
        }
        try {
            for (TclExtension extension : installed) {
                if (extension.name().equalsIgnoreCase(name)) {
                    found = true;
                    offer(interp, extension);
                }
            }
        } catch (ServiceConfigurationError broken) {
            throw new TclException("an extension on the class path is broken: " + broken.getMessage());
        }
    }

    private static void offer(Interp interp, TclExtension extension) {
        String name = extension.name();
        Function<Interp, EvalOutcome> loader = Interpreter.loader(target -> {
            extension.load(target);
            target.call("::package", "provide", name, extension.version());
        });
        StaticPackages.of(interp).register(name, loader, extension.isSafe() ? loader : null);
        Packages.of(interp)
                .bundle(name, extension.version(), asker -> asker.eval(ListValue.ofStrings("::load", "", name)));
    }
}
