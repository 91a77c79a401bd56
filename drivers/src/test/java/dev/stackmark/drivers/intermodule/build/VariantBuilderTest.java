package dev.stackmark.drivers.intermodule.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.drivers.Progress;
import dev.stackmark.drivers.RunFailedException;
import dev.stackmark.drivers.size.SizeEntry;
import dev.stackmark.drivers.size.SizeRecord;
import dev.stackmark.records.intermodule.text.AtomicFile;
import dev.stackmark.records.intermodule.workspace.Variant;
import dev.stackmark.records.intermodule.workspace.Workspace;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Builds a toy with the interpreter's layout, which uses the language features that a shrinker can trip over. */
class VariantBuilderTest {
    private static final String API = """
            package toy;
            public class Toy {
                public static String run() { return toy.internal.Core.run(); }
            }
            """;
    private static final String CORE = """
            package toy.internal;
            import dev.stackmark.tcl.internal.flags.Flags;
            import java.util.*;
            import java.util.function.*;
            public class Core {
                interface Named { String name(); default String greeting() { return "hi " + name(); } }
                enum Colour { RED, GREEN { @Override public String toString() { return "green"; } } }
                sealed interface Shape permits Point, Never {}
                record Point(int x, long y) implements Shape, Comparable<Point> {
                    @Override public int compareTo(Point other) { return x - other.x; }
                }
                record Never() implements Shape {}
                static class Base { public String name() { return "base"; } private String own() { return "a"; } }
                static class Derived extends Base implements Named { private String own() { return "b"; } }
                static class Reflected { public Reflected() {} @Override public String toString() { return "found"; } }
                static class Clock { String script() { return "clock.tcl"; } }
                static class Wound extends Clock {}
                static Clock clock;
                private static final List<String> LOG = new ArrayList<>();
                static { LOG.add("init"); }

                public static String run() {
                    Named lambda = () -> "lambda";
                    Supplier<Derived> maker = Derived::new;
                    Function<Base, String> own = Base::own;
                    LOG.addAll(List.of(lambda.greeting(), maker.get().greeting(), own.apply(new Derived())));
                    LOG.add(new Derived().own() + new TreeSet<>(List.of(new Point(2, 0), new Point(1, 0))).first().x());
                    for (Colour colour : EnumSet.allOf(Colour.class)) {
                        switch (colour) { case GREEN -> LOG.add(colour.toString()); case RED -> LOG.add(Re.d()); }
                    }
                    try {
                        LOG.add("" + Class.forName("toy.internal.Core$Reflected").getConstructor().newInstance());
                    } catch (ReflectiveOperationException e) {
                        LOG.add(e.toString());
                    }
                    if (!Flags.TCL_NO_CLOCK) {
                        Supplier<Clock> wind = () -> new Wound();
                        clock = wind.get();
                    }
                    if (clock != null) {
                        LOG.add(clock.script());
                    }
                    return String.join(";", LOG);
                }
            }
            class Re {
                static String d() { return own() + Ed.d(); }
                private static String own() { return "r"; }
            }
            class Ed {
                static String d() { return new Object() { String get() { return own(); } }.get(); }
                private static String own() { return "ed"; }
            }
            """;
    private static final String OUTPUT = "init;hi lambda;hi base;a;b1;red;green;found";
    private static final String SCRIPT = "dev/stackmark/tcl/library/clock.tcl";

    private final VariantBuilder builder = new VariantBuilder(Progress.SILENT);
    private Workspace workspace;

