package dev.stackmark.workbench.internal.watch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.stackmark.drivers.usage.Advice;
import dev.stackmark.drivers.usage.FoldedTrace;
import dev.stackmark.drivers.usage.Status;
import dev.stackmark.drivers.usage.SweepFiles;
import dev.stackmark.drivers.usage.SweepInfo;
import dev.stackmark.drivers.usage.SweepResult;
import dev.stackmark.drivers.usage.TestId;
import dev.stackmark.drivers.usage.TestUsage;
import dev.stackmark.recorder.intermodule.instrument.RecorderJar;
import dev.stackmark.records.intermodule.threads.ThreadPool;
import dev.stackmark.records.intermodule.threads.Watched;
import dev.stackmark.records.intermodule.workspace.VariantConfig;
import dev.stackmark.workbench.Cli;
import dev.stackmark.workbench.Samples;
import dev.stackmark.workbench.Stackmark;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Watches the programs of {@code src/test/resources/watch/Threads.java}. */
@EnabledOnOs(OS.LINUX)
class WatchThreadsTest {
    private static final String LAUNCHERS = "dev.stackmark.workbench.Samples#launchers";
    private static final Path JAVA = VariantConfig.currentJava();
    private static final long THREE_THOUSAND_LEVELS = 288_000;

    @TempDir
    static Path classes;

    @TempDir
    Path directory;

    @BeforeAll
    static void compile() {
        Samples.compile(classes, "watch");
    }

    @ParameterizedTest
    @MethodSource(LAUNCHERS)
    void threadsCountWhetherTheyLiveOrEndEarly(Path java) {
        Cli run = watch("--mode", "int", "--", java, "-cp", classes, "demo.Threads", "pairs");

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(peak("live-large") - peak("live-small")).isCloseTo(THREE_THOUSAND_LEVELS, within(4096L));
        assertThat(peak("ended-large") - peak("ended-small")).isCloseTo(THREE_THOUSAND_LEVELS, within(4096L));
        assertThat(info().environment().isObserved()).isTrue();
        assertThat(info().environment().mode()).isEqualTo("int");
        assertThat(results().tests())
                .extracting(TestUsage::test)
                .doesNotContain("Reference Handler", "stackmark-watch");
        assertThat(run.err()).contains("Unproved", "Observed in one run");
        assertThat(run.out()).isEmpty();
        assertThat(directory.resolve("out/index.html")).content().contains("live-large");
    }

    @ParameterizedTest
    @MethodSource(LAUNCHERS)
    void aRunningProcessIsReadFromOutside(Path java) throws Exception {
        Process server = serve(java, "-Xint", "-cp", classes, "demo.Threads");
        try {
            Cli run = watch("--pid", server.pid(), "--for", "0.2");

            assertThat(run.status()).as(run.err()).isZero();
            assertThat(peak("live-large") - peak("live-small")).isCloseTo(THREE_THOUSAND_LEVELS, within(4096L));
            assertThat(peak("busy") - peak("live-small")).isCloseTo(96_000, within(4096L));
            assertThat(run.out()).contains("threads that ended before");
            assertThat(server.isAlive()).isTrue();
        } finally {
            server.destroyForcibly();
        }
    }

    @ParameterizedTest
    @MethodSource(LAUNCHERS)
    void aRecursionInTheJdkIsNamedAlthoughItIsLongOver(Path java) {
        Cli run = watch("--", java, "-cp", classes, "demo.Threads", "regex");

        FoldedTrace trace = results().traces().get(new TestId(TestUsage.THREADS, "handler-*"));
        assertThat(trace.runs()).anySatisfy(cycle -> {
            assertThat(cycle.repeats()).isGreaterThan(100);
            assertThat(cycle.frames())
                    .hasSize(6)
                    .anyMatch(frame -> frame.startsWith("java.util.regex.Pattern$Loop.match"));
        });
        assertThat(info().advice().orElseThrow().deepest().test()).isEqualTo("handler-*");
        assertThat(run.err()).containsPattern("ignore -Xss.*: sized");
    }

    @Test
    void anOverflowGetsNoAdviceUntilAProofFindsTheNeed() {
        Object[] command = {"--", JAVA, "-Xint", "-Xss256k", "-cp", classes, "demo.Threads", "regex"};

        assertThat(watch(command).err()).contains("3 threads overflowed", "--prove 3");
        assertThat(Samples.row(results(), TestUsage.THREADS, "handler-*").status())
                .isEqualTo(Status.UNBOUNDED);
        assertThat(info().advice()).isEmpty();

        watch(Stream.concat(Stream.of("--prove", 2), Stream.of(command)).toArray());
        Advice advice = info().advice().orElseThrow();
        assertThat(advice.proof()).contains("2 runs");
        assertThat(advice.smallestKb() * 1024).isBetween(peak("handler-*"), advice.suggestedKb() * 1024);
        assertThat(peak("handler-*")).isGreaterThan(400_000);
    }

