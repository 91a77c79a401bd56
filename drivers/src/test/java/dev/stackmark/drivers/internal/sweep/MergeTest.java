package dev.stackmark.drivers.internal.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.drivers.intermodule.options.Shard;
import dev.stackmark.drivers.intermodule.sweep.Merge;
import dev.stackmark.drivers.internal.CodeDigest;
import dev.stackmark.drivers.usage.Environment;
import dev.stackmark.drivers.usage.SweepFiles;
import dev.stackmark.drivers.usage.SweepInfo;
import dev.stackmark.drivers.usage.SweepResult;
import dev.stackmark.drivers.usage.TestUsage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MergeTest {
    @TempDir
    Path directory;

    private int files;

    private Path shard(String label, String mode) {
        var environment = new Environment("a JVM", "Linux amd64", mode, "", "", "painting");
        var info = new SweepInfo(
                environment, 0, Optional.empty(), Optional.of(label).filter(text -> !text.isEmpty()));
        Path file = directory.resolve(++files + ".usage");
        SweepFiles.write(
                file,
                new SweepResult(List.of(TestUsage.measured(label, "t", 96)), Optional.of(info), Map.of(), Map.of()));
        return file;
    }

    private static void assertRefused(String message, Path... shards) {
        assertThatThrownBy(() -> Merge.of(List.of(shards)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void refusesGapsAndRepeats() {
        assertRefused("missing shard 2/4, 4/4", shard("1/4 of x", "int"), shard("3/4 of x", "int"));
        assertRefused("is shard 1/2, and so is", shard("1/2 of x", "int"), shard("1/2 of x", "int"));
    }

    @Test
    void refusesShardsOfDifferentSweeps() {
        assertRefused("has mode \"c1\"", shard("1/2 of x", "int"), shard("2/2 of x", "c1"));
        assertRefused("set of test files", shard("1/2 of x", "int"), shard("2/2 of y", "int"));
        assertRefused("number of shards", shard("1/2 of x", "int"), shard("2/3 of x", "int"));
        assertRefused("is not a shard", shard("1/1 of x", "int"), shard("", "int"));
    }

    @Test
    void refusesShardsOfDifferentBuilds() {
        assertRefused(
                "from a different build", shard("1/2 of x in build a", "int"), shard("2/2 of x in build b", "int"));
        assertThat(Merge.of(List.of(shard("1/2 of x in build a", "int"), shard("2/2 of x", "int")))
                        .info())
                .isPresent();
    }

    @Test
    void refusesAShardThatLostRows() throws IOException {
        Path cut = shard("2/2 of x", "int");
        Files.write(cut, Files.readAllLines(cut).subList(0, 1));
        assertRefused("it has 0 of the 1 rows", shard("1/2 of x", "int"), cut);
    }

    @Test
    void aBuildIsItsCodeWheneverItWasPacked() throws IOException {
        assertThat(CodeDigest.of(List.of(jar("code", 2001))))
                .isEqualTo(CodeDigest.of(List.of(jar("code", 2002))))
                .isNotEqualTo(CodeDigest.of(List.of(jar("other", 2001))));
    }

    private Path jar(String code, int year) throws IOException {
        Path jar = directory.resolve(code + year + ".jar");
        try (var zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            var entry = new ZipEntry("A.class");
            entry.setTimeLocal(LocalDateTime.of(year, 1, 1, 0, 0));
            zip.putNextEntry(entry);
            zip.write(code.getBytes(UTF_8));
            zip.putNextEntry(new ZipEntry("META-INF/MANIFEST.MF"));
            zip.write(("Built: " + year).getBytes(UTF_8));
        }
        return jar;
    }

    @ParameterizedTest
    @ValueSource(strings = {"0/2", "3/2", "1", "a/b", "-1/2", "1/99999999999"})
    void refusesAShardThatIsNotOne(String text) {
        assertThatThrownBy(() -> Shard.parse(text)).isInstanceOf(BadInputException.class);
    }
}
