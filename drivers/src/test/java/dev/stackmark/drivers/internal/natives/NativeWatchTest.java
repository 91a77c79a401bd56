package dev.stackmark.drivers.internal.natives;

import static dev.stackmark.drivers.internal.natives.NativeSubjects.LEVEL_BYTES;
import static dev.stackmark.drivers.internal.natives.NativeSubjects.assumeInstalled;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.stackmark.drivers.usage.FoldedTrace;
import dev.stackmark.drivers.usage.SweepInfo;
import dev.stackmark.records.intermodule.threads.ThreadPool;
import dev.stackmark.records.intermodule.threads.ThreadPool.Sizing;
import dev.stackmark.records.intermodule.threads.Watched;
import dev.stackmark.records.intermodule.workspace.VariantConfig;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@EnabledOnOs(OS.LINUX)
class NativeWatchTest {
    @TempDir
    static Path programs;

    private NativeWatch watch;

    @BeforeEach
    void prepare(@TempDir Path scratch) {
        NativeSubjects.assumeTraceable(scratch);
        watch = new NativeWatch(scratch);
    }

    private static String subject(String compiler) {
        return NativeSubjects.build(compiler, programs);
    }

    private Process start(OptionalLong stackKb, String... command) throws IOException {
        return new ProcessBuilder(watch.command(List.of(command), stackKb)).start();
    }

    private Watched watched(int status, String... command) throws Exception {
        assertThat(start(OptionalLong.empty(), command).waitFor()).isEqualTo(status);
        return watch.results().orElseThrow();
    }

