package dev.stackmark.drivers.internal.trial;

import java.util.List;

/**
 * What tests are run on.
 *
 * @param overheadBytes what a real thread or process needs on top of a test's own need
 * @param caveats what cannot be measured there
 */
public record Conditions(String jvm, String platform, String method, long overheadBytes, List<String> caveats) {
    public Conditions(String jvm, String platform, String method, long overheadBytes) {
        this(jvm, platform, method, overheadBytes, List.of());
    }

    /** The operating system and processor of this machine. */
    public static String thisPlatform() {
        return System.getProperty("os.name") + " " + System.getProperty("os.arch");
    }
}
