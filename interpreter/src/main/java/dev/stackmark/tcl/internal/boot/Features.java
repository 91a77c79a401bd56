package dev.stackmark.tcl.internal.boot;

import dev.stackmark.tcl.internal.compile.Compiler;
import dev.stackmark.tcl.internal.language.Language;
import dev.stackmark.tcl.internal.runtime.Interp;

/** Assembles an interpreter from the parts that this build has. */
public final class Features {
    private Features() {}

    public static Interp newInterp() {
        return Interp.create(new Compiler(), Features::install);
    }

    private static void install(Interp interp) {
        Language.install(interp);
        DataFeatures.install(interp);
        TextFeatures.install(interp);
        SystemFeatures.install(interp);
        LibraryFeatures.install(interp);
        ObjectFeatures.install(interp);
    }
}
