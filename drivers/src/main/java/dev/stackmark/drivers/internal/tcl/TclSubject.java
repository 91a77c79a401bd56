package dev.stackmark.drivers.internal.tcl;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.drivers.RunFailedException;
import dev.stackmark.drivers.internal.jvm.Jvm;
import dev.stackmark.drivers.internal.jvm.JvmSubject;
import dev.stackmark.drivers.internal.sweep.TestFiles;
import dev.stackmark.recorder.intermodule.CodeSource;
import dev.stackmark.records.intermodule.text.TextInput;
import dev.stackmark.records.intermodule.workspace.Variant;
import dev.stackmark.tcl.TclExtension;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Stream;

/** Tcltest files, run on a build of the interpreter. */
public final class TclSubject extends JvmSubject {
    private final Build build;
    private final TestFiles files;

    /**
     * A build of the interpreter.
     *
     * @param shell what tests start when they want another process of it
     * @param sources where its tcltest is found
     */
    record Build(List<Path> classPath, Path shell, Path sources, String flags) {}

    TclSubject(Jvm jvm, Build build, List<Path> testFiles) {
        super(jvm, build.classPath(), TclHarness.class.getName());
        this.build = build;
        files = TestFiles.find(testFiles, TestFiles.TCLTEST);
    }

    /** The test files, if any are given, replace those that the variant names or that come with its sources. */
    public static TclSubject of(Variant variant, List<Path> testFiles) {
        var build = new Build(
                Stream.concat(variant.classPath().stream(), extensions()).toList(),
                variant.tclsh(),
                variant.sourceDir(),
                String.join(" ", variant.config().flags()));
        return new TclSubject(Jvm.of(variant.config()), build, testFiles.isEmpty() ? ownTests(variant) : testFiles);
    }

    /** The jars of the packages that came with us, such as Tk. They cost a test nothing until it asks for one. */
    private static Stream<Path> extensions() {
        return ServiceLoader.load(TclExtension.class).stream().map(extension -> CodeSource.of(extension.type()));
    }

    private static List<Path> ownTests(Variant variant) {
        List<String> configured = variant.config().settings().words("tests");
        return configured.isEmpty()
                ? List.of(variant.testsDir())
                : configured.stream().map(variant.config()::resolve).toList();
    }

    public Path path(String file) {
        return files.path(file);
    }

    @Override
    public List<TestFile> files() {
        return files.list();
    }

    @Override
    public String flags() {
        return build.flags();
    }

    @Override
    protected List<String> harnessArguments(String file) {
        Path library =
                build.sources().resolve("resources/dev/stackmark/tcl/library").toAbsolutePath();
        return List.of(
                path(file).toString(),
                script(path(file)),
                library.toString(),
                build.shell().toString());
    }

    /** As with {@code source}, a control-Z ends the script. */
    private static String script(Path file) {
        String text = decode(file);
        int end = text.indexOf('\032');
        return end < 0 ? text : text.substring(0, end);
    }

    private static String decode(Path file) {
        try {
            return TextInput.read(file);
        } catch (BadInputException notUnicode) {
            return decodeAsLatin1(file, notUnicode);
        }
    }

    /** Older suites are in Latin-1, which Tcl reads without complaint. */
    private static String decodeAsLatin1(Path file, BadInputException refusal) {
        try {
            if (Files.size(file) > TextInput.MAX_FILE_BYTES) {
                throw refusal;
            }
            return Files.readString(file, ISO_8859_1).replaceAll("\r\n?", "\n");
        } catch (IOException e) {
            throw RunFailedException.cannot("read " + file, e);
        }
    }
}
