package dev.stackmark.recorder.intermodule.sighting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SightingFilesTest {
    @Property(seed = "1", tries = 50)
    void readsWhatItWrote(@ForAll @Size(max = 8) List<String> given, @ForAll long number, @ForAll boolean flag)
            throws IOException {
        List<String> texts =
                given.stream().map(text -> UniqueNames.portable(text, 100)).toList();
        String text = String.join("", texts);
        var jvm = new JvmSighting(
                new Launch(text, Path.of("a b"), Path.of("java"), text, "", texts),
                number,
                flag,
                !flag,
                List.of(PoolSighting.of(text, Owner.PROGRAM, flag, number, 1024, 0, flag)),
                List.of(new StackSighting(
                        "",
                        text,
                        number,
                        flag,
                        Stream.concat(texts.stream(), texts.stream()).toList())),
                Optional.of(new TestSetting(texts, Map.of(text, "v"), Map.of("k", text), flag)));
        var test = new TestSighting(text, "", text, TestSighting.Result.FAILED, text, number, 0, 1, flag, !flag);

        inTemporaryFiles(files -> {
            files.replace(jvm);
            files.append(List.of(test));
            files.append(List.of(test, test));

            assertThat(files.readJvm()).isEqualTo(jvm);
            assertThat(files.readTests()).containsExactly(test, test, test);
        });
    }

    @Property(seed = "1", tries = 20)
    void aJvmThatIsKilledAsItWritesLosesOnlyItsLastTests(@ForAll @IntRange(min = 1, max = 30) int lost)
            throws IOException {
        var test = new TestSighting(
                "demo.TreeTest", "grows", "", TestSighting.Result.PASSED, "", 96_000, 0, 1, false, false);

        inTemporaryFiles(files -> {
            files.append(List.of(test));
            files.append(List.of(test));
            try (var file = new RandomAccessFile(files.threadsFile() + ".tests", "rw")) {
                file.setLength(file.length() - lost);
            }

            assertThat(files.readTests()).containsExactly(test);
        });
    }

    @Test
    void refusesAnotherKindOfFile(@TempDir Path directory) throws IOException {
        var files = new SightingFiles(Files.writeString(directory.resolve("1.jvm"), "something else entirely"));

        assertThatThrownBy(files::readJvm).hasMessageContaining("not written by this version");
    }

    private interface Check {
        void run(SightingFiles files) throws IOException;
    }

    private static void inTemporaryFiles(Check check) throws IOException {
        Path file = Files.createTempFile("sighting", ".jvm");
        try {
            check.run(new SightingFiles(file));
        } finally {
            Files.delete(file);
            Files.deleteIfExists(Path.of(file + ".tests"));
        }
    }
}
