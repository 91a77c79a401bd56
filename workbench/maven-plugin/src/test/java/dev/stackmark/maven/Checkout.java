package dev.stackmark.maven;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stackmark.records.intermodule.text.AtomicFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** A user's repository, in which {@code mvn} finds the plugin that was just built, and {@code tools/stackmark} the command. */
record Checkout(Path root) {
    private static final String VERSION = System.getProperty("stackmark.version");
    private static final Path TARGET = Path.of("target").toAbsolutePath();

    /** How a script ended, and all that it printed. */
    record Ending(int status, String output) {}

    static Checkout in(Path root) throws IOException, InterruptedException {
        var checkout = new Checkout(Files.createDirectories(root));
        String outer = Path.of(System.getProperty("outer.repository")).toUri().toString();
        checkout.write(
                ".mvn/settings.xml",
                Files.readString(Path.of("src/it/settings.xml")).replace("@localRepositoryUrl@", outer));
        checkout.write(
                ".mvn/maven.config",
                "--global-settings=.mvn/settings.xml\n-Dmaven.repo.local=" + TARGET.resolve("repository") + "\n");
        checkout.write(".mvn/jvm.config", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC\n");
        // The invoker has installed the real project, so there is nothing left for this one to do.
        checkout.write("tools/stackmark/pom.xml", """
                <project>
                  <modelVersion>4.0.0</modelVersion>
                  <groupId>demo</groupId><artifactId>installed</artifactId><version>1</version><packaging>pom</packaging>
                </project>
                """);
        checkout.succeed("""
                tar -xzf '%s/../../target/stackmark-%s.tar.gz' -C tools/stackmark --strip-components=1
                ln -s bin/stackmark tools/stackmark/stackmark
                """.formatted(TARGET, VERSION));
        return checkout;
    }

    /** The blocks of one language in a page of the manual. */
    static List<String> blocks(String page, String language) throws IOException {
        return Pattern.compile("(?ms)^```" + language + "\n(.*?)^```")
                .matcher(Files.readString(Path.of("../../docs", page)))
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    void write(String file, String text) {
        AtomicFile.writeString(root.resolve(file), text);
    }

    void replace(String file, String old, String replacement) throws IOException {
        write(file, Files.readString(root.resolve(file)).replace(old, replacement));
    }

    String succeed(String script) throws IOException, InterruptedException {
        Ending ending = run(script, Map.of());
        assertThat(ending.status()).as(ending.output()).isZero();
        return ending.output();
    }

    /** Runs a script as GitHub Actions does. */
    Ending run(String script, Map<String, String> variables) throws IOException, InterruptedException {
        var shell = new ProcessBuilder("bash", "-e", "-c", script)
                .directory(root.toFile())
                .redirectErrorStream(true);
        shell.environment().putAll(variables);
        shell.environment().put("JAVA_HOME", System.getProperty("java.home"));
        shell.environment()
                .merge(
                        "PATH",
                        root.resolve("tools/stackmark/bin") + ":" + System.getProperty("maven.home") + "/bin",
                        (path, ours) -> ours + ":" + path);
        Process process = shell.start();
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Ending(process.waitFor(), output);
    }
}
