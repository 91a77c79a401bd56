package dev.stackmark.maven.internal;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.drivers.intermodule.options.Selection;
import dev.stackmark.drivers.intermodule.options.SweepOptions;
import dev.stackmark.drivers.intermodule.sweep.JunitSweep;
import dev.stackmark.records.intermodule.text.FileTrees;
import dev.stackmark.records.intermodule.workspace.Mode;
import dev.stackmark.records.intermodule.workspace.VariantConfig;
import dev.stackmark.reports.Reports;
import dev.stackmark.reports.Site;
import java.time.Duration;
import java.util.List;
import org.apache.maven.plugins.annotations.Execute;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/**
 * Measures exactly what each of Surefire's tests needs, by replaying it on shrinking stacks. The results take the place of
 * the report's in target/stackmark, so baseline and check work on them.
 */
@Mojo(name = "sweep", threadSafe = true)
@Execute(phase = LifecyclePhase.TEST, lifecycle = "capture")
public final class SweepMojo extends StackmarkMojo {
    /** How the tests' JVM runs code: int, c1, c2, jit, or all for the worst of them. */
    @Parameter(property = "stackmark.sweepMode", defaultValue = "int")
    String sweepMode = "int";

    /** The seconds that one run of one test may take. */
    @Parameter(property = "stackmark.timeout", defaultValue = "60")
    int timeout;

    /** How many classes are swept at once; by default, one for each core. */
    @Parameter(property = "stackmark.jobs")
    int jobs = SweepOptions.DEFAULT.jobs();

    @Override
    void run() {
        ModuleResults results = results();
        if (skipsTests() || !results.hasTests()) {
            getLog().info("There are no tests to sweep.");
            return;
        }
        try {
            var all = new Selection(List.of(), List.of(), List.of(), List.of(), List.of());
            new JunitSweep(all, VariantConfig.currentJava(), List.of(), options(), results.directory(), log())
                    .ofCaptured(List.of(results.agentDirectory()));
        } finally {
            // It has the tests' environment, and its figures must not be taken for the sweep's.
            FileTrees.delete(results.agentDirectory());
        }
        Site site = Site.ofResults(List.of(results.usageFile()));
        log().show(Reports.comparison(List.of(results.usageFile())));
        getLog().info("The report is " + site.write(results.directory(), log()));
    }

    private SweepOptions options() {
        if (timeout < 1 || jobs < 1) {
            throw new BadInputException("timeout and jobs must be at least 1");
        }
        return SweepOptions.DEFAULT
                .withMode(choice("sweepMode", sweepMode, Mode.class))
                .withTimeout(Duration.ofSeconds(timeout))
                .withJobs(jobs);
    }
}
