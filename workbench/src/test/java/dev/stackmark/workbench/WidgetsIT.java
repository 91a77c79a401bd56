package dev.stackmark.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The release's shell and its sweeps find Tk. */
class WidgetsIT {
    @Test
    void aFileThatUsesWidgetsRunsAndIsSwept(@TempDir Path home) throws Exception {
        assumeTrue(Shell.run(home, "command -v xvfb-run").status() == 0, "xvfb-run is not installed");
        Files.writeString(home.resolve("widgets.test"), """
                package require tcltest
                package require Tk
                tcltest::test button-1 {} {pack [button .b -command {incr n}]; update; .b invoke} 1
                tcltest::cleanupTests
                destroy .
                """);

        Cli run = Shell.run(home, """
                set -e
                tar -xzf "$CHECKOUT/workbench/target/stackmark-%s.tar.gz" --strip-components=1
                bin/stackmark init --work work
                xvfb-run -a sh -ec '
                    bin/stackmark tclsh widgets.test
                    bin/stackmark sweep stack-zero --tests widgets.test --work work'
                cat work/data/stack-zero/stack.usage
                """.formatted(System.getProperty("stackmark.version")));

        assertThat(run.out()).as(run.err()).contains("Passed\t1\t", "widgets.test,button-1,ok,");
    }
}
