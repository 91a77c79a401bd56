package dev.stackmark.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stackmark.drivers.usage.Status;
import dev.stackmark.drivers.usage.SweepResult;
import dev.stackmark.drivers.usage.TestId;
import dev.stackmark.drivers.usage.TestUsage;
import dev.stackmark.records.intermodule.text.FileTrees;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** The programs in {@code src/test/resources}, and the JDKs to run them on. */
public final class Samples {
    private Samples() {}

    /** Compiles the files of these folders against the tests' own class path. */
    public static Path compile(Path classes, String... folders) {
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-d", classes.toString()));
        for (String folder : folders) {
            FileTrees.children(Path.of("src/test/resources", folder))
                    .forEach(source -> arguments.add(source.toString()));
        }
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)))
                .isZero();
        return classes;
    }

    /** The classes, followed by all that the tests have. */
    public static String withLibraries(Path classes) {
        return classes + File.pathSeparator + System.getProperty("java.class.path");
    }

    /** The running {@code java}, and that of a JDK 25 if one is installed beside it. */
    public static List<Path> launchers() {
        Path home = Path.of(System.getProperty("java.home"));
        Stream<Path> newest = FileTrees.children(home.resolveSibling("")).stream()
                .filter(other -> String.valueOf(other.getFileName()).contains("25"))
                .limit(1);
        return Stream.concat(Stream.of(home), newest)
                .map(each -> each.resolve("bin/java"))
                .filter(Files::exists)
                .distinct()
                .toList();
    }

    /** The row of a test or pool, which must be there. */
    public static TestUsage row(SweepResult result, String file, String test) {
        assertThat(result.tests()).extracting(TestUsage::id).contains(new TestId(file, test));
        return result.tests().stream()
                .filter(row -> row.id().equals(new TestId(file, test)))
                .findFirst()
                .orElseThrow();
    }

    public static long peak(SweepResult result, String file, String test) {
        TestUsage row = row(result, file, test);
        assertThat(row.status()).as(result.reasons().get(row.id())).isEqualTo(Status.OK);
        return row.peakBytes();
    }
}
