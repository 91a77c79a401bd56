package dev.stackmark.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stackmark.records.intermodule.text.AtomicFile;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Times stand-ins for the interpreter, whose whole program is to print one word. */
class BenchTest {
    @TempDir
    Path work;

    @Test
    void aVariantThatPrintsAnotherResultIsNotTimedAndFailsTheRun() {
        variantThatPrints("right");
        variantThatPrints("wrong");
        Path script = work.resolve("word.tcl");
        AtomicFile.writeString(script, "puts right\n");

        Cli run =
                Cli.run("bench", "right", "wrong", "--workload", script, "--only=process", "--runs=1", "--work", work);

        assertThat(run.status()).as(run.err()).isEqualTo(1);
        assertThat(run.err()).contains("wrong printed \"wrong\\n\"");
        assertThat(run.out()).contains("right").doesNotContain("wrong");
        assertThat(work.resolve("data/bench.csv")).content().contains("right,word.tcl,process,");
    }

    private void variantThatPrints(String word) {
        AtomicFile.writeString(work.resolve("build/" + word + "/cdrive.cfg"), "sources = " + word);
        AtomicFile.writeString(work.resolve("src/" + word + "/java/dev/stackmark/tcl/Shell.java"), """
                package dev.stackmark.tcl;
                public class Shell { public static void main(String[] args) { System.out.println("%s"); } }
                """.formatted(word));
    }
}
