package dev.stackmark.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stackmark.drivers.usage.Advice;
import dev.stackmark.drivers.usage.Status;
import dev.stackmark.drivers.usage.SweepFiles;
import dev.stackmark.drivers.usage.SweepResult;
import dev.stackmark.drivers.usage.TestId;
import dev.stackmark.drivers.usage.TestUsage;
import dev.stackmark.records.intermodule.workspace.Workspace;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens what version 0.1.0 wrote: a Tcl, a JUnit and a native variant, with every kind of record. Never edit those. */
class ReleasedWorkspaceTest {
    private static final Path WORK = Path.of("src/test/resources/workspace-0.1.0");
    private static final Path TCL = WORK.resolve("data/baseline");

    @TempDir
    Path scratch;

    @Test
    void aSweepOpensWhole() {
        SweepResult sweep = SweepFiles.read(TCL.resolve(SweepFiles.USAGE));
        var deep = new TestId("deep.test", "deep-1");
        assertThat(sweep.tests())
                .containsExactly(
                        TestUsage.measured("deep.test", "deep-1", 5872),
                        TestUsage.measured("deep.test", "=odd, \"name\"", 2832),
                        TestUsage.unmeasured("other.test", "fails-1", Status.FAILED),
                        TestUsage.unmeasured("other.test", "skipped-1", Status.SKIPPED),
                        TestUsage.measured("other.test", "flat-1", 2704));
        assertThat(sweep.info().orElseThrow().overheadBytes()).isEqualTo(109_360);
        assertThat(sweep.info().orElseThrow().advice()).contains(new Advice(136, 256, deep));
        assertThat(sweep.reasons().get(new TestId("other.test", "fails-1"))).startsWith("Result was:\n1\n");
        assertThat(sweep.traces().get(deep).toString()).endsWith("Interpreter.eval(Interpreter.java:86)");
    }

    @Test
    void itsVariantsKeepTheirSettings() {
        assertThat(new Workspace(WORK).variants())
                .map(it ->
                        it.name() + " " + it.config().kind() + " " + it.config().flags() + " " + it.isMarkedForSweeps())
                .containsExactly("baseline TCL [] true", "brackets-O0 COMMAND [-O0] true", "tree JUNIT [] false");
    }

    @Test
    void theSiteShowsEveryRecord() {
        run("report", "site", "--work", WORK, "-o", scratch);
        assertThat(scratch.resolve("index.html")).content().contains("-Xss256k", "ulimit -s 768");
        assertThat(scratch.resolve("tests.html")).content().contains("5,872", "483,328", "demo.TreeTest");
        assertThat(scratch.resolve("deepest.html")).content().contains("TreeTest.java:3");
        assertThat(scratch.resolve("unmeasured.html")).content().contains("constraint noSuchConstraint");
        assertThat(scratch.resolve("frames.html")).content().contains("The deepest stack", "Activation.java:43");
        assertThat(scratch.resolve("size.html")).content().contains("1,064,964", "dev.stackmark.tcl.Interpreter");
        assertThat(scratch.resolve("speed.html")).content().contains("down.tcl");
    }

    @Test
    void itsShardsMergeIntoItsWholeSweep() {
        Path merged = scratch.resolve(SweepFiles.USAGE);
        run("merge", WORK.resolve("shards/1"), WORK.resolve("shards/2"), "-o", merged);
        assertThat(merged).hasSameBinaryContentAs(TCL.resolve(SweepFiles.USAGE));
        run("check", "--baseline", TCL, merged, "--tolerance", 0);
    }

    private static void run(Object... args) {
        Cli run = Cli.run(args);
        assertThat(run.status()).as(run.err()).isZero();
    }
}
