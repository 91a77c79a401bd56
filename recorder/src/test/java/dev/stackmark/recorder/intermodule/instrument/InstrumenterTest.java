package dev.stackmark.recorder.intermodule.instrument;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.Gson;
import dev.stackmark.recorder.intermodule.CodeSource;
import dev.stackmark.recorder.log.FrameRow;
import dev.stackmark.recorder.testing.Jdk;
import dev.stackmark.recorder.testing.Programs;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InstrumenterTest {
    private static final String MAIN = "demo.Shapes.main(String[])";

    @TempDir
    Path directory;

    @ParameterizedTest
    @ValueSource(strings = {"8", "17"})
    void everyWayOutPops(String release) throws IOException {
        Path classes = compile("Shapes", "--release", release, "-Xlint:-options");
        Jdk.Run plain = run(Jdk.CURRENT, classes, "demo.Shapes");

        Changes changes = Instrumenter.ALL.instrument(classes);

        assertThat(run(Jdk.CURRENT, classes, "demo.Shapes")).isEqualTo(plain);
        assertThat(Instrumenter.ALL.check(classes))
                .isEqualTo(new Pairing(changes.functions().size(), List.of()));
        assertThat(callersOf("demo.Shapes.next(")).containsExactly(MAIN);
        assertThat(callersOf("demo.Shapes.quietly(")).containsExactly(MAIN);
        assertThat(callersOf("demo.Shapes$Listing.<init>")).allMatch(caller -> caller.matches(".*(main|lambda).*"));
        assertThat(callersOf("demo.Shapes$Base.<init>")).containsOnly("demo.Shapes$Derived.<init>(int)");
        assertThat(callersOf("demo.Shapes$Copy.add(String)")).containsOnly("demo.Shapes$Copy.add(Object)");
        assertThat(callersOf("demo.Shapes$Copy.add(Object)")).containsOnly("demo.Shapes$Copy.<init>()");
    }

    @Test
    void readsJava25Constructors() throws IOException {
        Optional<Jdk> jdk =
                Jdk.installed().stream().filter(each -> each.feature() >= 25).findFirst();
        assumeTrue(jdk.isPresent(), "JDK 25 is not installed");
        Path classes = directory.resolve("classes");
        jdk.get().run(directory, "javac", "-J-XX:TieredStopAtLevel=1", "-d", classes, Programs.source("Flexible"));

        Instrumenter.ALL.instrument(classes);

        assertThat(run(jdk.get(), classes, "demo.Flexible").out()).isEqualToIgnoringNewLines("negative 0 4");
        assertThat(callersOf("demo.Flexible.<init>")).containsOnly("demo.Flexible.main(String[])");
        assertThat(Instrumenter.ALL.check(classes).faults()).isEmpty();
    }

    @Test
    void aThirdPartyJarVerifiesAndRunsAsItIs() throws IOException {
        Path original = CodeSource.of(Gson.class);
        Path jar = Files.copy(original, directory.resolve("my gson.jar"));
        Path classes = compile("Json", "-cp", jar.toString());

        Changes changes = Instrumenter.ALL.instrument(jar);
        byte[] once = Files.readAllBytes(jar);

        assertThat(Instrumenter.ALL.instrument(jar).functions()).isEmpty();
        assertThat(jar).hasBinaryContent(once);
        assertThat(Instrumenter.ALL.check(jar))
                .isEqualTo(new Pairing(changes.functions().size(), List.of()));
        Jdk.Run run = Jdk.CURRENT.run(directory, "java", "-cp", jar + File.pathSeparator + classes, "demo.Json", jar);
        assertThat(run.out() + run.err()).isEqualToIgnoringNewLines("{\"numbers\":[1,2]}");
        assertThat(callersOf("com.google.gson.stream.JsonReader.peek()")).isNotEmpty();
    }

    @Test
    void aDryRunListsTheChosenFunctionsAndChangesNothing() throws IOException {
        Path classes = compile("Shapes");
        byte[] before = Files.readAllBytes(classes.resolve("demo/Shapes$Derived.class"));

        Changes changes = new Instrumenter(List.of("*$Derived", "*$Base"), List.of("*Base")).dryRun(classes);

        assertThat(changes.functions())
                .containsExactly("demo.Shapes$Derived.<init>(int)", "demo.Shapes$Derived.<init>()");
        assertThat(classes.resolve("demo/Shapes$Derived.class")).hasBinaryContent(before);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void checkNamesEachUnpairedManualMark(boolean instrumented) throws IOException {
        Path classes = compile("Manual");
        if (instrumented) {
            Instrumenter.ALL.instrument(classes);
        }

        assertThat(Instrumenter.ALL.check(classes).faults())
                .extracting(Pairing.Fault::function, Pairing.Fault::line)
                .containsExactly(
                        tuple("demo.Manual.wrongPop()", 21),
                        tuple("demo.Manual.stop()", 30),
                        tuple("demo.Manual.earlyReturn(boolean)", 34),
                        tuple("demo.Manual.unprotected()", 40),
                        tuple("demo.Manual.twice()", 47),
                        tuple("demo.Manual.inLoop(int)", 51));
    }

    @Test
    void aMethodWithNoRoomIsLeftAlone() throws IOException {
        String longest = "n++;".repeat(21_844);
        Path source = Files.writeString(directory.resolve("Big.java"), "class Big { void f(int n) {" + longest + "} }");
        Path classes = Programs.compile(source, directory.resolve("classes"));

        Changes changes = Instrumenter.ALL.instrument(classes);

        assertThat(changes.functions()).containsExactly("Big.<init>()");
        assertThat(changes.warnings()).singleElement().asString().startsWith("Big.f(int) is too long");
    }

    @Test
    void oneDamagedClassLeavesAllUnchanged() throws IOException {
        Path classes = compile("Recursion");
        byte[] sound = Files.readAllBytes(classes.resolve("demo/Recursion.class"));
        Files.write(classes.resolve("demo/Torn.class"), Arrays.copyOf(sound, sound.length / 2));

        assertThatThrownBy(() -> Instrumenter.ALL.instrument(classes))
                .isInstanceOf(InvalidTargetException.class)
                .hasMessageEndingWith("Torn.class: the class file is damaged or cut short");
        assertThat(classes.resolve("demo/Recursion.class")).hasBinaryContent(sound);
    }

    @ParameterizedTest
    @ValueSource(strings = {"notes.class", "notes.jar", "notes.txt"})
    void textIsNoTarget(String name) throws IOException {
        Path file = Files.writeString(directory.resolve(name), "only some notes");

        assertThatThrownBy(() -> Instrumenter.ALL.check(file))
                .isInstanceOf(InvalidTargetException.class)
                .hasMessageStartingWith(file + ": ");
    }

    private Path compile(String program, String... options) {
        return Programs.compile(Programs.source(program), directory.resolve("classes"), options);
    }

    private Jdk.Run run(Jdk jdk, Path classes, String main) throws IOException {
        return jdk.run(directory, "java", "-Xint", "-cp", Programs.classPath(classes), main);
    }

    private List<String> callersOf(String function) throws IOException {
        return Programs.readLog(directory.resolve("stackmark-frames.csv")).rows().stream()
                .filter(row -> row.function().startsWith(function))
                .map(FrameRow::caller)
                .toList();
    }
}
