package dev.stackmark.recorder.internal.frames;

/** What instrumented code calls. Users keep instrumented jars, so these names and the form of a site must not change. */
public final class Probes {
    private Probes() {}

    /** Packs a place into one constant. A second argument would put {@link #enter} out of step with manual marks. */
    public static String site(String function, String file, int line) {
        return function + ';' + line + ';' + file;
    }

    public static void enter(String site) {
        ThreadFrames.current().push(site, true);
    }

    /** Comes before every return, and in a handler for every exception. */
    public static void exit(String site) {
        ThreadFrames.current().exit(site);
    }

    /** Comes before a constructor's {@code super(...)} or {@code this(...)}, which no handler may cover. */
    public static void delegate(String constructor) {
        ThreadFrames.current().delegate(constructor);
    }

    /** Comes after that call. */
    public static void delegated(String site) {
        ThreadFrames.current().delegated(site);
    }
}
