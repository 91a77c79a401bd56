package dev.stackmark.tcl.differential;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Named.named;

import dev.stackmark.tcl.Interpreter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs seeded random scripts here and on {@code tclsh8.6}, and compares their results and error messages. For a longer
 * hunt, set {@code -Ddifferential.seed} and {@code -Ddifferential.cases}.
 */
class DifferentialTest {
    private static final long SEED = Long.getLong("differential.seed", 86);
    private static final int CASES = Integer.getInteger("differential.cases", 1500);

    /** Gives the return code and result of a script in hexadecimal, so that each takes one line. */
    private static final String OUTCOME = """
            proc outcome {script} {
                binary encode hex "[catch $script result] $result"
            }
            """;

    @TempDir
    Path directory;

    static Stream<Named<Function<Scripts, String>>> topics() {
        return Stream.of(
                named("list quoting", Scripts::listQuoting),
                named("list parsing", Scripts::listParsing),
                named("expr", Scripts::expr),
                named("format", Scripts::format),
                named("scan", Scripts::scan),
                named("binary", Scripts::binary),
                named("regexp", Scripts::regexp),
                named("regsub", Scripts::regsub),
                named("clock", Scripts::clock));
    }

    @ParameterizedTest
    @MethodSource("topics")
    void agreesWithTclsh(Function<Scripts, String> topic) throws IOException, InterruptedException {
        Scripts generator = new Scripts(SEED);
        List<String> scripts =
                Stream.generate(() -> topic.apply(generator)).limit(CASES).toList();
        List<String> expected = onTclsh(scripts);
        assertThat(expected).hasSameSizeAs(scripts);

        List<String> differences = new ArrayList<>();
        try (Interpreter interpreter = Interpreter.create()) {
            interpreter.eval(OUTCOME);
            for (int i = 0; i < scripts.size(); i++) {
                String actual = interpreter.call("outcome", scripts.get(i)).toString();
                if (!actual.equals(expected.get(i))) {
                    differences.add("%n%s%n  tclsh: %s%n  ours:  %s"
                            .formatted(scripts.get(i), text(expected.get(i)), text(actual)));
                }
            }
        }
        assertThat(differences).as("seed %d", SEED).isEmpty();
    }

    private List<String> onTclsh(List<String> scripts) throws IOException, InterruptedException {
        StringBuilder driver = new StringBuilder(OUTCOME);
        scripts.forEach(script ->
                driver.append("puts [outcome ").append(Dice.word(script)).append("]\n"));
        Path file = Files.writeString(directory.resolve("driver.tcl"), driver);
        Process tclsh;
        try {
            tclsh = new ProcessBuilder("tclsh8.6", file.toString())
                    .redirectErrorStream(true)
                    .start();
        } catch (IOException missing) {
            return abort("tclsh8.6 is not installed");
        }
        String output = new String(tclsh.getInputStream().readAllBytes(), ISO_8859_1);
        assertThat(tclsh.waitFor()).as(output).isZero();
        return output.lines().toList();
    }

    private static String text(String hex) {
        return new String(HexFormat.of().parseHex(hex), ISO_8859_1);
    }
}
