package dev.stackmark.maven;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stackmark.drivers.size.SizeEntry;
import dev.stackmark.drivers.size.SizeRecord;
import dev.stackmark.drivers.usage.SweepFiles;
import dev.stackmark.drivers.usage.SweepResult;
import dev.stackmark.drivers.usage.TestUsage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Looks at what the builds under {@code src/it} left. Their {@code invoker.properties} say what was run. */
class InvokedBuildsIT {
    private static final Path REACTOR = Path.of("target/it/reactor");
    private static final Path UNTOUCHED = Path.of("target/it/untouched-pom");
    private static final Path BUDGET = Path.of("target/it/budget");

    @Test
    void eachModuleGetsABaselineOfAllItsForks() {
        assertThat(tests(REACTOR.resolve("core/stack-baseline")))
                .containsExactly("demo.OptionsTest keepsArgLine", "demo.TreeTest deep");
        assertThat(tests(REACTOR.resolve("web app/stack-baseline"))).containsExactly("demo.ServerIT keepsArgLine");
        assertThat(REACTOR.resolve("stack-baseline")).doesNotExist();
    }

    @Test
    void aReactorGetsOneReportForAll() {
        assertThat(tests(REACTOR.resolve("target/stackmark"))).hasSize(3);
        assertThat(REACTOR.resolve("target/stackmark/index.html")).content().contains("demo.TreeTest", "demo.ServerIT");
        assertThat(REACTOR.resolve("build.log")).content().contains("The deepest tests", "Stack size to use");
    }

    @Test
    void jacocoStillSeesTheTests() {
        assertThat(REACTOR.resolve("core/target/jacoco.exec"))
                .content(ISO_8859_1)
                .contains("demo/Tree");
    }

    @Test
    void aRecursionTwiceAsDeepFailsItsModuleByName() {
        assertThat(REACTOR.resolve("build.log"))
                .content()
                .containsPattern("on project core: Stack check failed: demo.TreeTest deep.*demo.Tree.down\\(Tree.java")
                .containsPattern("web \\.+ SUCCESS.*\\R.*-+\\R.*BUILD FAILURE");
    }

    @Test
    void theGoalsNeedNoChangeToThePom() {
        assertThat(UNTOUCHED.resolve("build.log"))
                .content()
                .containsSubsequence(
                        "Stack check failed: demo.DeepTest deep: over the limit of 32 KiB",
                        "Skipped, as stackmark.skip is set",
                        "stackmark:prepare-agent",
                        "Stack check passed");
    }

    @Test
    void aSweepGivesReplayedFigures() {
        SweepResult sweep = SweepFiles.read(UNTOUCHED.resolve("target/stackmark/stack.usage"));
        assertThat(sweep.info().orElseThrow().environment().isObserved()).isFalse();
        assertThat(TestUsage.deepest(sweep.tests()).orElseThrow().peakBytes()).isBetween(96_000L, 115_000L);
        assertThat(UNTOUCHED.resolve("target/stackmark/index.html")).content().contains("replayed");
    }

    @Test
    void aBudgetWorksWithItsOwnArtifactAlone() {
        assertThat(BUDGET.resolve("build.log"))
                .content()
                .contains("Tests run: 3, Failures: 1, Errors: 0", "BudgetTest.over");
    }

    @Test
    void thatArtifactBringsTwoSmallJarsAndNoLibrary() throws IOException {
        List<Path> jars = Stream.of(
                        Files.readString(BUDGET.resolve("target/class-path")).split(File.pathSeparator))
                .filter(entry -> entry.endsWith(".jar") && !entry.matches(".*/(junit-|opentest4j|apiguardian)[^/]*"))
                .map(Path::of)
                .toList();
        assertThat(jars).hasSizeBetween(1, 2);
        SizeRecord size = SizeRecord.measure(jars);
        assertThat(size.artifactBytes()).isLessThanOrEqualTo(450_000);
        assertThat(size.entries(SizeEntry.Type.CLASS))
                .allMatch(type -> type.name().startsWith("dev.stackmark."));
    }

    private static List<String> tests(Path results) {
        return SweepFiles.readUsage(results.resolve(SweepFiles.USAGE)).stream()
                .filter(row -> row.isOk()
                        && !row.file().startsWith(TestUsage.THREADS)
                        && !row.test().equals(TestUsage.SET_UP))
                .map(row -> row.id().toString())
                .toList();
    }
}
