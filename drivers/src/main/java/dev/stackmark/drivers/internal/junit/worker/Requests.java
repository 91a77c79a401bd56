package dev.stackmark.drivers.internal.junit.worker;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.EngineFilter;
import org.junit.platform.launcher.LauncherDiscoveryRequest;
import org.junit.platform.launcher.TagFilter;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;

/** Asks the JUnit Platform for the tests of a class, in a way that gives the same ones in the same order each time. */
public record Requests(List<String> includeTags, List<String> excludeTags) {
    private static final Map<String, String> CONFIGURATION = Map.of(
            "junit.jupiter.execution.parallel.enabled", "false",
            "junit.vintage.execution.parallel.enabled", "false",
            "junit.jupiter.execution.order.random.seed", "1",
            // These were set for compiled code. The sweep has a timeout of its own.
            "junit.jupiter.execution.timeout.mode", "disabled");

    static Requests fromArguments(List<String> arguments) {
        return new Requests(signed(arguments, "+"), signed(arguments, "-"));
    }

    /** The form in which this goes to another JVM. */
    public List<String> toArguments() {
        List<String> arguments = new ArrayList<>();
        includeTags.forEach(tag -> arguments.add("+" + tag));
        excludeTags.forEach(tag -> arguments.add("-" + tag));
        return arguments;
    }

    LauncherDiscoveryRequest forClass(Class<?> testClass) {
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
        return request.build();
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
