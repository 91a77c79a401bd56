package dev.stackmark.drivers.internal.junit;

import dev.stackmark.drivers.internal.sweep.Subject.TestFile;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Deals the classes of a large suite out to a few JVMs. Starting JUnit, and a framework such as Spring, takes an interpreter
 * longer than most classes' tests do. A class's lane depends on its name and hardly on the other classes, so that what it
 * finds loaded stays the same as the suite changes.
 */
final class ClassLanes {
    private static final int FEW_CLASSES = 12;
    private static final int FEWEST_LANES = 4;
    private static final int CLASSES_TO_A_LANE = 32;

    private ClassLanes() {}

    static List<List<TestFile>> of(List<TestFile> classes, int inWholeSuite) {
        if (inWholeSuite <= FEW_CLASSES) {
            return classes.stream().map(List::of).toList();
        }
        int lanes = Math.max(FEWEST_LANES, 2 * Integer.highestOneBit(inWholeSuite / CLASSES_TO_A_LANE));
        return List.copyOf(classes.stream()
                .collect(Collectors.groupingBy(
                        file -> Math.floorMod(file.name().hashCode(), lanes), TreeMap::new, Collectors.toList()))
                .values());
    }
}
