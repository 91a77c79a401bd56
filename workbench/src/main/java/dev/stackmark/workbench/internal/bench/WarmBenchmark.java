package dev.stackmark.workbench.internal.bench;

import dev.stackmark.recorder.intermodule.CodeSource;
import dev.stackmark.records.intermodule.text.TextInput;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The JMH benchmark: one workload, in a new interpreter of one variant. JMH needs it to be public. */
@State(Scope.Benchmark)
public class WarmBenchmark {
    @Param("")
    public String jar = "";

    @Param("")
    public String script = "";

    private String source = "";
    private UnaryOperator<String> interpreter = UnaryOperator.identity();

    /** The variant's classes have the bundled interpreter's names, so they need a loader of their own. */
    @Setup
    @SuppressWarnings("unchecked") // A Class cannot carry the type argument.
    public void load() throws IOException, ReflectiveOperationException {
        URL[] path = {
            Path.of(jar).toUri().toURL(),
            CodeSource.of(WarmBenchmark.class).toUri().toURL()
        };
        var loader = new URLClassLoader(path, ClassLoader.getPlatformClassLoader());
        interpreter = (UnaryOperator<String>) loader.loadClass(QuietEvaluator.class.getName())
                .getConstructor()
                .newInstance();
        source = TextInput.read(Path.of(script));
    }

    @Benchmark
    public String run() {
        return interpreter.apply(source);
    }
}
