package dev.stackmark.drivers.intermodule.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stackmark.records.intermodule.workspace.VariantConfig;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.stream.Collectors;

/** A variant's {@code bin/tclsh}: the script of the bundled interpreter, with the variant's JDK and JVM options. */
final class StartScript {
    private final Path java;
    private final List<String> options;

    StartScript(VariantConfig config) {
        this.java = config.java();
        this.options = config.jvmOptionsWithCollector();
    }

    String text() throws IOException {
        String script = new String(Bundled.read("tclsh"), UTF_8);
        script = setLine(script, "java=", quote(java.toString()));
        String words = options.stream().map(StartScript::quote).collect(Collectors.joining(" "));
        return setLine(script, "options=", quote(words));
    }

    void install(Path home) throws IOException {
        Path script = Files.createDirectories(home.resolve("bin")).resolve("tclsh");
        Files.writeString(script, text());
        if (!script.toFile().setExecutable(true, false)) {
            throw new IOException(script + " cannot be made executable");
        }
    }

    private static String setLine(String script, String start, String value) {
        return script.replaceFirst("(?m)^" + start + ".*$", Matcher.quoteReplacement(start + value));
    }

    private static String quote(String word) {
        return "'" + word.replace("'", "'\\''") + "'";
    }
}
