package dev.stackmark.drivers.internal.trial;

/**
 * What tests are run on.
 *
 * @param overheadBytes what a real thread or process needs on top of a test's own need
 */
public record Conditions(String jvm, String platform, String method, long overheadBytes) {
    /** The operating system and processor of this machine. */
    public static String thisPlatform() {
        return System.getProperty("os.name") + " " + System.getProperty("os.arch");
    }
}
