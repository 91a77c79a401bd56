package dev.stackmark.recorder.internal.watch;

import dev.stackmark.recorder.intermodule.sighting.TestNamer;
import dev.stackmark.recorder.intermodule.sighting.TestSighting.Result;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Follows the tests of the JUnit Platform, on which JUnit 5 and 6 run. */
final class PlatformEvents {
    private final TestTracker tracker;
    private final Consumer<String> classStarts;

    /** The containers that are running and have started a child. */
    private final Set<Object> fertile = Collections.newSetFromMap(new IdentityHashMap<>());

    private volatile boolean used;

    PlatformEvents(TestTracker tracker, Consumer<String> classStarts) {
        this.tracker = tracker;
        this.classStarts = classStarts;
    }

    /** If so, it also reports the tests of JUnit 4 and TestNG, which then run as its engines. */
    boolean isUsed() {
        return used;
    }

    void started(Object descriptor, Object unused) {
        if (tracker.isInTest()) {
            return;
        }
        used = true;
        var node = new Foreign(descriptor);
        node.find("getParent").ifPresent(parent -> fertile.add(parent.object()));
        List<Foreign> lineage = lineageOf(node);
        if (!node.is("isContainer")) {
            open(node, lineage);
        } else if (outermost("ClassSource", lineage)
                .filter(owner -> owner.object() == descriptor)
                .isPresent()) {
            classStarts.accept(classOf(lineage));
            tracker.openClass(descriptor, classOf(lineage));
        }
    }

    void finished(Object descriptor, Object executionResult) {
        var outcome = new Foreign(executionResult);
        String status = outcome.text("getStatus");
        Result result =
                status.equals("SUCCESSFUL") ? Result.PASSED : status.equals("ABORTED") ? Result.SKIPPED : Result.FAILED;
        String reason = outcome.text("getThrowable");
        if (!fertile.remove(descriptor) && result != Result.PASSED && !tracker.isInTest()) {
            reportUnrun(new Foreign(descriptor), result, reason);
        }
        tracker.close(descriptor, result, reason);
    }

    void skipped(Object descriptor, @Nullable Object reason) {
        if (!tracker.isInTest()) {
            var node = new Foreign(descriptor);
            node.find("getParent").ifPresent(parent -> fertile.add(parent.object()));
            reportUnrun(node, Result.SKIPPED, Objects.toString(reason, ""));
        }
    }

    /** Accounts for the tests at or under a node that was skipped or that failed. A factory stands for its tests. */
    private void reportUnrun(Foreign node, Result result, String reason) {
        List<Foreign> children = node.all("getChildren");
        children.forEach(child -> reportUnrun(child, result, reason));
        if (children.isEmpty() && (node.is("isTest") || hasSource("MethodSource", node))) {
            open(node, lineageOf(node));
            tracker.close(node.object(), result, reason);
        }
    }

    private void open(Foreign test, List<Foreign> lineage) {
        String className = classOf(lineage);
        String displayName = test.text("getDisplayName");
        // A dynamic test may claim any source, but its factory does not.
        Foreign method = outermost("MethodSource", lineage)
                .map(node -> node.get("getSource"))
                .orElse(null);
        if (method == null) {
            tracker.openTest(test.object(), className, displayName, "");
            return;
        }
        String owner = method.text("getClassName");
        String name = method.text("getMethodName");
        List<String> idParts =
                segments(test).stream().map(segment -> segment.text("getValue")).toList();
        tracker.openTest(
                test.object(),
                className,
                tracker.namerOf(className).next(owner, name, idParts, displayName),
                TestNamer.selector(owner, name, method.text("getMethodParameterTypes")));
    }

    /** From the engine that runs a node down to the node. A suite has engines within it, and only repeats their classes. */
    private static List<Foreign> lineageOf(Foreign node) {
        List<Foreign> lineage = new ArrayList<>();
        for (Foreign each = node; each != null; each = each.find("getParent").orElse(null)) {
            lineage.add(0, each);
            List<Foreign> segments = segments(each);
            if (segments.get(segments.size() - 1).text("getType").equals("engine")) {
                break;
            }
        }
        return lineage;
    }

    private static List<Foreign> segments(Foreign node) {
        return node.get("getUniqueId").all("getSegments");
    }

    /** Tests that belong to no class, such as Cucumber's, go by what lies just below their engine. */
    private static String classOf(List<Foreign> lineage) {
        return outermost("ClassSource", lineage)
                .map(node -> node.get("getSource").text("getClassName"))
                .orElseGet(() -> lineage.get(Math.min(1, lineage.size() - 1)).text("getDisplayName"));
    }

    private static Optional<Foreign> outermost(String source, List<Foreign> lineage) {
        return lineage.stream().filter(node -> hasSource(source, node)).findFirst();
    }

    private static boolean hasSource(String kind, Foreign node) {
        return node.find("getSource").filter(source -> source.isA(kind)).isPresent();
    }
}
