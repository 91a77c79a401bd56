package dev.stackmark.drivers.budget;

import dev.stackmark.recorder.Task;
import java.util.Optional;
import java.util.function.Function;

/** Runs a test again, which Jupiter itself does only once. Nothing that goes wrong meanwhile comes out. */
interface Repetition {
    /**
     * Hands the test's body to {@code runner}, between its set-up and clean-up.
     *
     * @param large whether to do all of that on a thread that has room for the ceiling
     * @return what the runner gave; empty if the set-up failed
     */
    <T> Optional<T> repeat(boolean large, Function<Task, T> runner);
}
