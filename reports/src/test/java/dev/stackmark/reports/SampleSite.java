package dev.stackmark.reports;

import dev.stackmark.drivers.speed.SpeedRecord;
import dev.stackmark.drivers.speed.Timing;
import dev.stackmark.drivers.usage.Advice;
import dev.stackmark.drivers.usage.FoldedTrace;
import dev.stackmark.drivers.usage.Status;
import dev.stackmark.drivers.usage.SweepInfo;
import dev.stackmark.drivers.usage.SweepResult;
import dev.stackmark.drivers.usage.TestUsage;
import dev.stackmark.records.intermodule.text.AtomicFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;

/** Made-up records of every kind, for seven variants of which stack-all needs least. */
final class SampleSite {

    static final String HOSTILE = "=<img src=x onerror=\"document.title='hacked'\">|</script>\nsecond line";

    private static final List<String> VARIANTS =
            List.of("baseline", "baseline-O", "stack-zero", "stack-base", "stack-all", "tiny", "tuned");
    private static final int[] BYTES_PER_LEVEL = {400, 400, 200, 80, 8, 16, 12};

    private SampleSite() {}

    static Fixture create(Path root, int tests) {
        Fixture work = new Fixture(root);
        List<Timing> timings = new ArrayList<>(List.of(timing("tclsh", "calls", 1), timing("tclsh", "loops", 2)));
        for (int i = 0; i < VARIANTS.size(); i++) {
            String name = VARIANTS.get(i);
            work.sweep(name, sweep(tests, BYTES_PER_LEVEL[i], name.equals("tiny")));
            work.build(name, "-O", 1024 * (900 - 70L * i), Map.of("demo.Engine", 9000 - i, "demo.Only" + i, 700));
            timings.add(timing(name, "calls", 0.25 * (i + 1)));
            timings.add(timing(name, "loops", 2));
        }
        new SpeedRecord(timings).write(work.workspace.data());
        String header = "function,file,line,caller,bytes\ndemo.Main.main(),Main.java,3,,0\n";
        String cycle = """
                demo.Engine.run(Frame),Engine.java,41,demo.Proc.call(),224
                demo.Proc.call(),Proc.java,9,demo.Engine.run(Frame),176
                """;
        AtomicFile.writeString(work.data("baseline", "frames.log"), header + cycle);
        AtomicFile.writeString(work.data("baseline", "frames.log.deepest"), header + cycle.repeat(500));
        return work;
    }

    private static Timing timing(String subject, String workload, double seconds) {
        return new Timing(subject, workload, Timing.Method.PROCESS, seconds, 0.01, 5);
    }

    private static SweepResult sweep(int count, int bytesPerLevel, boolean skipsDeepest) {
        Random random = new Random(2002);
        List<TestUsage> tests = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            long levels = Math.min(400, Math.round(Math.exp(2 + random.nextGaussian())));
            tests.add(TestUsage.measured("basic.test", "basic-" + i, 800 + levels * bytesPerLevel));
        }
        TestUsage deepest = TestUsage.measured("deep.test", "deep-1", 800 + 500L * bytesPerLevel);
        TestUsage failed = TestUsage.unmeasured("odd.test", HOSTILE, Status.FAILED);
        tests.add(skipsDeepest ? TestUsage.unmeasured("deep.test", "deep-1", Status.SKIPPED) : deepest);
        tests.add(failed);

        List<String> frames = new ArrayList<>(List.of("demo.Value.text(Value.java:12)"));
        Collections.nCopies(500, List.of("demo.Engine.run(Engine.java:41)", "demo.Proc.call(Proc.java:9)"))
                .forEach(frames::addAll);
        Advice advice = new Advice(136 + bytesPerLevel / 2, 192 + bytesPerLevel, deepest.id());
        return new SweepResult(
                tests,
                Optional.of(new SweepInfo(Fixture.INTERPRETED, 100_000, Optional.of(advice), Optional.empty())),
                Map.of(failed.id(), "expected <b>1</b>"),
                skipsDeepest ? Map.of() : Map.of(deepest.id(), FoldedTrace.fold(frames)));
    }
}
