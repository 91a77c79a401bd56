package dev.stackmark.recorder.internal.watch;

import dev.stackmark.recorder.intermodule.sighting.TestNamer;
import dev.stackmark.recorder.intermodule.sighting.TestSighting.Result;
import java.util.List;
import java.util.function.Consumer;

/** Follows the tests of JUnit 4 and 3, where they run without the JUnit Platform. */
final class Junit4Events {
    private final TestTracker tracker;
    private final Consumer<String> classStarts;

    Junit4Events(TestTracker tracker, Consumer<String> classStarts) {
        this.tracker = tracker;
        this.classStarts = classStarts;
    }

    /** Runners nest, as for parameters. The outermost that is named after a class stands for all. */
    void runnerStarted(Object runner, Object unused) {
        Foreign description = new Foreign(runner).get("getDescription");
        if (tracker.innermost() == null && description.find("getTestClass").isPresent()) {
            classStarts.accept(description.text("getClassName"));
            tracker.openClass(runner, description.text("getClassName"));
        }
    }

    void runnerFinished(Object runner, Object unused) {
        tracker.close(runner, Result.PASSED, "");
    }

    void started(Object description, Object unused) {
        if (tracker.isInTest()) {
            return;
        }
        var test = new Foreign(description);
        Scope outer = tracker.innermost();
        String owner = test.text("getClassName");
        String className = outer == null ? owner : outer.className;
        String displayName = test.text("getMethodName");
        String method = displayName.contains("[") ? displayName.substring(0, displayName.indexOf('[')) : displayName;
        tracker.openTest(
                description,
                className,
                tracker.namerOf(className).next(owner, method, List.of(), displayName),
                TestNamer.selector(owner, method, ""));
    }

    void finished(Object description, Object unused) {
        tracker.close(description, Result.PASSED, "");
    }

    void ignored(Object description, Object unused) {
        if (new Foreign(description).find("getMethodName").isPresent()) {
            started(description, unused);
            tracker.close(description, Result.SKIPPED, "ignored");
        }
    }

    void failed(Object failure, Object unused) {
        conclude(new Foreign(failure), Result.FAILED);
    }

    void aborted(Object failure, Object unused) {
        conclude(new Foreign(failure), Result.SKIPPED);
    }

    private void conclude(Foreign failure, Result result) {
        Scope scope = tracker.innermost();
        if (scope != null
                && (!scope.isTest()
                        || scope.key.equals(failure.get("getDescription").object()))) {
            scope.conclude(result, failure.text("getException"));
        }
    }
}
