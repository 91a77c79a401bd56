package dev.stackmark.maven;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs what the manual tells people to put into their builds. */
class ManualIT {
    private Checkout checkout;

    @BeforeEach
    void checkOut(@TempDir Path scratch) throws Exception {
        checkout = Checkout.in(scratch.resolve("repository"));
    }

    private void copyExample(String name) throws Exception {
        checkout.succeed(
                "cp -r '%s'/. .".formatted(Path.of("../../docs/examples", name).toAbsolutePath()));
    }

    @Test
    void theMavenWorkflowPassesUntilTheRecursionDeepens() throws Exception {
        String yaml = Checkout.blocks("ci.md", "yaml").get(0);
        copyExample("maven");
        assertThat(checkout.root().resolve("pom.xml"))
                .content()
                .containsIgnoringWhitespaces(Checkout.blocks("maven.md", "xml").get(0));
        checkout.succeed("mvn -B verify stackmark:baseline; rm -r target");
        Workflow unchanged = Workflow.run(yaml, checkout);
        assertThat(unchanged.passed()).as(unchanged.log()).isTrue();

        checkout.replace("src/main/java/demo/Brackets.java", "MAX_DEPTH = 1000", "MAX_DEPTH = 2000");
        Workflow deeper = Workflow.run(yaml, checkout);
        assertThat(deeper.passed()).isFalse();
        assertThat(deeper.summary())
                .content()
                .contains("Stack check failed", "demo.Brackets.list", "Brackets.java")
                .doesNotContain("String.charAt");
        assertThat(deeper.artifact("stack-report")).contains("index.html", "stack.usage");
    }

    @Test
    void theShardedWorkflowJudgesAJunitVariant() throws Exception {
        copyExample("maven");
        checkout.succeed(
                "mkdir -p work/build/mine; javac -cp 'tools/stackmark/lib/*' -d work/build/mine/classes src/*/java/demo/*.java");
        checkout.write("work/build/mine/cdrive.cfg", "kind = junit\nclass_path = classes\n");
        saveBaseline();
        Workflow run = runSharded();
        assertThat(run.passed()).as(run.log()).isTrue();
        assertThat(run.summary()).content().contains("Stack check passed");
        assertThat(run.artifact("stack-report")).contains("index.html", "stack.usage", "stack-verdicts.xml");
    }

    @Test
    void theShardedWorkflowJudgesTheSizeOfAVariantThatHasOne() throws Exception {
        checkout.write(
                "work/build/mine/cdrive.cfg",
                "kind = command\nbuild = echo small > \"$INSTALL/a\"\nartifacts = a\nrun = true\n");
        saveBaseline();
        checkout.replace("work/build/mine/cdrive.cfg", "small", "somewhat larger");
        Workflow run = runSharded();
        assertThat(run.passed()).isFalse();
        assertThat(run.summary()).as(run.log()).content().contains("The size went from 6 to 16 bytes");
    }

    private void saveBaseline() throws Exception {
        String lines = Checkout.blocks("ci.md", "sh").stream()
                .filter(block -> block.contains("stackmark sweep"))
                .findFirst()
                .orElseThrow();
        checkout.succeed(lines.replace("stack-all", "mine") + "rm -r work/data");
    }

    private Workflow runSharded() throws Exception {
        String yaml = Checkout.blocks("ci.md", "yaml").get(1);
        return Workflow.run(yaml.replace("stack-all", "mine").replace("[1, 2, 3, 4]", "[1, 2]"), checkout);
    }

    @Test
    void theGradleLinesGiveAGate() throws Exception {
        assumeTrue(checkout.run("command -v gradle", Map.of()).status() == 0, "Gradle is installed");
        checkout.write(
                "build.gradle", """
                apply plugin: 'java'
                dependencies { testImplementation fileTree(dir: 'tools/stackmark/lib', includes: ['junit-4*', 'hamcrest*']) }
                """ + Checkout.blocks("maven.md", "groovy").get(0));
        checkout.write("src/test/java/DeepTest.java", """
                public class DeepTest {
                    static int down(int levels) { return levels == 0 ? 0 : 1 + down(levels - 1); }
                    @org.junit.Test public void deep() { down(1000); }
                }
                """);
        List<String> lines = Checkout.blocks("maven.md", "sh").stream()
                .filter(block -> block.contains("gradle test"))
                .findFirst()
                .orElseThrow()
                .lines()
                .toList();
        String gradle =
                "export STACKMARK_HOME=$PWD/tools/stackmark GRADLE_USER_HOME=$PWD/.home; gradle() { command gradle --offline --no-daemon \"$@\"; }\n";
        checkout.succeed(gradle + String.join("\n", lines));
        checkout.replace("src/test/java/DeepTest.java", "1000", "2000");
        Checkout.Ending deeper = checkout.run(
                gradle + lines.stream().filter(line -> !line.contains("cp ")).collect(joining("\n")), Map.of());
        assertThat(deeper.status()).as(deeper.output()).isOne();
        assertThat(deeper.output()).contains("Stack check failed", "DeepTest.down");
    }
}
