package dev.stackmark.drivers.internal.junit.worker;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;

/**
 * Names tests in {@code stack.usage}: {@code parses}, {@code parses[2]} or {@code parses (WhenEmpty)}. Display names
 * would not do, as they often hold values that change from one pass to the next.
 */
final class TestNames {
    private final TestPlan plan;
    private final String testClass;
    private final Map<String, Integer> invocations = new HashMap<>();

    TestNames(TestPlan plan, String testClass) {
        this.plan = plan;
        this.testClass = testClass;
    }

    /** To be asked once for each test, in order. */
    String next(TestIdentifier test) {
        Optional<MethodSource> method = outermostMethod(test);
        if (method.isEmpty()) {
            return test.getDisplayName();
        }
        String name = method.get().getMethodName();
        String owner = ownerNote(method.get().getClassName());
        String indexes = UniqueId.parse(test.getUniqueId()).getSegments().stream()
                .map(UniqueId.Segment::getValue)
                .filter(value -> value.startsWith("#"))
                .map(value -> "[" + value.substring(1) + "]")
                .collect(Collectors.joining());
        // JUnit 4 numbers a parameterized test only in its display name, and need not do so.
        if (indexes.isEmpty() && test.getDisplayName().startsWith(name + "[")) {
            indexes = "[" + invocations.merge(name + owner, 1, Integer::sum) + "]";
        }
        return name + indexes + owner;
    }

    /** A dynamic test may claim any source, but its factory does not. */
    private Optional<MethodSource> outermostMethod(TestIdentifier test) {
        return Stream.iterate(Optional.of(test), Optional::isPresent, each -> each.flatMap(plan::getParent))
                .flatMap(each -> each.flatMap(TestIdentifier::getSource).stream())
                .filter(MethodSource.class::isInstance)
                .map(MethodSource.class::cast)
                .reduce((inner, outer) -> outer);
    }

    private String ownerNote(String owner) {
        if (owner.equals(testClass)) {
            return "";
        }
        return " (" + (owner.startsWith(testClass + "$") ? owner.substring(testClass.length() + 1) : owner) + ")";
    }
}
