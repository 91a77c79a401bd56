package dev.stackmark.tcl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs the example in the manual, and compares what it prints with what the manual says. */
class EmbeddingGuideTest {
    @Test
    void exampleRunsAsShown(@TempDir Path scratch) throws Exception {
        String guide = Files.readString(Path.of("..", "docs", "embedding.md"));
        Path source = Files.writeString(scratch.resolve("Example.java"), firstBlock(guide, "java"));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();

        Process example = new ProcessBuilder(
                        java, "-XX:TieredStopAtLevel=1", "-cp", "target/classes", source.toString())
                .redirectErrorStream(true)
                .start();

        assertThat(new String(example.getInputStream().readAllBytes(), UTF_8)).isEqualTo(firstBlock(guide, "text"));
        assertThat(example.waitFor()).isZero();
    }

    private static String firstBlock(String markdown, String language) {
        String fence = "```" + language + "\n";
        int start = markdown.indexOf(fence) + fence.length();
        return markdown.substring(start, markdown.indexOf("```", start));
    }
}
