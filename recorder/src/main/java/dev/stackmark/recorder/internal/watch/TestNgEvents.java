package dev.stackmark.recorder.internal.watch;

import dev.stackmark.recorder.intermodule.sighting.TestSighting.Result;
import java.util.List;
import java.util.Map;

/** Follows the tests of TestNG. It does not nest them in classes, so all configuration methods count as set-up. */
final class TestNgEvents {
    private static final Map<String, Result> STATUSES = Map.of("2", Result.FAILED, "3", Result.SKIPPED);

    private final TestTracker tracker;

    TestNgEvents(TestTracker tracker) {
        this.tracker = tracker;
    }

    void invocation(Object moment, Object testResult) {
        var result = new Foreign(testResult);
        if (!moment.toString().equals("BEFORE_INVOCATION")) {
            Result outcome = STATUSES.getOrDefault(result.text("getStatus"), Result.PASSED);
            tracker.close(testResult, outcome, outcome == Result.PASSED ? "" : result.text("getThrowable"));
        } else if (!tracker.isInTest()) {
            open(result);
        }
    }

    private void open(Foreign result) {
        Foreign method = result.get("getMethod");
        String className =
                ((Class<?>) result.get("getTestClass").get("getRealClass").object()).getName();
        if (!method.is("isTest")) {
            tracker.resumeClass(result.object(), className);
            return;
        }
        String name = method.text("getMethodName");
        boolean repeated = result.find("getParameters")
                        .filter(all -> ((Object[]) all.object()).length > 0)
                        .isPresent()
                || !method.text("getInvocationCount").equals("1");
        String numbered = tracker.namerOf(className).next(className, name, List.of(), repeated ? name + "[]" : name);
        tracker.openTest(result.object(), className, numbered, "");
    }
}
