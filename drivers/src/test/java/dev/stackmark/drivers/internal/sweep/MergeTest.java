package dev.stackmark.drivers.internal.sweep;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.drivers.intermodule.options.Shard;
import dev.stackmark.drivers.intermodule.sweep.Merge;
import dev.stackmark.drivers.usage.Environment;
import dev.stackmark.drivers.usage.SweepFiles;
import dev.stackmark.drivers.usage.SweepInfo;
import dev.stackmark.drivers.usage.SweepResult;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
        SweepFiles.write(file, new SweepResult(List.of(), Optional.of(info), Map.of(), Map.of()));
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

    @ParameterizedTest
    @ValueSource(strings = {"0/2", "3/2", "1", "a/b", "-1/2", "1/99999999999"})
    void refusesAShardThatIsNotOne(String text) {
        assertThatThrownBy(() -> Shard.parse(text)).isInstanceOf(BadInputException.class);
    }
}
