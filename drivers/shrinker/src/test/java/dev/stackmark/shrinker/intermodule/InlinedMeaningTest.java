package dev.stackmark.shrinker.intermodule;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.objectweb.asm.tree.MethodInsnNode;

/** Runs each case of a sample program as {@code javac} left it and inlined, in a class loader of its own. */
class InlinedMeaningTest {
    private static final Path SOURCE = Path.of("src/test/resources/Meanings.java");
    private static final List<byte[]> COMPILED = new ArrayList<>();
    private static final List<byte[]> INLINED = new ArrayList<>();

    @BeforeAll
    static void compile(@TempDir Path classes) throws IOException {
        String[] arguments = {"-proc:none", "--release", "17", "-d", classes.toString(), SOURCE.toString()};
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments))
                .isZero();
        try (Stream<Path> files = Files.list(classes.resolve("sample"))) {
            for (Path file : files.toList()) {
                COMPILED.add(Files.readAllBytes(file));
            }
        }
        INLINED.addAll(Inliner.inline(COMPILED, name -> false));
    }

    static Stream<String> cases() throws IOException {
        return Pattern.compile("public static void (\\w+)")
                .matcher(Files.readString(SOURCE))
                .results()
                .map(match -> match.group(1));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void inlinedCodeDoesWhatItDid(String name) throws Exception {
        List<?> expected = notes(COMPILED, name);

        assertThat(expected).isNotEmpty();
        assertThat(notes(INLINED, name)).isEqualTo(expected);
    }

    @Test
    void callsThatNeedACheckAreStillInlined() {
        List<String> called = new Program(INLINED)
                .classes().stream()
                        .flatMap(type -> type.methods.stream())
                        .flatMap(method -> Stream.of(method.instructions.toArray()))
                        .flatMap(each -> each instanceof MethodInsnNode call ? Stream.of(call.name) : Stream.empty())
                        .toList();

        assertThat(called).contains("one").doesNotContain("same", "own", "two", "divides", "notesFirst", "forgiving");
    }

    private static List<?> notes(List<byte[]> classFiles, String name) throws Exception {
        Class<?> sample = InlinerTest.loaderOf(classFiles).loadClass("sample.Meanings");
        return (List<?>) sample.getMethod("run", String.class).invoke(null, name);
    }
}
