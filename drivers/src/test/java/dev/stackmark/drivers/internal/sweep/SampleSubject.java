package dev.stackmark.drivers.internal.sweep;

import dev.stackmark.drivers.Progress;
import dev.stackmark.drivers.intermodule.options.SweepOptions;
import dev.stackmark.drivers.internal.jvm.Jvm;
import dev.stackmark.drivers.internal.jvm.JvmSubject;
import dev.stackmark.drivers.usage.SweepResult;
import dev.stackmark.recorder.intermodule.CodeSource;
import dev.stackmark.records.intermodule.workspace.Mode;
import dev.stackmark.records.intermodule.workspace.VariantConfig;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Some of the {@link Samples}, as a subject that remembers which files were opened. */
final class SampleSubject extends JvmSubject {
    static final Path CLASSES = CodeSource.of(Samples.class);

    final Set<String> opened = ConcurrentHashMap.newKeySet();
    final Map<String, String> versions = new ConcurrentHashMap<>();

    SampleSubject(List<String> jvmOptions, String... files) {
        super(new Jvm(VariantConfig.currentJava(), jvmOptions), List.of(CLASSES), MethodHarness.class.getName());
        Stream.of(files).forEach(file -> versions.put(file, "1"));
    }

    static SampleSubject of(String... files) {
        return new SampleSubject(List.of(), files);
    }

    /** Sweeps the samples {@code depths} and {@code endless} into a directory, for a test that kills this JVM. */
    public static void main(String[] args) {
        killable(Path.of(args[0])).sweep(SweepOptions.DEFAULT.withJobs(1), Path.of(args[0]));
    }

    static SampleSubject killable(Path directory) {
        return new SampleSubject(
                List.of("-D" + Samples.PID_FILE + "=" + directory.resolve("pids")), "depths", "endless");
    }

    SweepResult sweep(SweepOptions options, Path directory) {
        return Sweep.run("samples", this, options, directory, Progress.SILENT);
    }

    @Override
    public List<TestFile> files() {
        return versions.entrySet().stream()
                .map(file -> new TestFile(file.getKey(), file.getValue()))
                .toList();
    }

    @Override
    public Session open(String file, Mode mode, SweepOptions options, Path scratch) {
        opened.add(file);
        return super.open(file, mode, options, scratch);
    }

    @Override
    protected List<String> harnessArguments(String file) {
        return List.of(file);
    }
}
