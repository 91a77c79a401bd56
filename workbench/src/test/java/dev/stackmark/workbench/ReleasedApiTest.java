package dev.stackmark.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assumptions.assumeThat;

import dev.stackmark.records.intermodule.text.AtomicFile;
import dev.stackmark.records.intermodule.text.FileTrees;
import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.model.JApiChangeStatus;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChange;
import japicmp.model.JApiMethod;
import japicmp.output.OutputFilter;
import japicmp.output.stdout.StdoutOutputGenerator;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.commons.support.ReflectionSupport;

/** Holds the public API to the last release. A class is looked up by name, so it may move to another module. */
class ReleasedApiTest {
    private static final String RELEASE = "642b6c8";
    private static final String CLASS_PATH = System.getProperty("java.class.path");

    @TempDir
    Path scratch;

    @Test
    void whatWasReleasedStillCompilesAndLinks() throws Exception {
        assumeThat(Shell.run(scratch, "git -C \"$CHECKOUT\" cat-file -e " + RELEASE)
                        .status())
                .as("this is a clone that has commit " + RELEASE)
                .isZero();
        Cli unpack = Shell.run(scratch, """
                mkdir sources && git -C "$CHECKOUT" archive %s '*/src/main/java/*' |
                    tar -x -C sources --strip-components=4
                """.formatted(RELEASE));
        assertThat(unpack.status()).as(unpack.err()).isZero();
        assertThat(breaksOf(scratch.resolve("sources"))).isEmpty();
    }

    @Test
    void aRemovedMethodOrClassIsABreak() throws IOException {
        Path sources = scratch.resolve("sources");
        AtomicFile.writeString(
                sources.resolve("Reports.java"),
                "package dev.stackmark.reports; public final class Reports { private Reports() {} public static void gone() {} }");
        AtomicFile.writeString(sources.resolve("Lost.java"), "package dev.stackmark.tcl; public class Lost {}");
        assertThat(breaksOf(sources)).containsPattern("REMOVED METHOD.*gone").containsPattern("REMOVED CLASS.*Lost");
    }

    /** What today's classes break of the API in these sources, as japicmp words it. */
    private String breaksOf(Path sources) throws IOException {
        SortedMap<String, Path> released = FileTrees.files(compileApi(sources));
        assertThat(released).isNotEmpty();
        Map<String, URL> before = new TreeMap<>();
        Map<String, URL> now = new TreeMap<>();
        for (Map.Entry<String, Path> type : released.entrySet()) {
            before.put(type.getKey(), type.getValue().toUri().toURL());
            Optional.ofNullable(ClassLoader.getSystemResource(type.getKey()))
                    .ifPresent(it -> now.put(type.getKey(), it));
        }
        var comparison = new JarArchiveComparatorOptions();
        comparison.getClassPathEntries().addAll(List.of(CLASS_PATH.split(File.pathSeparator)));
        comparison
                .getIgnoreMissingClasses()
                .setIgnoreMissingClassRegularExpression(List.of(Pattern.compile(".*\\.internal\\..*")));
        List<JApiClass> broken =
                new JarArchiveComparator(comparison).compare(jar("before.jar", before), jar("now.jar", now));
        Options output = Options.newDefault();
        output.setOutputOnlyModifications(true);
        new OutputFilter(output).filter(broken); // Drops what is neither public nor protected.
        broken.removeIf(type -> type.isBinaryCompatible() && (type.isSourceCompatible() || onlyGrewHarmlessly(type)));
        return broken.isEmpty() ? "" : new StdoutOutputGenerator(output, broken).generate();
    }

    /** Any new abstract method counts as a break, but no one can implement a sealed type or need name a default. */
    private static boolean onlyGrewHarmlessly(JApiClass type) {
        Class<?> now = ReflectionSupport.tryToLoadClass(type.getFullyQualifiedName())
                .toOptional()
                .orElseThrow();
        Predicate<JApiMethod> hasDefault = method -> Stream.of(now.getDeclaredMethods())
                .anyMatch(it -> it.getName().equals(method.getName()) && it.getDefaultValue() != null);
        return Stream.<List<? extends JApiCompatibility>>of(
                                type.getFields(),
                                type.getConstructors(),
                                type.getInterfaces(),
                                List.of(type.getSuperclass()))
                        .flatMap(List::stream)
                        .allMatch(JApiCompatibility::isSourceCompatible)
                && type.getCompatibilityChanges().stream().allMatch(JApiCompatibilityChange::isSourceCompatible)
                && type.getMethods().stream()
                        .filter(method -> !method.isSourceCompatible())
                        .allMatch(method -> method.getChangeStatus() == JApiChangeStatus.NEW
                                && (now.isSealed() || hasDefault.test(method)));
    }

    /** The other sources are only read for their signatures, which keeps this quick. */
    private Path compileApi(Path sources) {
        Path classes = scratch.resolve("classes");
        Stream<String> options = Stream.of(
                "-d",
                classes.toString(),
                "-cp",
                CLASS_PATH,
                "-sourcepath",
                sources.toString(),
                "-Xprefer:source",
                "-implicit:none",
                "-proc:none",
                "-encoding",
                "UTF-8",
                "--add-exports=java.base/jdk.internal.loader=ALL-UNNAMED",
                "--add-exports=java.base/jdk.internal.misc=ALL-UNNAMED");
        Stream<String> api = FileTrees.files(sources).entrySet().stream()
                .filter(file -> !file.getKey().matches(".*/(internal|intermodule)/.*"))
                .map(file -> file.getValue().toString());
        var log = new StringWriter();
        int status = ToolProvider.findFirst("javac")
                .orElseThrow()
                .run(
                        new PrintWriter(log),
                        new PrintWriter(log),
                        Stream.concat(options, api).toArray(String[]::new));
        assertThat(status).as(log.toString()).isZero();
        return classes;
    }

    private JApiCmpArchive jar(String name, Map<String, URL> classes) throws IOException {
        Path jar = scratch.resolve(name);
        try (var zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (Map.Entry<String, URL> type : classes.entrySet()) {
                zip.putNextEntry(new ZipEntry(type.getKey()));
                try (InputStream in = type.getValue().openStream()) {
                    in.transferTo(zip);
                }
            }
        }
        return new JApiCmpArchive(jar.toFile(), name);
    }
}
