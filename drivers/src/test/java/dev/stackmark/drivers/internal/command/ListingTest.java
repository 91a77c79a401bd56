package dev.stackmark.drivers.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.StringLength;

/** Any name comes back whole from a framework's listing, and then selects itself alone. */
class ListingTest {
    @Property(seed = "16", tries = 200)
    void namesSurviveTheirListing(
            @ForAll @CharRange(from = '!', to = '~') @StringLength(min = 1, max = 30) String name) {
        assertThat(Framework.GOOGLETEST.namesIn(List.of(
                        "Running main() from gtest_main.cc",
                        "S/0.  # TypeParam = int",
                        "  " + name + "  # GetParam() = 1")))
                .containsExactly("S/0." + name);
        assertThat(Framework.CTEST.namesIn(List.of(
                        "Test project /x",
                        "  Test  #1: " + name,
                        "  Test #10: a " + name + " (Disabled)",
                        "Total Tests: 2")))
                .containsExactly(name, "a " + name);
        assertThat(Framework.RUST.namesIn(List.of(name + ": test", "speed: benchmark", "1 test, 1 benchmark")))
                .containsExactly(name);
    }

    @Property(seed = "16", tries = 200)
    void aCtestFilterMatchesNoLongerName(
            @ForAll @CharRange(from = ' ', to = '~') @StringLength(min = 1, max = 30) String name) {
        assertThat(List.of(name, name + "x", "x" + name))
                .filteredOn(Pattern.compile(Framework.CTEST.filterFor(name)).asPredicate())
                .containsExactly(name);
    }
}