    @Test
    void thousandsOfShortThreadsAreOneRow() {
        watch("--mode", "int", "--", JAVA, "-cp", classes, "demo.Threads", "crowd");

        assertThat(peak("short-*")).isGreaterThan(THREE_THOUSAND_LEVELS);
        assertThat(Watched.read(directory.resolve("out")).pools())
                .filteredOn(pool -> pool.id().test().equals("short-*"))
                .extracting(ThreadPool::threads)
                .containsExactly(5000L);
    }

    @Test
    void theProgramsOfAScriptAreToldApart() {
        watch("--", "sh", "-c", "\"$0\" -cp \"$1\" demo.Threads parent \"$0\" 2>/dev/null", JAVA, classes);

        assertThat(Samples.peak(results(), "(threads) demo.Threads$Child", "main"))
                .isGreaterThan(192_000);
        assertThat(Samples.peak(results(), "(threads) demo.Threads", "main")).isLessThan(100_000);
    }

    @Test
    void theProgramKeepsItsStreamsAndItsFailureIsReported() throws Exception {
        Process watch =
                new ProcessBuilder(words(stackmark("--", JAVA, "-cp", classes, "demo.Threads", "echo"))).start();
        try (OutputStream in = watch.getOutputStream()) {
            in.write("hello".getBytes(UTF_8));
        }

        assertThat(watch.getInputStream()).hasContent("hello");
        assertThat(watch.getErrorStream())
                .asString(UTF_8)
                .contains("exited with status 7")
                .doesNotContain("Picked up");
        assertThat(watch.waitFor()).isEqualTo(3);
        assertThat(peak("main")).isPositive();
        assertThat(info().caveats()).isEmpty();
    }

    @Test
    void sigtermStopsTheProgramAndStillGivesAReport() throws Exception {
        Process watch =
                serve(stackmark("--", "sh", "-c", "\"$@\"; true", "sh", JAVA, "-Xint", "-cp", classes, "demo.Threads"));
        List<ProcessHandle> program = watch.descendants().toList();
        watch.destroy();

        assertThat(watch.waitFor()).isZero();
        assertThat(program).noneMatch(process -> process.info().command().isPresent());
        assertThat(peak("ended-large")).isGreaterThan(384_000);
        assertThat(info().caveats()).isEmpty();
    }

    @Test
    void theAgentWorksAloneAndAKilledJvmLeavesWhatWasKnown() throws Exception {
        Path sightings = directory.resolve("my, sightings");
        Process server = serve(
                JAVA,
                "-Xint",
                "-javaagent:" + RecorderJar.agent(directory) + "=watch=" + sightings,
                "-cp",
                classes,
                "demo.Threads");
        try {
            await(() -> watch("--from", sightings).out().contains("busy"));
        } finally {
            server.destroyForcibly().waitFor();
        }

        assertThat(watch("--from", sightings).out()).contains("was killed");
        assertThat(peak("live-large")).isGreaterThan(384_000);
    }

    @ParameterizedTest
    @CsvSource({
        "--pid 4194305, there is no process 4194305",
        "-- no-such-program, no such program",
        "--pid 1 --prove 2, need a command",
        "--for 5 -- java, goes with --pid",
        "--from nowhere, no such file",
        "--quiet, give one of"
    })
    void badInputIsOneLine(String arguments, String message) {
        Cli run = watch((Object[]) arguments.split(" ", -1));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).hasLineCount(1).contains(message);
    }

    private Cli watch(Object... arguments) {
        return Cli.run(Stream.concat(Stream.of("watch", "--out", directory.resolve("out")), Stream.of(arguments))
                .toArray());
    }

    private Object[] stackmark(Object... arguments) {
        Stream<Object> start = Stream.of(
                JAVA,
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Stackmark.class.getName(),
                "watch",
                "--out",
                directory.resolve("out"));
        return Stream.concat(start, Stream.of(arguments)).toArray();
    }

    /** Starts a command that ends in the sample's class, and waits until its threads have done their work. */
    private Process serve(Object... command) throws Exception {
        Path ready = directory.resolve("ready");
        List<String> words = words(command);
        words.addAll(List.of("serve", ready.toString()));
        Process process = new ProcessBuilder(words)
                .redirectErrorStream(true)
                .redirectOutput(directory.resolve("log").toFile())
                .start();
        await(() -> Files.exists(ready));
        return process;
    }

    private static List<String> words(Object[] command) {
        return Stream.of(command).map(Object::toString).collect(Collectors.toCollection(ArrayList::new));
    }

    private static void await(BooleanSupplier condition) throws InterruptedException {
        for (int tries = 0; !condition.getAsBoolean(); tries++) {
            assertThat(tries).as("tries").isLessThan(1000);
            Thread.sleep(100);
        }
    }

    private SweepResult results() {
        return SweepFiles.read(directory.resolve("out/stack.usage"));
    }

    private SweepInfo info() {
        return results().info().orElseThrow();
    }

    private long peak(String pool) {
        return Samples.peak(results(), TestUsage.THREADS, pool);
    }
}
