package dev.stackmark.drivers.internal.trial;

import java.util.List;

/**
 * What other threads needed during a run.
 *
 * @param settableBytes the most among those that {@code -Xss} sizes
 * @param trace the frames of the deepest, innermost first, if they are known
 */
public record Aside(long bytes, long settableBytes, List<String> trace) {
    public static final Aside NONE = new Aside(0, 0, List.of());

    public Aside worst(Aside other) {
        boolean theirs = other.bytes > bytes ? !other.trace.isEmpty() : trace.isEmpty();
        return new Aside(
                Math.max(bytes, other.bytes),
                Math.max(settableBytes, other.settableBytes),
                theirs ? other.trace : trace);
    }
}
