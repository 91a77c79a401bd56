package dev.stackmark.recorder.internal.watch;

import dev.stackmark.recorder.intermodule.sighting.Launch;
import dev.stackmark.recorder.intermodule.sighting.TestSetting;
import dev.stackmark.recorder.intermodule.sighting.WatchOptions;
import dev.stackmark.recorder.internal.vm.RunningVm;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Notes how this JVM was started, and what its build tool had set up when the first test class began. */
final class LaunchNotes {
    private static final String CLASS_PATH = "java.class.path";

    private final Properties initial = (Properties) System.getProperties().clone();
    private final Launch launch = new Launch(
            program(),
            Path.of("").toAbsolutePath(),
            Path.of(initial.getProperty("java.home"), "bin", "java"),
            initial.getProperty("java.vm.name") + " " + initial.getProperty("java.vm.version"),
            initial.getProperty("os.name") + " " + initial.getProperty("os.arch"),
            RunningVm.options().stream()
                    .filter(option -> !WatchOptions.isAgentOption(option))
                    .toList());
    private volatile @Nullable TestSetting setting;

    Launch launch() {
        return launch;
    }

    Optional<TestSetting> setting() {
        return Optional.ofNullable(setting);
    }

    /** The launcher joins the program and its arguments with blanks, which a jar's path may have too. */
    private String program() {
        String command = initial.getProperty("sun.java.command", "");
        String classPath = initial.getProperty(CLASS_PATH, "");
        return classPath.endsWith(".jar") && command.startsWith(classPath) ? classPath : command.split(" ", 2)[0];
    }

    void capture(String testClass) {
        if (setting != null) {
            return;
        }
        Map<String, String> changed = new TreeMap<>();
        for (String name : System.getProperties().stringPropertyNames()) {
            String value = System.getProperty(name);
            if (value != null && !value.equals(initial.getProperty(name)) && !name.equals(CLASS_PATH)) {
                changed.put(name, value);
            }
        }
        setting = new TestSetting(classPath(), changed, System.getenv(), hasAssertions(testClass));
    }

    /** Build tools put the tests' class path into the property. The real one has more, such as JUnit's launcher. */
    private List<String> classPath() {
        Set<String> entries = new LinkedHashSet<>();
        // With no fork, the JVM's own class path is Maven's.
        List<String> paths = launch.program().contains("classworlds")
                ? List.of(System.getProperty("surefire.test.class.path", ""))
                : List.of(System.getProperty(CLASS_PATH, ""), initial.getProperty(CLASS_PATH, ""));
        for (String path : paths) {
            for (String entry : path.split(File.pathSeparator, -1)) {
                entries.addAll(entry.contains("surefirebooter") ? listedIn(new File(entry)) : List.of(entry));
            }
        }
        entries.remove("");
        return List.copyOf(entries);
    }

    /** Surefire starts the JVM on a jar with nothing but a manifest, and deletes it afterwards. */
    private static List<String> listedIn(File jar) {
        try (var file = new JarFile(jar)) {
            String listed = file.getManifest().getMainAttributes().getValue(Attributes.Name.CLASS_PATH);
            return Stream.of(listed.split(" "))
                    .map(entry -> new File(jar.toURI().resolve(URI.create(entry))).getPath())
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean hasAssertions(String testClass) {
        try {
            return Class.forName(testClass, false, Thread.currentThread().getContextClassLoader())
                    .desiredAssertionStatus();
        } catch (ClassNotFoundException e) {
            return false;
        }
    }
}
