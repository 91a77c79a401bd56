package dev.stackmark.recorder.intermodule.instrument;

import dev.stackmark.recorder.intermodule.CodeSource;
import dev.stackmark.recorder.internal.agent.Agent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.analysis.Analyzer;

/** Where the recorder is, for other JVMs to use. Packaged, it is one jar with ASM relocated inside. */
public final class RecorderJar {
    private static @Nullable Path lasting;

    private RecorderJar() {}

    /** What instrumented classes, and programs that use a meter, need on their class path. */
    public static List<Path> classPath() {
        return Stream.of(Agent.class, ClassReader.class, ClassNode.class, Analyzer.class)
                .map(CodeSource::of)
                .distinct()
                .toList();
    }

    /** The jar to give to {@code -javaagent}. While the recorder is not packaged, one is made in {@code scratch}. */
    public static Path agent(Path scratch) throws IOException {
        List<Path> classPath = classPath();
        if (classPath.size() == 1 && Files.isRegularFile(classPath.get(0))) {
            return classPath.get(0);
        }
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().putValue("Premain-Class", Agent.class.getName());
        manifest.getMainAttributes().putValue("Can-Retransform-Classes", "true");
        addToClassPath(manifest);
        Path jar = scratch.resolve("stackmark-agent.jar");
        new JarOutputStream(Files.newOutputStream(jar), manifest).close();
        return jar;
    }

    /** The same, for as long as this JVM runs. */
    public static synchronized Path agent() throws IOException {
        if (lasting == null) {
            Path scratch = Files.createTempDirectory("stackmark-");
            scratch.toFile().deleteOnExit();
            lasting = agent(scratch);
            if (lasting.startsWith(scratch)) {
                lasting.toFile().deleteOnExit();
            }
        }
        return lasting;
    }

    static void addToClassPath(Manifest manifest) {
        Attributes attributes = manifest.getMainAttributes();
        attributes.putIfAbsent(Attributes.Name.MANIFEST_VERSION, "1.0");
        Set<String> urls = new LinkedHashSet<>();
        String present = attributes.getValue(Attributes.Name.CLASS_PATH);
        if (present != null) {
            urls.addAll(List.of(present.strip().split("\\s+")));
        }
        classPath().forEach(path -> urls.add(path.toUri().toASCIIString()));
        attributes.put(Attributes.Name.CLASS_PATH, String.join(" ", urls));
    }
}
