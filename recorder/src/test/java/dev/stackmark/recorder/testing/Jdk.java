package dev.stackmark.recorder.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An installed JDK, whose tools the tests run. */
public record Jdk(Path home, int feature) {
    public static final Jdk CURRENT =
            new Jdk(Path.of(System.getProperty("java.home")), Runtime.version().feature());

    private static final Pattern VERSION = Pattern.compile("JAVA_VERSION=\"(\\d+)");

    /** What a process printed and returned. */
    public record Run(int status, String out, String err) {}

    /** The running JDK, and one of each other supported version that is installed beside it. */
    public static List<Jdk> installed() throws IOException {
        Map<Integer, Jdk> byVersion = new TreeMap<>(Map.of(CURRENT.feature, CURRENT));
        try (Stream<Path> siblings = Files.list(CURRENT.home.getParent())) {
            for (Path home : siblings.sorted().toList()) {
                if (Files.exists(home.resolve("release")) && Files.exists(home.resolve("bin/javac"))) {
                    Matcher version = VERSION.matcher(Files.readString(home.resolve("release")));
                    int feature = version.find() ? Integer.parseInt(version.group(1)) : 0;
                    if (feature == 17 || feature == 25) {
                        byVersion.putIfAbsent(feature, new Jdk(home, feature));
                    }
                }
            }
        }
        return List.copyOf(byVersion.values());
    }

    /** Runs {@code tool} in {@code directory}. An argument that is a list is spliced in. */
    public Run run(Path directory, String tool, Object... arguments) throws IOException {
        List<String> command =
                new ArrayList<>(List.of(home.resolve("bin/" + tool).toString()));
        for (Object argument : arguments) {
            (argument instanceof List<?> list ? list : List.of(argument)).forEach(word -> command.add(word.toString()));
        }
        Path out = Files.createTempFile(directory, "out", ".txt");
        Path err = Files.createTempFile(directory, "err", ".txt");
        Process process = new ProcessBuilder(command)
                .directory(directory.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        try {
            int status = process.onExit().orTimeout(5, TimeUnit.MINUTES).join().exitValue();
            return new Run(status, Files.readString(out), Files.readString(err));
        } finally {
            process.destroyForcibly();
        }
    }

    @Override
    public String toString() {
        return "JDK " + feature;
    }
}
