package dev.stackmark.reports;

import static dev.stackmark.reports.Fixture.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stackmark.drivers.BadInputException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SizeReportTest {

    private Fixture work;

    @BeforeEach
    void build(@TempDir Path root) {
        work = new Fixture(root);
        work.build("baseline", "", 1000, Map.of("a.Core", 1500, "a.Small", 100, "b.Socket", 400));
        work.build("baseline-O", "-O", 800, Map.of("a.Core", 1200, "a.Small", 80, "b.Socket", 320));
        work.build("no-sockets", "-O -DTCL_NO_SOCKETS", 600, Map.of("a.Core", 1100, "a.Small", 80, "a.Stub", 20));
    }

    private Report report(String... variants) {
        return Reports.size(work.workspace.root(), List.of(variants));
    }

    @Test
    void eachBuildIsSetAgainstTheOneThatItAddsFlagsTo() {
        assertThat(rows(report(), "variants"))
                .containsExactly(
                        "baseline,baseline,1000,100.0,0.0,2000,100.0,0.0",
                        "baseline-O,baseline,800,80.0,20.0,1600,80.0,20.0",
                        "no-sockets,baseline-O,600,75.0,25.0,1200,75.0,25.0");
    }

    @Test
    void packagesAndClassesComeLargestFirst() {
        assertThat(rows(report(), "packages")).containsExactly("a,1600,1280,1200", "b,400,320,");
        assertThat(rows(report(), "classes"))
                .containsExactly("a.Core,1500,1200,1100", "b.Socket,400,320,", "a.Small,100,80,80", "a.Stub,,,20");
    }

    @Test
    void showsWhatCameAndWentBetweenAnyTwo() {
        assertThat(rows(report("no-sockets", "baseline"), "changes"))
                .containsExactly("no-sockets,baseline,came,b.Socket,400", "no-sockets,baseline,went,a.Stub,-20");
    }

    @Test
    void aNativeBuildHasOnlyTotals(@TempDir Path root) {
        Fixture nativeWork = new Fixture(root);
        nativeWork.build("gcc", "-O2", 5000, Map.of());
        assertThat(Fixture.tables(Reports.size(nativeWork.workspace.root(), List.of()))
                        .keySet())
                .containsExactly("variants");
    }

    @Test
    void aMisspeltVariantGetsASuggestion() {
        assertThatThrownBy(() -> report("no-socket"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("did you mean no-sockets?");
    }
}
