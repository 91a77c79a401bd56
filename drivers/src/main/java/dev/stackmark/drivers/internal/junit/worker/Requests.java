package dev.stackmark.drivers.internal.junit.worker;

import dev.stackmark.recorder.intermodule.sighting.TestNamer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.junit.platform.engine.FilterResult;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.EngineFilter;
import org.junit.platform.launcher.LauncherDiscoveryRequest;
import org.junit.platform.launcher.PostDiscoveryFilter;
import org.junit.platform.launcher.TagFilter;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;

/**
 * Asks the JUnit Platform for the tests of a class, in a way that gives the same ones in the same order each time.
 *
 * @param methods the {@linkplain TestNamer#selector selectors} of the only methods to run; all, if there is none
 * @param properties the system properties that the build sets for its tests
 */
public record Requests(
        List<String> includeTags, List<String> excludeTags, Set<String> methods, Map<String, String> properties) {
    private static final Map<String, String> CONFIGURATION = Map.of(
            "junit.jupiter.execution.parallel.enabled", "false",
            "junit.vintage.execution.parallel.enabled", "false",
            "junit.jupiter.execution.order.random.seed", "1",
            "junit.platform.stacktrace.pruning.enabled", "false",
            // These were set for compiled code. The sweep has a timeout of its own.
            "junit.jupiter.execution.timeout.mode", "disabled");

    static Requests fromArguments(List<String> arguments) {
        Map<String, String> properties = new TreeMap<>();
        Iterator<String> values = signed(arguments, "=").iterator();
        signed(arguments, "$").forEach(name -> properties.put(name, values.next()));
        return new Requests(
                signed(arguments, "+"), signed(arguments, "-"), Set.copyOf(signed(arguments, "#")), properties);
    }

    /** The form in which this goes to another JVM. */
    public List<String> toArguments() {
        List<String> arguments = new ArrayList<>();
        includeTags.forEach(tag -> arguments.add("+" + tag));
        excludeTags.forEach(tag -> arguments.add("-" + tag));
        methods.stream().sorted().forEach(method -> arguments.add("#" + method));
        properties.forEach((name, value) -> arguments.addAll(List.of("$" + name, "=" + value)));
        return arguments;
    }

    /** {@code wantedNow} narrows the methods down further, by their names. */
    LauncherDiscoveryRequest forClass(Class<?> testClass, Predicate<String> wantedNow) {
        LauncherDiscoveryRequestBuilder request = LauncherDiscoveryRequestBuilder.request()
                .selectors(DiscoverySelectors.selectClass(testClass))
                .configurationParameters(CONFIGURATION)
                // A suite only repeats the tests of other classes.
                .filters(EngineFilter.excludeEngines("junit-platform-suite"));
        if (!includeTags.isEmpty()) {
            request.filters(TagFilter.includeTags(includeTags));
        }
        if (!excludeTags.isEmpty()) {
            request.filters(TagFilter.excludeTags(excludeTags));
        }
        return request.filters((PostDiscoveryFilter) test -> FilterResult.includedIf(isWanted(test, wantedNow)))
                .build();
    }

    /** Where methods are listed, a test without one is left out, as nothing says that the build ran it. */
    private boolean isWanted(TestDescriptor test, Predicate<String> wantedNow) {
        if (!(test.getSource().orElse(null) instanceof MethodSource source)) {
            return methods.isEmpty();
        }
        return wantedNow.test(source.getMethodName())
                && (methods.isEmpty()
                        || methods.contains(TestNamer.selector(
                                source.getClassName(), source.getMethodName(), source.getMethodParameterTypes())));
    }

    /** Loads a class without running its static initializer. */
    static Class<?> load(String className) throws ClassNotFoundException {
        return Class.forName(className, false, ClassLoader.getSystemClassLoader());
    }

    private static List<String> signed(List<String> arguments, String sign) {
        return arguments.stream()
                .filter(each -> each.startsWith(sign))
                .map(each -> each.substring(1))
                .toList();
    }
}
