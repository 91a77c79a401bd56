package dev.stackmark.drivers.internal.sweep;

import dev.stackmark.drivers.internal.trial.Observation;
import dev.stackmark.drivers.internal.trial.Plan;
import dev.stackmark.drivers.internal.trial.Trial;
import dev.stackmark.drivers.usage.TestUsage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The first run of every test of a file, under the ceiling.
 *
 * @param observations in the order of the file
 * @param omitted the tests that must never run again
 */
record Survey(List<Observation> observations, Set<String> omitted) {
    /** Only tests whose names change from run to run get this far. */
    private static final int MOST_RESTARTS = 500;

    /**
     * A test that takes the worker down hides those after it. One that overflows even now may have poisoned a class that
     * they need. Either is noted and left out, and the file is run again in a new worker.
     */
    static Survey of(Session session) {
        Map<String, Trial> omitted = new HashMap<>();
        Map<String, Observation> all = new LinkedHashMap<>();
        for (int restarts = 0; ; restarts++) {
            int omittedBefore = omitted.size();
            List<Observation> pass = session.run(new Plan(Map.copyOf(omitted), Trial.measure(0), Optional.empty()));
            all.remove(TestUsage.WHOLE_FILE);
            for (Observation seen : pass) {
                all.put(seen.test(), seen);
                if ((seen.isFatal() || seen.overflowed()) && !seen.isOutsideTests()) {
                    omitted.put(seen.test(), Trial.OMIT);
                }
            }
            if (omitted.size() == omittedBefore || !session.sharesState() || restarts == MOST_RESTARTS) {
                return new Survey(new ArrayList<>(all.values()), omitted.keySet());
            }
            session.reset();
        }
    }
}
