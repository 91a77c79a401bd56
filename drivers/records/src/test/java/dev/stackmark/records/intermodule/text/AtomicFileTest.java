package dev.stackmark.records.intermodule.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stackmark.drivers.RunFailedException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
    @TempDir
    Path directory;

    @Test
    void aFailedWriteLeavesTheOldContentAndNothingElse() {
        Path file = directory.resolve("data/stack.usage");
        AtomicFile.writeString(file, "old");
        assertThatThrownBy(() -> AtomicFile.write(file, out -> {
                    out.write("new");
                    throw new IOException("No space left on device");
                }))
                .isInstanceOf(RunFailedException.class)
                .hasMessageEndingWith("stack.usage: No space left on device");
        assertThat(file).hasContent("old");
        assertThat(FileTrees.files(directory)).containsOnlyKeys("data/stack.usage");
    }

    @Test
    void writesThroughALink() throws IOException {
        Path target = Files.writeString(directory.resolve("target"), "old");
        Path link = Files.createSymbolicLink(directory.resolve("link"), target);
        AtomicFile.writeString(link, "new");
        assertThat(link).isSymbolicLink();
        assertThat(target).hasContent("new");
    }
}
