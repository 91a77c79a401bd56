package dev.stackmark.recorder.intermodule.sighting;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Names the tests of one run of a class: {@code parses}, {@code parses[2]} or {@code parses (WhenEmpty)}. Display names
 * would not do, as they often hold values that change from run to run.
 */
public final class TestNamer {
    private final String testClass;
    private final Map<String, Integer> invocations = new HashMap<>();

    public TestNamer(String testClass) {
        this.testClass = testClass;
    }

    /** What stands for a method when tests are selected. The types of its parameters are as the JUnit Platform has them. */
    public static String selector(String owner, String method, @Nullable String parameterTypes) {
        return owner + "#" + method + "(" + Objects.requireNonNullElse(parameterTypes, "") + ")";
    }

    /**
     * To be asked once for each test, in order.
     *
     * @param owner the class that the method was found in
     * @param idParts the parts of the test's unique id, among which an invocation's is {@code #2}
     */
    public synchronized String next(String owner, String method, List<String> idParts, String displayName) {
        String note = ownerNote(owner);
        var indexes = new StringBuilder();
        for (String part : idParts) {
            if (part.startsWith("#")) {
                indexes.append('[').append(part, 1, part.length()).append(']');
            }
        }
        // JUnit 4 numbers a parameterized test only in its display name, and need not do so.
        if (indexes.isEmpty() && displayName.startsWith(method + "[")) {
            int number = invocations.getOrDefault(method + note, 0) + 1;
            invocations.put(method + note, number);
            indexes.append('[').append(number).append(']');
        }
        return method + indexes + note;
    }

    private String ownerNote(String owner) {
        if (owner.equals(testClass)) {
            return "";
        }
        return " (" + (owner.startsWith(testClass + "$") ? owner.substring(testClass.length() + 1) : owner) + ")";
    }
}