    private static ThreadPool pool(Watched watched, String name) {
        return watched.pools().stream()
                .filter(pool -> pool.id().test().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static SweepInfo info(Watched watched) {
        return watched.result().info().orElseThrow();
    }

    private static FoldedTrace trace(Watched watched, String name) {
        assumeInstalled("gdb");
        return watched.result().traces().get(pool(watched, name).id());
    }

    private static void assumeSampled(Watched watched) {
        assumeFalse(info(watched).caveats().toString().contains("perf_event_open"), "perf_event_open is denied");
    }

    /** Without paint, the zeros of the last level cannot be seen. */
    private static void assertRecursed(ThreadPool pool, int levels) {
        assertThat(pool.peakBytes()).as(pool.id().test()).isBetween(levels * LEVEL_BYTES, (levels + 2) * LEVEL_BYTES);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cc", "cc -static", "musl-gcc", "musl-gcc -static"})
    void readsEveryThreadHoweverItEnds(String compiler) throws Exception {
        Watched watched = watched(0, subject(compiler), "ends", "100");
        for (String name : List.of("worker-*", "chatty", "detached", "lingerer")) {
            assertRecursed(pool(watched, name), 100);
        }
        assertThat(pool(watched, "idle").peakBytes())
                .as("a thread on a used stack")
                .isLessThan(6000);
        ThreadPool workers = pool(watched, "worker-*");
        assertThat(workers.threads()).isEqualTo(2);
        assertThat(workers.reservedBytes()).as("one at a time").isEqualTo(workers.stackBytes());
        assertThat(workers.sizing()).isEqualTo(compiler.startsWith("musl") ? Sizing.MUSL : Sizing.LIBC);
    }

    @ParameterizedTest
    @ValueSource(strings = {"fork", "exec"})
    void readsChildrenAndWhatExecReplaces(String scene) throws Exception {
        Watched watched = watched(0, "sh", "-c", "\"$0\" \"$1\" 200; exit", subject("cc"), scene);
        assertThat(watched.pools())
                .filteredOn(pool -> pool.id().file().equals("(threads) subject"))
                .singleElement()
                .satisfies(pool -> assertRecursed(pool, 200));
    }

    @Test
    void readsAStackThatTheProgramSupplies() throws Exception {
        ThreadPool pool = pool(watched(0, subject("cc"), "supplied", "50"), "supplied");
        assertRecursed(pool, 50);
        assertThat(pool.sizing()).isEqualTo(Sizing.OWN);
        assertThat(pool.stackBytes()).isEqualTo(1 << 20);
    }

    @Test
    void threadsWithASizeOfTheirOwnDoNotHideTheirNamesakesFromTheAdvice() throws Exception {
        Watched watched = watched(0, subject("cc"), "mixed", "50");
        assertThat(pool(watched, "worker-* (own size)").stackBytes()).isEqualTo(256 * 1024);
        assertThat(info(watched).advice().orElseThrow().deepest().test()).isEqualTo("worker-*");
    }

    @Test
    void namesTheFunctionAndWarnsOfMusl() throws Exception {
        Watched watched = watched(0, subject("cc"), "thread", "300");
        assertThat(info(watched).caveats())
                .anyMatch(note -> note.contains("worker-* of subject would not fit musl's default of 128 KiB"));
        assumeSampled(watched);
        ThreadPool pool = pool(watched, "worker-*");
        assertThat(pool.sampleBytes()).isGreaterThan(pool.peakBytes() * 95 / 100);
        assertThat(trace(watched, "worker-*").toString())
                .containsPattern("times:\\s+at down\\(subject.c:\\d+\\) \\[1056 bytes]\\s+at work\\(");
    }

    @Test
    void anOverflowUnderMuslIsSeenAndTheAdvisedSizeCuresIt() throws Exception {
        Watched crash = watched(139, subject("musl-gcc -static"), "thread", "300");
        assertThat(pool(crash, "worker-*").overflows()).isOne();
        assertThat(info(crash).advice()).isEmpty();
        assertThat(start(OptionalLong.of(1024), subject("musl-gcc -static"), "thread", "300")
                        .waitFor())
                .isZero();
        long smallestKb =
                info(watch.results().orElseThrow()).advice().orElseThrow().smallestKb();
        assertThat(watched(0, subject("musl-gcc " + Sizing.MUSL.setting(smallestKb)), "thread", "300")
                        .pools())
                .allMatch(pool -> pool.overflows() == 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"main", "uneven"})
    void theFramesOfALongRecursionAddUpToItsDepth(String scene) throws Exception {
        assertThat(start(OptionalLong.of(scene.equals("main") ? 8192 : 128), subject("cc"), scene, "1000000")
                        .waitFor())
                .isEqualTo(139);
        Watched watched = watch.results().orElseThrow();
        FoldedTrace trace = trace(watched, "main");
        assertThat(trace.toString()).contains("at main(subject.c:").doesNotContain("could not unwind");
        long bytes = trace.runs().stream()
                .flatMapToLong(run -> run.frames().stream()
                        .filter(frame -> frame.endsWith(" bytes]"))
                        .mapToLong(
                                frame -> run.repeats() * Long.parseLong(frame.replaceAll(".*\\[(\\d+) bytes]", "$1"))))
                .sum();
        assertThat(bytes).isCloseTo(pool(watched, "main").peakBytes(), within(LEVEL_BYTES));
    }

    @Test
    void aWildPointerIsNoOverflow() throws Exception {
        assertThat(pool(watched(139, subject("cc"), "wild"), "main").overflows())
                .isZero();
    }

    @Test
    void theProgramKeepsItsHandlerOfSigtrap() throws Exception {
        assertRecursed(pool(watched(0, subject("cc"), "trap", "40"), "chatty"), 40);
    }

    @Test
    void saysThatCoroutinesWereNotMeasured() throws Exception {
        Watched watched = watched(0, subject("cc"), "coroutine", "100");
        assumeSampled(watched);
        assertThat(info(watched).caveats()).anyMatch(note -> note.contains("coroutines"));
    }

    @Test
    void aServerThatIsKilledIsStillRead() throws Exception {
        Process server = start(OptionalLong.empty(), subject("cc"), "serve", "100");
        assertThat(server.inputReader(UTF_8).readLine()).isEqualTo("ready");
        server.toHandle().destroyForcibly();
        assertThat(server.waitFor()).isEqualTo(137);
        assertRecursed(pool(watch.results().orElseThrow(), "lingerer"), 100);
    }

    @Test
    void aServerThatRunsOnIsReadAndLeftUnharmed() throws Exception {
        Process server = start(OptionalLong.empty(), subject("cc"), "serve", "100");
        assertThat(server.inputReader(UTF_8).readLine()).isEqualTo("ready");
        Watched watched = watch.results().orElseThrow();
        assertThat(Files.readString(Path.of("/proc/" + server.pid() + "/status")))
                .contains("TracerPid:\t0");
        server.getOutputStream().close();
        assertThat(server.waitFor()).isZero();
        assertRecursed(pool(watched, "lingerer"), 100);
    }

    @Test
    void letsGoOfAJvm(@TempDir Path directory) throws Exception {
        Path source = Files.writeString(directory.resolve("Status.java"), """
                class Status {
                    public static void main(String[] args) throws Exception {
                        System.out.println(java.nio.file.Files.readString(java.nio.file.Path.of("/proc/thread-self/status")));
                    }
                }
                """);
        Process script = start(
                OptionalLong.empty(),
                "sh",
                "-c",
                "\"$0\" \"$1\"; exit",
                VariantConfig.currentJava().toString(),
                source.toString());
        assertThat(new String(script.getInputStream().readAllBytes(), UTF_8)).contains("TracerPid:\t0");
        assertThat(script.waitFor()).isZero();
        assertThat(info(watch.results().orElseThrow()).caveats()).anyMatch(note -> note.contains("java is a JVM"));
    }
}
