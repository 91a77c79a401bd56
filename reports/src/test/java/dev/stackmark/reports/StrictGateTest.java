package dev.stackmark.reports;

import static dev.stackmark.reports.Fixture.ok;
import static dev.stackmark.reports.Fixture.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.drivers.usage.Extras;
import dev.stackmark.drivers.usage.SweepFiles;
import dev.stackmark.drivers.usage.SweepInfo;
import dev.stackmark.drivers.usage.TestUsage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The changes that make no test worse, and yet leave a suite less well guarded. */
class StrictGateTest {
    private static final TestUsage SHALLOW = ok("shallow", 4000);
    private static final TestUsage DEEP = TestUsage.measured("b.test", "deep", 145_216);

    private Fixture work;
    private Path baseline;

    @BeforeEach
    void sweepTheBaseline(@TempDir Path root) {
        work = new Fixture(root);
        baseline = work.sweep("old", SHALLOW, ok("other", 5000), DEEP);
    }

    private void assertDoubted(Path current, String warning) {
        assertThat(new Gate().check(baseline, current, work).passed()).isTrue();
        assertThat(work.warnings).anyMatch(it -> it.contains(warning));
        Gate.Outcome strict = new Gate().strict().check(baseline, current, work);
        assertThat(strict.passed()).isFalse();
        assertThat(strict.headline()).contains(warning);
        assertThat(write(strict.report(), Format.TEXT))
                .startsWith("Stack check failed")
                .contains(warning);
    }

    private void assertTrusted(Path current) {
        assertThat(new Gate().strict().check(baseline, current, work).passed()).isTrue();
    }

    private static SweepInfo info(Optional<String> shard, String... caveats) {
        return new SweepInfo(Fixture.INTERPRETED, 0, Optional.empty(), shard, List.of(caveats));
    }

    @Test
    void aRemovedTest() {
        assertDoubted(work.sweep("new", SHALLOW, DEEP), "1 test was removed, or did not run: a.test other");
    }

    @Test
    void aFileThatRanNoTest() {
        assertDoubted(
                work.sweep("new", SHALLOW, ok("other", 5000)),
                "1 file with 1 test was removed, or ran no test: b.test");
    }

    @Test
    void aNewTestThatDeepensTheSuite() {
        assertTrusted(work.sweep("new", SHALLOW, ok("other", 5000), DEEP, ok("came", 150_000)));
        assertDoubted(
                work.sweep("new", SHALLOW, ok("other", 5000), DEEP, ok("came", 900_000)),
                "grew from 145,216 to 900,000 bytes through a.test came");
    }

    @Test
    void aNewTestThatIsDeepOnlyOnAnotherThread() {
        TestUsage came = ok("came", 800).with(new Extras(0, 900_000, 0, false));
        assertDoubted(work.sweep("new", SHALLOW, ok("other", 5000), DEEP, came), "to 900,000 bytes");
    }

    @Test
    void oneShardOfASweep() {
        Path shard = work.sweep("new", info(Optional.of("1/2 of abc")), SHALLOW, ok("other", 5000), DEEP);
        assertDoubted(shard, "new is only shard 1/2");
        baseline = shard;
        assertTrusted(shard);
    }

    @Test
    void aSweepThatLostRowsIsNotJudgedAndABaselineThatDidIsDoubted() throws IOException {
        Path cut = work.sweep("new", DEEP, SHALLOW, ok("other", 5000));
        Files.write(cut, Files.readAllLines(cut).subList(0, 3));
        assertThatThrownBy(() -> new Gate().check(baseline, cut, work))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("has 2 of the 3 rows");
        Path whole = baseline;
        baseline = cut;
        assertDoubted(whole, "the baseline was cut short");
    }

    @Test
    void whatAnInterruptedSweepLeftIsNotJudged() {
        Path stale = work.sweep("new", SHALLOW, ok("other", 5000), DEEP);
        SweepFiles.begin(stale);
        assertThatThrownBy(() -> new Gate().check(baseline, stale, work)).hasMessageContaining("cut short");
    }

    @Test
    void caveatsAndPoolsThatComeAndGoFailNothing() {
        baseline = work.sweep("old", SHALLOW, TestUsage.measured(TestUsage.THREADS, "pool-*", 3000));
        assertTrusted(work.sweep("new", info(Optional.empty(), "virtual threads ran unmeasured"), SHALLOW));
        assertThat(work.warnings).containsExactly("virtual threads ran unmeasured");
    }
}
