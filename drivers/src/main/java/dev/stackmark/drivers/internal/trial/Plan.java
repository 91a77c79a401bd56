package dev.stackmark.drivers.internal.trial;

import java.util.Map;
import java.util.Optional;

/**
 * One pass over a file.
 *
 * @param trials by test name
 * @param otherwise the trial of every other test
 * @param lastTest the test after which the pass may stop
 */
public record Plan(Map<String, Trial> trials, Trial otherwise, Optional<String> lastTest) {
    public Trial trialOf(String test) {
        return trials.getOrDefault(test, otherwise);
    }

    /** Whether it measures every test, as the first pass over a file does. */
    public boolean isSurvey() {
        return otherwise.kind() == Trial.Kind.MEASURE;
    }

    public boolean endsWith(String test) {
        return lastTest.isPresent() && lastTest.get().equals(test);
    }
}
