package dev.stackmark.drivers.internal;

import dev.stackmark.drivers.RunFailedException;
import dev.stackmark.records.intermodule.text.FileTrees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.regex.Pattern;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Tells builds apart by their code alone: where a class path lies, and when its jars were packed, do not count. */
public final class CodeDigest {
    /** Manifests and Maven's descriptors name the time and the machine of the build. */
    private static final Pattern ABOUT_THE_BUILD =
            Pattern.compile("META-INF/(MANIFEST\\.MF|maven/.*)|(.*/)?(git|build-info)\\.properties");

    private CodeDigest() {}

    public static String of(List<Path> classPath) {
        var digest = new Fingerprint();
        for (Path entry : classPath) {
            try {
                if (Files.isRegularFile(entry)) {
                    addJar(entry, digest);
                } else {
                    SortedMap<String, Path> files = FileTrees.files(entry);
                    files.keySet().removeIf(ABOUT_THE_BUILD.asMatchPredicate());
                    digest.add(files);
                }
            } catch (IOException e) {
                throw RunFailedException.cannot("read " + entry, e);
            }
        }
        return digest.hex();
    }

    private static void addJar(Path jar, Fingerprint digest) throws IOException {
        try (var zip = new ZipFile(jar.toFile())) {
            zip.stream()
                    .filter(entry -> !ABOUT_THE_BUILD.matcher(entry.getName()).matches())
                    .map(entry -> entry.getName() + " " + entry.getCrc())
                    .sorted()
                    .forEach(digest::add);
        } catch (ZipException noJar) {
            // A JVM passes over such an entry too.
        }
    }
}
