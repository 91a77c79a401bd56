package dev.stackmark.drivers.intermodule.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stackmark.drivers.RunFailedException;
import dev.stackmark.drivers.intermodule.flags.FlagSet;
import dev.stackmark.recorder.intermodule.CodeSource;
import dev.stackmark.records.intermodule.text.FileTrees;
import dev.stackmark.records.intermodule.text.TextInput;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.jspecify.annotations.NullMarked;

/** Runs {@code javac} on the interpreter's sources, in memory, with the class of constants made from the flags. */
final class SourceCompiler {
    private static final List<String> OPTIONS =
            List.of("--release", "17", "-g", "-proc:none", "-nowarn", "-XDstringConcat=inline");
    private static final int ERRORS_SHOWN = 10;

    private SourceCompiler() {}

    static List<byte[]> compile(Path root, FlagSet flags) throws IOException {
        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        if (javac == null) {
            throw new RunFailedException(System.getProperty("java.home") + " has no compiler; building needs a JDK");
        }
        var diagnostics = new DiagnosticCollector<JavaFileObject>();
        try (StandardJavaFileManager files = javac.getStandardFileManager(diagnostics, Locale.ROOT, UTF_8)) {
            files.setLocationFromPaths(StandardLocation.CLASS_PATH, List.of(CodeSource.of(NullMarked.class)));
            var output = new ClassCollector(files);
            if (!javac.getTask(Writer.nullWriter(), output, diagnostics, OPTIONS, null, sources(root, flags))
                    .call()) {
                throw new RunFailedException(errors(diagnostics));
            }
            return output.classes.stream()
                    .map(ByteArrayOutputStream::toByteArray)
                    .toList();
        }
    }

    private static List<Source> sources(Path root, FlagSet flags) {
        List<Source> sources = new ArrayList<>();
        sources.add(new Source(root.resolve(FlagSet.CONSTANTS_FILE), flags.constantsSource()));
        FileTrees.files(root).forEach((name, file) -> {
            if (name.endsWith(".java") && !name.equals(FlagSet.CONSTANTS_FILE) && !name.equals("module-info.java")) {
                sources.add(new Source(file, TextInput.read(file)));
            }
        });
        return sources;
    }

    private static String errors(DiagnosticCollector<JavaFileObject> diagnostics) {
        return diagnostics.getDiagnostics().stream()
                .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
                .limit(ERRORS_SHOWN)
                .map(error -> place(error) + error.getMessage(Locale.ROOT))
                .collect(Collectors.joining("\n", "the sources do not compile:\n", ""));
    }

    private static String place(Diagnostic<? extends JavaFileObject> error) {
        return error.getSource() == null ? "" : error.getSource().getName() + ":" + error.getLineNumber() + ": ";
    }

    private static final class Source extends SimpleJavaFileObject {
        private final String text;

        Source(Path file, String text) {
            super(file.toUri(), Kind.SOURCE);
            this.text = text;
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return text;
        }
    }

    private static final class ClassCollector extends ForwardingJavaFileManager<JavaFileManager> {
        private final List<ByteArrayOutputStream> classes = new ArrayList<>();

        ClassCollector(JavaFileManager files) {
            super(files);
        }

        @Override
        public JavaFileObject getJavaFileForOutput(
                Location location, String name, JavaFileObject.Kind kind, FileObject source) {
            return new SimpleJavaFileObject(URI.create("memory:/" + classes.size()), kind) {
                @Override
                public OutputStream openOutputStream() {
                    var bytes = new ByteArrayOutputStream();
                    classes.add(bytes);
                    return bytes;
                }
            };
        }
    }
}
