package dev.stackmark.drivers.internal.junit.worker;

import dev.stackmark.recorder.intermodule.sighting.TestNamer;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;

/** Names the tests of a plan, as {@link TestNamer} describes. */
final class TestNames {
    private final TestPlan plan;
    private final TestNamer namer;

    TestNames(TestPlan plan, String testClass) {
        this.plan = plan;
        this.namer = new TestNamer(testClass);
    }

    /** To be asked once for each test, in order. */
    String next(TestIdentifier test) {
        // Only an invocation's number counts, and parsing takes an interpreter longer than many tests do.
        List<String> idParts = !test.getUniqueId().contains("#")
                ? List.of()
                : UniqueId.parse(test.getUniqueId()).getSegments().stream()
                        .map(UniqueId.Segment::getValue)
                        .toList();
        return outermostMethod(test)
                .map(method ->
                        namer.next(method.getClassName(), method.getMethodName(), idParts, test.getDisplayName()))
                .orElse(test.getDisplayName());
    }

    /** A dynamic test may claim any source, but its factory does not. */
    private Optional<MethodSource> outermostMethod(TestIdentifier test) {
        return Stream.iterate(Optional.of(test), Optional::isPresent, each -> each.flatMap(plan::getParent))
                .flatMap(each -> each.flatMap(TestIdentifier::getSource).stream())
                .filter(MethodSource.class::isInstance)
                .map(MethodSource.class::cast)
                .reduce((inner, outer) -> outer);
    }
}
