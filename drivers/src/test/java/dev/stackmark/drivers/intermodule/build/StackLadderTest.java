package dev.stackmark.drivers.intermodule.build;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stackmark.drivers.Progress;
import dev.stackmark.drivers.intermodule.options.SweepOptions;
import dev.stackmark.drivers.intermodule.sweep.VariantSweep;
import dev.stackmark.drivers.usage.TestUsage;
import dev.stackmark.records.intermodule.workspace.Variant;
import dev.stackmark.records.intermodule.workspace.VariantConfig;
import dev.stackmark.records.intermodule.workspace.Workspace;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Builds each step of the ladder, and runs the shapes of {@code nesting.test} on it. */
class StackLadderTest {
    private static final List<String> STEPS = List.of("baseline-O", "stack-zero", "stack-base", "stack-all");

    private static final String TOO_DEEP_THEN_SHALLOW = """
            package require tcltest
            tcltest::configure -verbose {} -skip runaway-*
            proc tcltest::BeginTest {name} { set ::running $name; set ::errorInfo {}; return 1 }
            proc tcltest::EndTest {outcome reason} { puts "$::running $outcome [lindex [split $::errorInfo \\n] 0]" }
            interp recursionlimit {} 1000000
            set depths {3000 10}
            source [lindex $argv 0]
            """;

    @TempDir
    static Path directory;

    private static Workspace workspace;
    private static final Map<String, Map<String, Long>> PEAKS = new HashMap<>();

    @BeforeAll
    static void buildAndSweep() {
        workspace = new Workspace(directory.resolve("work"));
        Scaffold.init(workspace);
        new VariantBuilder(Progress.SILENT)
                .buildStale(STEPS.stream().map(workspace::variant).toList());
        PEAKS.putAll(STEPS.parallelStream().collect(Collectors.toMap(step -> step, StackLadderTest::sweep)));
    }

    private static Map<String, Long> sweep(String step) {
        Variant variant = workspace.variant(step);
        return new VariantSweep(variant, List.of(shapes(variant)), Progress.SILENT)
                .run(SweepOptions.DEFAULT).tests().stream()
                        .filter(TestUsage::isOk)
                        .collect(Collectors.toMap(TestUsage::test, TestUsage::peakBytes));
    }

    private static Path shapes(Variant variant) {
        return variant.testsDir().resolve("nesting.test");
    }

    /** How much more stack a shape needs at depth 100 than at depth 10. */
    private static long growth(String step, String shape) {
        Map<String, Long> peaks = Objects.requireNonNull(PEAKS.get(step));
        return Objects.requireNonNull(peaks.get(shape + "-100")) - Objects.requireNonNull(peaks.get(shape + "-10"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            baseline-O | stack-zero | proc
            stack-zero | stack-base | eval uplevel catch try namespace apply alias method
            stack-base | stack-all  | sort write-trace read-trace unset-trace array-trace enter-trace rename-trace
            stack-base | stack-all  | delete-trace unknown interp source brackets bodies indices parentheses
            stack-base | stack-all  | list-string dict-string namespaces
            """)
    void aStepStopsItsShapesFromGrowing(String before, String after, String shapes) {
        for (String shape : shapes.split(" ", -1)) {
            assertThat(growth(before, shape)).as("%s on %s", shape, before).isGreaterThan(4096);
            assertThat(growth(after, shape)).as("%s on %s", shape, after).isLessThan(1024);
        }
    }

    @Test
    void nothingGrowsOnTheLastStep() {
        assertThat(Objects.requireNonNull(PEAKS.get("stack-all")).keySet())
                .filteredOn(test -> test.endsWith("-100"))
                .hasSizeGreaterThan(30)
                .allMatch(test -> growth("stack-all", test.replace("-100", "")) < 1024);
    }

    @ParameterizedTest
    @ValueSource(strings = {"baseline-O", "stack-zero", "stack-base"})
    void anOverflowIsATclErrorAndTheInterpreterGoesOn(String step) throws Exception {
        List<String> outcomes = runOnSmallStack(workspace.variant(step));

        assertThat(outcomes)
                .filteredOn(line -> line.contains(" failed "))
                .isNotEmpty()
                .allMatch(line -> line.contains("out of stack space"));
        assertThat(outcomes)
                .filteredOn(line -> line.matches("\\S+-10 .*"))
                .hasSizeGreaterThan(30)
                .allMatch(line -> line.contains(" passed"));
    }

    private static List<String> runOnSmallStack(Variant variant) throws Exception {
        Path scratch = Files.createTempDirectory(directory, "run");
        Path output = scratch.resolve("output");
        Process process = new ProcessBuilder(
                        VariantConfig.currentJava().toString(),
                        "-Xss256k",
                        "-XX:TieredStopAtLevel=1",
                        "-jar",
                        variant.jar().toString(),
                        Files.writeString(scratch.resolve("deep.tcl"), TOO_DEEP_THEN_SHALLOW)
                                .toString(),
                        shapes(variant).toString())
                .directory(scratch.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
        } finally {
            process.destroyForcibly();
        }
        return Files.readAllLines(output);
    }
}
