package dev.stackmark.recorder.intermodule;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlobTest {
    @ParameterizedTest
    @CsvSource({
        "demo.*, demo.deep.Tree, true",
        "demo.*, demos.Tree, false",
        "Tree, demo.Tree, false",
        "*.Tre?, demo.Tree, true",
        "*$Node.f(int[]), demo.Tree$Node.f(int[]), true"
    })
    void matchesWholeNames(String glob, String name, boolean matches) {
        assertThat(Glob.of(List.of(glob)).matches(name)).isEqualTo(matches);
    }

    @Property(tries = 200, seed = "1")
    void anyTextMatchesItselfAndItsPrefix(@ForAll String start, @ForAll String rest) {
        assertThat(Glob.of(List.of(start)).matches(start)).isTrue();
        assertThat(Glob.of(List.of(start + "*")).matches(start + rest)).isTrue();
    }
}
