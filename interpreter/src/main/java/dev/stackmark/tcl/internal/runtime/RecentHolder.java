package dev.stackmark.tcl.internal.runtime;

import org.jspecify.annotations.Nullable;

/** Where the qualifiers of an absolute name last led. Computed names, as of one object's variables, come in runs. */
final class RecentHolder {
    private String qualifiers = "";
    private @Nullable Namespace holder;
    private int epoch;

    /** The namespace, if it is known for the qualifiers that end at {@code separator}. */
    @Nullable
    Namespace of(String name, int separator) {
        Namespace known = holder;
        boolean good = known != null && !known.deleted && epoch == known.interp.namespaceEpoch;
        return good && separator == qualifiers.length() && name.startsWith(qualifiers) ? known : null;
    }

    void remember(String name, int separator, Namespace found) {
        qualifiers = name.substring(0, separator);
        holder = found;
        epoch = found.interp.namespaceEpoch;
    }
}
