package dev.stackmark.drivers.internal.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.stackmark.drivers.intermodule.options.SweepOptions;
import dev.stackmark.drivers.usage.Status;
import dev.stackmark.drivers.usage.SweepFiles;
import dev.stackmark.drivers.usage.SweepResult;
import dev.stackmark.drivers.usage.TestId;
import dev.stackmark.drivers.usage.TestUsage;
import dev.stackmark.records.intermodule.workspace.VariantConfig;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Tests that misbehave, and sweeps that are killed or collide. */
@Timeout(300)
class FaultTest {
    private static final SweepOptions OPTIONS = SweepOptions.DEFAULT.withCeilingBytes(1 << 20);

    @TempDir
    Path directory;

    private static Map<String, Status> statuses(SweepResult result) {
        Map<String, Status> statuses = new LinkedHashMap<>();
        result.tests().forEach(test -> statuses.put(test.test(), test.status()));
        return statuses;
    }

    /** A zombie has no command; an init that never reaps leaves those behind. */
    private void awaitEndOfNotedProcesses() throws IOException, InterruptedException {
        List<String> pids = Files.readAllLines(directory.resolve("pids"));
        assertThat(pids).isNotEmpty();
        for (String pid : pids) {
            while (ProcessHandle.of(Long.parseLong(pid))
                    .flatMap(process -> process.info().command())
                    .isPresent()) {
                Thread.sleep(20);
            }
        }
    }

    @Test
    void testsThatTakeTheWorkerDownLeaveTheOthersMeasured() {
        var subject = new SampleSubject(List.of("-Xmx64m"), "fatal");
        SweepResult result = subject.sweep(OPTIONS.withTimeout(Duration.ofSeconds(6)), directory);
        assertThat(statuses(result))
                .containsExactly(
                        entry("depth 1", Status.OK),
                        entry("exits", Status.CRASHED),
                        entry("is killed", Status.CRASHED),
                        entry("exhausts the heap", Status.CRASHED),
                        entry("floods for ever", Status.TIMEOUT),
                        entry("depth 2", Status.OK));
        assertThat(result.reasons())
                .containsOnly(
                        entry(new TestId("fatal", "exits"), "the worker exited with status 7"),
                        entry(new TestId("fatal", "is killed"), "the worker was killed by signal 9"),
                        entry(new TestId("fatal", "exhausts the heap"), "the worker ran out of heap"),
                        entry(new TestId("fatal", "floods for ever"), "it did not finish in 6 s"));
    }

    @Test
    void unrulyTestsGetTheirStatusAndLeaveNoProcess() throws Exception {
        var subject = new SampleSubject(List.of("-D" + Samples.PID_FILE + "=" + directory.resolve("pids")), "unruly");
        SweepResult result = subject.sweep(OPTIONS, directory);
        assertThat(statuses(result))
                .containsExactly(
                        entry("fails", Status.FAILED),
                        entry("recurses for ever", Status.UNBOUNDED),
                        entry("catches the overflow", Status.UNBOUNDED),
                        entry("poisons a class", Status.UNBOUNDED),
                        entry("needs that class", Status.OK),
                        entry("grows", Status.UNSTABLE),
                        entry("reads input", Status.OK),
                        entry("floods", Status.OK),
                        entry("leaves a thread", Status.OK),
                        entry("leaves a process", Status.OK),
                        entry("interrupts itself", Status.OK));
        assertThat(result.tests())
                .filteredOn(test -> !test.isOk())
                .allMatch(test -> result.reasons().containsKey(test.id()));
        awaitEndOfNotedProcesses();
    }

    @Test
    void aFileThatCannotBeLoadedGetsARow() {
        SweepResult result = SampleSubject.of("missing").sweep(OPTIONS, directory);
        assertThat(result.tests()).containsExactly(TestUsage.unmeasured("missing", "(file)", Status.FAILED));
        assertThat(result.reasons().values()).containsExactly("there is no sample missing");
    }

    @Test
    void aKilledSweepLeavesNoProcessAndResumes() throws Exception {
        Path usage = Files.writeString(directory.resolve(SweepFiles.USAGE), "an earlier result");
        String classPath = System.getProperty("java.class.path");
        Process sweep = new ProcessBuilder(
                        VariantConfig.currentJava().toString(),
                        "-cp",
                        classPath,
                        SampleSubject.class.getName(),
                        directory.toString())
                .redirectErrorStream(true)
                .redirectOutput(directory.resolve("log").toFile())
                .start();
        while (sweep.isAlive() && directory.resolve("pids").toFile().length() == 0) {
            Thread.sleep(20);
        }
        sweep.destroyForcibly().waitFor();
        awaitEndOfNotedProcesses();
        assertThat(usage).hasContent("an earlier result");

        SampleSubject subject = SampleSubject.killable(directory);
        subject.versions.remove("endless");
        assertThat(subject.sweep(SweepOptions.DEFAULT, directory).tests())
                .hasSize(4)
                .allMatch(TestUsage::isOk);
        assertThat(subject.opened).isEmpty();
    }

    @Test
    void twoSweepsIntoOneDirectoryTakeTurns() {
        SampleSubject first = SampleSubject.of("depths");
        SampleSubject second = SampleSubject.of("depths");
        var other = CompletableFuture.supplyAsync(() -> first.sweep(OPTIONS, directory));
        assertThat(second.sweep(OPTIONS, directory)).isEqualTo(other.join());
        assertThat(first.opened.size() + second.opened.size()).isEqualTo(1);
    }
}
