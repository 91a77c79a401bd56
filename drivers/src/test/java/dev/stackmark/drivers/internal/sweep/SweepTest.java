package dev.stackmark.drivers.internal.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.drivers.RunFailedException;
import dev.stackmark.drivers.intermodule.options.Shard;
import dev.stackmark.drivers.intermodule.options.Strategy;
import dev.stackmark.drivers.intermodule.options.SweepOptions;
import dev.stackmark.drivers.intermodule.sweep.Merge;
import dev.stackmark.drivers.usage.FoldedTrace;
import dev.stackmark.drivers.usage.SweepFiles;
import dev.stackmark.drivers.usage.SweepResult;
import dev.stackmark.drivers.usage.TestId;
import dev.stackmark.drivers.usage.TestUsage;
import dev.stackmark.records.intermodule.workspace.Mode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SweepTest {
    private static final SweepOptions DEFAULT = SweepOptions.DEFAULT;
    private static final String[] FILES = {"shallow", "depths", "chained"};
    private static final int BYTES_PER_FRAME = 96;

    @TempDir
    static Path reference;

    private static SweepResult result;

    @TempDir
    Path directory;

    @BeforeAll
    static void sweepOnce() {
        result = SampleSubject.of(FILES).sweep(DEFAULT, reference);
    }

    private static long peak(SweepResult of, String test) {
        return of.tests().stream()
                .filter(row -> row.test().equals(test))
                .findFirst()
                .orElseThrow()
                .peakBytes();
    }

    private static List<TestUsage> rowsOf(String file) {
        return result.tests().stream().filter(row -> row.file().equals(file)).toList();
    }

    @Test
    void needGrowsByTheSizeOfAFrame() {
        assertThat(peak(result, "depth 1100") - peak(result, "depth 100")).isEqualTo(1000 * BYTES_PER_FRAME);
        assertThat(peak(result, "depth 2100") - peak(result, "depth 1100")).isEqualTo(1000 * BYTES_PER_FRAME);
        assertThat(peak(result, "depth 1")).isLessThan(1024);
    }

    @Test
    void rowsAreSortedByFileAndRepeatedNamesAreNumbered() {
        assertThat(result.tests()).extracting(TestUsage::file).isSorted();
        assertThat(rowsOf("shallow"))
                .extracting(TestUsage::test)
                .containsExactly("depth 20", "depth 20 #2", "=odd, \"name\"\n|");
        assertThat(SweepFiles.read(reference.resolve(SweepFiles.USAGE)).tests()).isEqualTo(result.tests());
    }

    @Test
    void testsThatShareStateAreAllConfirmed() {
        assertThat(rowsOf("chained")).hasSize(4).allMatch(TestUsage::isOk);
    }

    @Test
    void theDeepestTestSetsTheAdviceAndKeepsItsTrace() {
        var deepest = new TestId("depths", "depth 2100");
        assertThat(result.info().orElseThrow().advice().orElseThrow().deepest()).isEqualTo(deepest);
        FoldedTrace trace = result.traces().get(deepest);
        assertThat(trace.depth()).isBetween(2080L, 2101L);
        assertThat(trace.toString())
                .contains(" times:", "Samples.recurse(Samples.java:")
                .doesNotContain("recorder");
    }

    @Test
    void theLinearStrategyAgrees() {
        var linear = new Strategy.Linear(OptionalLong.of(64), 5);
        assertThat(SampleSubject.of(FILES)
                        .sweep(DEFAULT.withStrategy(linear), directory)
                        .tests())
                .isEqualTo(result.tests());
    }

    @Test
    void countingFramesAgreesWithPainting() {
        var subject = new SampleSubject(List.of("-Dstackmark.countFrames=true"), "depths");
        SweepResult counted = subject.sweep(DEFAULT.withCeilingBytes(1 << 20), directory);
        assertThat(counted.info().orElseThrow().environment().method()).isEqualTo("frame counting");
        assertThat(counted.tests())
                .zipSatisfy(
                        rowsOf("depths"),
                        (mine, painted) -> assertThat(mine.peakBytes())
                                .isBetween(painted.peakBytes() - 256, painted.peakBytes() + 256));
    }

    @Test
    void aSeriesEndsAtTheSameCrashSize() {
        List<Series.Step> steps = new ArrayList<>();
        var options = DEFAULT.withStrategy(new Strategy.Linear(OptionalLong.empty(), 1));
        TestUsage usage = Series.run(SampleSubject.of(FILES), new TestId("chained", "link 2"), options, steps::add);
        assertThat(usage).isEqualTo(rowsOf("chained").get(2));
        assertThat(steps).endsWith(new Series.Step(usage.crashKb() + 1, false), new Series.Step(usage.crashKb(), true));
    }

    @Test
    void aColdSweepCountsClassInitialization() {
        long warm = peak(SampleSubject.of("loading").sweep(DEFAULT, directory), "loads a class");
        SweepResult cold = SampleSubject.of("loading").sweep(DEFAULT.withCold(true), directory);
        assertThat(peak(cold, "loads a class")).isGreaterThan(warm + 1000 * BYTES_PER_FRAME);
        assertThat(cold.info().orElseThrow().environment().mode()).isEqualTo("int cold");
    }

    @Test
    void modeAllGivesTheWorstOfTheOthers() {
        SampleSubject subject = SampleSubject.of("depths");
        long worst = peak(subject.sweep(DEFAULT.withMode(Mode.ALL), directory), "depth 2100");
        subject.opened.clear();
        List<Long> each = List.of(Mode.INT, Mode.C1, Mode.C2, Mode.JIT).stream()
                .map(mode -> peak(subject.sweep(DEFAULT.withMode(mode), directory), "depth 2100"))
                .toList();
        assertThat(each.subList(0, 3)).doesNotHaveDuplicates();
        assertThat(each).contains(worst).allMatch(bytes -> bytes > 0 && bytes <= worst);
        assertThat(subject.opened).isEmpty();
    }

    @Test
    void compiledModeStaysExactWhenTheBallastGetsHot() {
        List<TestUsage> tests = SampleSubject.of("many")
                .sweep(DEFAULT.withMode(Mode.C2), directory)
                .tests();
        assertThat(tests).hasSize(150).allMatch(test -> test.isOk() && test.peakBytes() > 1024);
    }

    @Test
    void onlyChangedFilesAreMeasuredAgain() {
        SampleSubject subject = SampleSubject.of(FILES);
        subject.versions.put("shallow", "2");
        assertThat(subject.sweep(DEFAULT, reference)).isEqualTo(result);
        assertThat(subject.opened).containsExactly("shallow");
    }

    @Test
    void mergedShardsEqualTheWhole() {
        List<Path> shards = IntStream.rangeClosed(1, 4)
                .mapToObj(index -> {
                    Path out = directory.resolve("shard " + index);
                    SampleSubject.of(FILES).sweep(DEFAULT.withShard(new Shard(index, 4)), out);
                    return out.resolve(SweepFiles.USAGE);
                })
                .toList();
        SweepFiles.write(directory.resolve(SweepFiles.USAGE), Merge.of(shards));
        for (String name : List.of("stack.usage", "stack.info", "stack.reasons", "stack.traces")) {
            assertThat(directory.resolve(name)).hasSameBinaryContentAs(reference.resolve(name));
        }
    }

    @Test
    void aJvmThatDoesNotStartSaysWhy() {
        var subject = new SampleSubject(List.of("-XX:NoSuchOption"), "depths");
        assertThatThrownBy(() -> subject.sweep(DEFAULT, directory))
                .isInstanceOf(RunFailedException.class)
                .hasMessageContaining("Unrecognized VM option 'NoSuchOption'");
        assertThat(directory.resolve(SweepFiles.USAGE)).doesNotExist();
    }

    @Test
    void anUnknownTestOfASeriesIsBadInput() {
        assertThatThrownBy(
                        () -> Series.run(SampleSubject.of(FILES), new TestId("depths", "depht 1"), DEFAULT, step -> {}))
                .isInstanceOf(BadInputException.class)
                .hasMessage("depths has no test \"depht 1\"; did you mean depth 1?");
    }
}