    @BeforeEach
    void layOutTheToy(@TempDir Path directory) {
        workspace = new Workspace(directory.resolve("my work"));
        write("java/toy/Toy.java", API);
        write("java/toy/internal/Core.java", CORE);
        write("resources/" + SCRIPT, "# clock");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-O", "-DTCL_NO_SYMBOLS", "-O -DTCL_NO_SYMBOLS"})
    void aFlagRemovesItsClassesAndScriptsAndNothingElse(String optimize) throws Exception {
        Variant full = variant("full", "flags = " + optimize);
        Variant cut = variant("cut", "flags = -DTCL_NO_CLOCK " + optimize);
        builder.buildStale(List.of(full, cut));

        assertThat(run(full)).isEqualTo(OUTPUT + ";clock.tcl");
        assertThat(run(cut)).isEqualTo(OUTPUT);
        assertThat(contents(full)).contains("toy.internal.Core$Wound", SCRIPT);
        assertThat(contents(cut)).doesNotContain("toy.internal.Core$Wound", "toy.internal.Core$Never", SCRIPT);
        assertThat(SizeRecord.read(cut.sizeFile()).artifactBytes()).isEqualTo(Files.size(cut.jar()));
    }

    @Test
    void buildsOnlyWhatIsStaleAndAlwaysToTheSameBytes() throws IOException {
        Variant first = variant("first", "flags = -O");
        Variant second = variant("second", "flags = -O");
        assertThat(builder.buildStale(List.of(first, second))).hasSize(2);
        assertThat(first.jar()).hasSameBinaryContentAs(second.jar());

        write("java/toy/Toy.java", API);
        assertThat(builder.buildStale(List.of(first, second))).isEmpty();
        Files.delete(second.jar());
        assertThat(builder.buildStale(List.of(first, second))).containsExactly(second);
        assertThat(builder.buildStale(List.of(variant("first", "flags =")))).hasSize(1);
        write("resources/" + SCRIPT, "# changed");
        assertThat(builder.buildStale(List.of(second))).hasSize(1);
    }

    @Test
    void aFailedBuildNamesTheLineAndKeepsTheLastGoodOne() throws Exception {
        List<Variant> variants = List.of(variant("one", "flags = -DTCL_NO_CLOCK"));
        builder.buildStale(variants);
        write("java/toy/Toy.java", API.replace("return", "retrun"));

        assertThatThrownBy(() -> builder.buildStale(variants))
                .isInstanceOf(RunFailedException.class)
                .hasMessageContainingAll("cannot build one", "Toy.java:3: ");
        assertThat(run(variants.get(0))).isEqualTo(OUTPUT);
    }

    @Test
    void aMisspeltFlagIsRefusedWithASuggestion() {
        assertThatThrownBy(() -> builder.buildStale(List.of(variant("typo", "flags = -DTCL_NO_SOCKET"))))
                .isInstanceOf(BadInputException.class)
                .hasMessageEndingWith("line 2: unknown flag \"-DTCL_NO_SOCKET\"; did you mean -DTCL_NO_SOCKETS?");
    }

    @Test
    void aCommandBuildsAndItsArtifactsAreSized() {
        Variant variant = variant("native", """
                kind = command
                flags = -O2
                build = test -d "$SOURCES" && printf %s "$FLAGS" > "$INSTALL/program"
                artifacts = program
                """);
        assertThat(builder.buildStale(List.of(variant))).hasSize(1);
        assertThat(SizeRecord.read(variant.sizeFile()).artifactBytes()).isEqualTo("-O2".length());
        assertThat(builder.buildStale(List.of(variant))).isEmpty();

        Variant broken = variant("broken", "kind = command\nbuild = echo no luck; exit 7");
        assertThatThrownBy(() -> builder.buildStale(List.of(broken)))
                .isInstanceOf(RunFailedException.class)
                .hasMessageContainingAll("status 7", "no luck");
    }

    private void write(String name, String text) {
        AtomicFile.writeString(workspace.src().resolve("toy").resolve(name), text);
    }

    private Variant variant(String name, String settings) {
        AtomicFile.writeString(workspace.build().resolve(name).resolve("cdrive.cfg"), "sources = toy\n" + settings);
        return workspace.variant(name);
    }

    private static List<String> contents(Variant variant) {
        return SizeRecord.read(variant.sizeFile()).entries().stream()
                .map(SizeEntry::name)
                .toList();
    }

    private static Object run(Variant variant) throws Exception {
        try (var loader = new URLClassLoader(new URL[] {variant.jar().toUri().toURL()}, null)) {
            return loader.loadClass("toy.Toy").getMethod("run").invoke(null);
        }
    }
}
