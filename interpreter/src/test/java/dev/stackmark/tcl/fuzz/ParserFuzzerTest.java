package dev.stackmark.tcl.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import dev.stackmark.tcl.fuzz.ParserFuzzer.Target;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** A short seeded run of the fuzz targets, on text that is dense with syntax. */
class ParserFuzzerTest {
    @Provide
    Arbitrary<String> syntax() {
        List<String> pieces = List.of(
                "{",
                "}",
                "[",
                "]",
                "(",
                ")",
                "\"",
                "\\",
                "$",
                " ",
                "\n",
                ";",
                "#",
                "{*}",
                "::",
                "a",
                "1",
                "0x",
                ".",
                "e",
                "+",
                "*",
                "?",
                ":",
                ",",
                "|",
                "^",
                "-",
                "(?=",
                "[:",
                "\\1",
                "if ",
                "set ",
                "expr ",
                "foreach ");
        return Arbitraries.of(pieces).list().ofMaxSize(12).map(chosen -> String.join("", chosen));
    }

    @Property(tries = 4000, seed = "86")
    void anyTextGivesAResultOrATclError(@ForAll Target target, @ForAll("syntax") String text) {
        assertThatNoException().isThrownBy(() -> ParserFuzzer.feed(target, text));
    }

    @Example
    void theTargetsReachTheirParsers() {
        assertThat(ParserFuzzer.feed(Target.SCRIPT, "set a {")).isFalse();
        assertThat(ParserFuzzer.feed(Target.LIST, "{a}b")).isFalse();
        assertThat(ParserFuzzer.feed(Target.REGEXP, "(a")).isFalse();
        assertThat(Target.values()).allMatch(target -> ParserFuzzer.feed(target, "1"));
    }
}
