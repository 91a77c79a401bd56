package dev.stackmark.drivers.internal.sweep;

import dev.stackmark.drivers.internal.trial.Observation;
import dev.stackmark.drivers.internal.trial.Plan;
import dev.stackmark.drivers.internal.trial.Trial;
import dev.stackmark.drivers.usage.Status;
import dev.stackmark.drivers.usage.TestUsage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The first run of every test of a file, under the ceiling.
 *
 * @param observations in the order of the file
 * @param omitted the tests that must never run again
 * @param warmedUp whether the worker that is left has run all the others
 */
record Survey(List<Observation> observations, Set<String> omitted, boolean warmedUp) {
    /** Only tests whose names change from run to run get this far. */
    private static final int MOST_RESTARTS = 500;

    /**
     * A test that takes the worker down hides those after it. One that overflows even now may have poisoned a class that
     * they need. Either is noted and left out, and the file is run again in a new worker.
     */
    static Survey of(Session session, Set<String> leftOut) {
        Set<String> omitted = new HashSet<>(leftOut);
        Map<String, Observation> all = new LinkedHashMap<>();
        for (int restarts = 0; ; restarts++) {
            Optional<Session> apart = session.apartFromOtherFiles();
            int omittedBefore = omitted.size();
            // Tests that may not be repeatable have had their first run. Others may need the state of those before
            // them.
            Set<String> done = session.repeatsMayFail() ? Set.copyOf(all.keySet()) : Set.of();
            Map<String, Trial> skipped = new HashMap<>();
            Stream.concat(omitted.stream(), done.stream()).forEach(test -> skipped.put(test, Trial.OMIT));
            List<Observation> pass = session.run(new Plan(skipped, Trial.measure(0), Optional.empty()));
            if (apart.isPresent() && otherFilesMayBeToBlame(pass, apart.get())) {
                session.reset();
                continue;
            }
            all.remove(TestUsage.WHOLE_FILE);
            boolean damaged = false;
            for (Observation seen : pass) {
                if (damaged && session.repeatsMayFail()) {
                    break;
                }
                all.put(seen.test(), seen);
                if ((seen.isFatal() || seen.overflowed()) && !seen.isOutsideTests() && !seen.isSetUp()) {
                    damaged |= omitted.add(seen.test());
                }
            }
            if (omitted.size() == omittedBefore || !session.sharesState() || restarts == MOST_RESTARTS) {
                return new Survey(new ArrayList<>(all.values()), omitted, done.isEmpty());
            }
            session.reset();
        }
    }

    /** Tests that fail in just the same way in a process of their own clear the other files, and the worker can stay. */
    private static boolean otherFilesMayBeToBlame(List<Observation> pass, Session apart) {
        Map<String, String> failures = failuresIn(pass);
        if (pass.stream().anyMatch(seen -> seen.status() == Status.CRASHED)) {
            return true;
        }
        if (failures.isEmpty()) {
            return false;
        }
        Map<String, Trial> trials =
                failures.keySet().stream().collect(Collectors.toMap(test -> test, test -> Trial.measure(0)));
        try (apart) {
            return !failuresIn(apart.run(new Plan(trials, Trial.OMIT, Optional.empty())))
                    .equals(failures);
        }
    }

    /** Each with its reason. */
    private static Map<String, String> failuresIn(List<Observation> pass) {
        return pass.stream()
                .filter(seen -> seen.status() == Status.FAILED)
                .collect(Collectors.toMap(Observation::test, Observation::reason, (first, again) -> first));
    }
}
