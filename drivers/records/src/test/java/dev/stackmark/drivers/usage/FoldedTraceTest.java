package dev.stackmark.drivers.usage;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;

class FoldedTraceTest {
    @Example
    void foldsMutualRecursionWholeRatherThanItsParts() {
        FoldedTrace trace = FoldedTrace.fold(List.of("leaf a a b a a b a a b main".split(" ")));
        assertThat(trace).hasToString("at leaf\n3 times:\n    at a\n    at a\n    at b\nat main");
    }

    @Property(seed = "1", tries = 300)
    void unfoldsToTheSameFrames(@ForAll List<@CharRange(from = 'a', to = 'c') Character> letters) {
        List<String> frames = letters.stream().map(String::valueOf).toList();
        List<String> unfolded = FoldedTrace.fold(frames).runs().stream()
                .flatMap(run -> Collections.nCopies(run.repeats(), run.frames()).stream())
                .flatMap(List::stream)
                .toList();
        assertThat(unfolded).isEqualTo(frames);
    }
}
