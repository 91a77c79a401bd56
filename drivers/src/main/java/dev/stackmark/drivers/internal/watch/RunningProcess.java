package dev.stackmark.drivers.internal.watch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.stackmark.drivers.internal.jvm.Jvm;
import dev.stackmark.drivers.internal.trial.Conditions;
import dev.stackmark.drivers.usage.Environment;
import dev.stackmark.recorder.intermodule.proc.Mapping;
import dev.stackmark.recorder.intermodule.sighting.Launch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What {@code /proc} tells about a process as a whole. */
final class RunningProcess {
    // HotSpot's defaults on x86-64 and arm64. Only the split of a need into peak and overhead depends on the first.
    private static final long SHADOW_BYTES = 20 * 4096;
    private static final long GUARD_ZONES = 3;
    private static final long SMALLEST_GUARD_BYTES = 4 * 4096;

    private static final Pattern STACK_LIMIT = Pattern.compile("Max stack size\\s+(\\d+)");
    private static final Pattern VERSION = Pattern.compile("JAVA_RUNTIME_VERSION=\"(.*)\"");
    private static final Pattern SHADOW_PAGES = Pattern.compile("-XX:StackShadowPages=(\\d{1,3})");

    private final Path directory;
    private final Optional<Launch> launch;
    private final OptionalLong stackLimit;

    RunningProcess(Path directory) throws IOException {
        this.directory = directory;
        Matcher limit = STACK_LIMIT.matcher(Files.readString(directory.resolve("limits")));
        stackLimit = limit.find() ? OptionalLong.of(Long.parseLong(limit.group(1))) : OptionalLong.empty();
        Optional<Path> library = Mapping.of(directory).values().stream()
                .map(Mapping::name)
                .filter(name -> name.contains("/libjvm.so"))
                .map(Path::of)
                .findFirst();
        launch = library.isEmpty()
                ? Optional.empty()
                : Optional.of(launchOf(library.get().resolveSibling("../..").normalize()));
    }

    private Launch launchOf(Path home) throws IOException {
        Path release = Path.of(directory + "/root" + home.resolve("release"));
        Matcher version = VERSION.matcher(Files.exists(release) ? Files.readString(release, ISO_8859_1) : "");
        return new Launch(
                "",
                directory,
                home.resolve("bin/java"),
                "HotSpot " + (version.find() ? version.group(1) : "of an unknown version"),
                Conditions.thisPlatform(),
                List.of(Files.readString(directory.resolve("cmdline"), ISO_8859_1)
                        .split("\0", -1)));
    }

    boolean isJvm() {
        return launch.isPresent();
    }

    /** The size that the main thread may grow to, and glibc's default for the others. */
    OptionalLong stackLimit() {
        return stackLimit;
    }

    long shadowBytes() {
        Matcher pages = SHADOW_PAGES.matcher(
                String.join(" ", launch.map(Launch::options).orElse(List.of())));
        return !isJvm() ? 0 : pages.find() ? Long.parseLong(pages.group(1)) * 4096 : SHADOW_BYTES;
    }

    long guardBytes(long pageBytes) {
        return isJvm() ? Math.max(SMALLEST_GUARD_BYTES, GUARD_ZONES * pageBytes) : 0;
    }

    /** The least that this machine's JVM accepts. The process's own may be anybody's program, and is not run. */
    long smallestStackKb() {
        return isJvm() ? Jvm.current().smallestStackKb() : 0;
    }

    Environment environment() {
        return new Environment(
                launch.map(Launch::jvm).orElse("none"),
                Conditions.thisPlatform(),
                launch.map(Launch::mode).orElse(Environment.NATIVE_MODE),
                "",
                launch.map(JvmRecords::frameOptions).orElse(""),
                Environment.HIGH_WATER_MARK);
    }
}
