package dev.stackmark.drivers.budget;

import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.reporting.ReportEntry;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** What came of running a class of sample tests, by display name. */
final class Launched implements TestExecutionListener {
    final List<String> passed = new ArrayList<>();
    final Map<String, String> failures = new HashMap<>();
    final Map<String, String> reports = new HashMap<>();

    /** Runs the class even if it is disabled. */
    static Launched run(Class<?> samples, boolean countFrames) {
        Launched launched = new Launched();
        System.setProperty("stackmark.countFrames", String.valueOf(countFrames));
        try {
            LauncherFactory.create()
                    .execute(
                            LauncherDiscoveryRequestBuilder.request()
                                    .selectors(selectClass(samples))
                                    .configurationParameter(
                                            "junit.jupiter.conditions.deactivate", "org.junit.*DisabledCondition")
                                    .build(),
                            launched);
        } finally {
            System.clearProperty("stackmark.countFrames");
        }
        return launched;
    }

    @Override
    public void executionFinished(TestIdentifier test, TestExecutionResult result) {
        if (result.getThrowable().isPresent()) {
            failures.put(
                    test.getDisplayName(),
                    String.valueOf(result.getThrowable().get().getMessage()));
        } else if (test.isTest()) {
            passed.add(test.getDisplayName());
        }
    }

    @Override
    public void reportingEntryPublished(TestIdentifier test, ReportEntry entry) {
        reports.put(
                test.getDisplayName(), String.join("", entry.getKeyValuePairs().values()));
    }
}
