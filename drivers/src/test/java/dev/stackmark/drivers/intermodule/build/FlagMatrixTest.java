package dev.stackmark.drivers.intermodule.build;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stackmark.drivers.Progress;
import dev.stackmark.drivers.intermodule.flags.Flag;
import dev.stackmark.drivers.intermodule.flags.FlagSet;
import dev.stackmark.drivers.size.SizeRecord;
import dev.stackmark.recorder.intermodule.CodeSource;
import dev.stackmark.records.intermodule.text.AtomicFile;
import dev.stackmark.records.intermodule.text.FileTrees;
import dev.stackmark.records.intermodule.workspace.Variant;
import dev.stackmark.records.intermodule.workspace.VariantConfig;
import dev.stackmark.records.intermodule.workspace.Workspace;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Builds the real interpreter with sets of flags, and runs the bundled tests on each. A test may fail only if it, or
 * its error, mentions something that the flags removed. {@code -Dstackmark.flags=all} runs the whole matrix.
 */
class FlagMatrixTest {
    private static final boolean WHOLE = "all".equals(System.getProperty("stackmark.flags"));
    private static final String FULL = "-O -DTCL_NRE_CALLBACKS -DTCL_FLAT_NESTING -DTCL_INLINE_CALLS";
    private static final String MINIMAL = "-O -DTCL_MINIMAL";

    /** The commands that a flag removes, and a pattern for the other ways in which a test uses the feature. */
    private record Cut(String commands, String otherUses) {}

    private static final Cut COROUTINES = new Cut("", "coroutine|yield");
    private static final Map<Flag, Cut> CUTS = Map.ofEntries(
            entry(Flag.TCL_NO_SOCKETS, new Cut("socket", "")),
            entry(Flag.TCL_NO_PIPES, new Cut("exec", "pipe|open .{0,8}\\|")),
            entry(Flag.TCL_NO_PIDCMD, new Cut("pid", "")),
            entry(Flag.TCL_NO_NONSTDCHAN, new Cut("open", "chan |makeFile|tempfile|zlib push")),
            entry(Flag.TCL_NO_CHANNELCOPY, new Cut("fcopy", "chan copy")),
            entry(Flag.TCL_NO_CHANNEL_READ, new Cut("read", "viewFile")),
            entry(Flag.TCL_NO_CHANNEL_EOF, new Cut("eof", "")),
            entry(Flag.TCL_NO_CHANNEL_CONFIG, new Cut("fconfigure", "chan configure|makeFile")),
            entry(Flag.TCL_NO_CHANNEL_BLOCKED, new Cut("fblocked", "chan blocked")),
            entry(Flag.TCL_NO_FILEEVENTS, new Cut("fileevent", "chan (event|postevent)")),
            entry(Flag.TCL_NO_FILESYSTEM, new Cut("file glob cd pwd", "open|source|make(File|Directory)")),
            entry(Flag.TCL_NO_LOADCMD, new Cut("load unload", "tko|struct")),
            entry(Flag.TCL_NO_SLAVEINTERP, new Cut("", "interp |safe::")),
            entry(Flag.TCL_NO_CMDALIASES, new Cut("", "alias|safe::")),
            entry(Flag.TCL_NO_OO, new Cut("", "oo::|tko")),
            entry(Flag.TCL_NO_REGEXP, new Cut("regexp regsub", "")),
            entry(Flag.TCL_NO_CLOCK, new Cut("clock", "")),
            entry(Flag.TCL_NO_ZLIB, new Cut("zlib", "")),
            entry(Flag.TCL_NO_BINARY, new Cut("binary", "")),
            entry(Flag.TCL_NO_PACKAGES, new Cut("", "package|parray|tko|struct|msgcat")),
            entry(Flag.TCL_NO_ENCODINGS, new Cut("encoding", "")),
            entry(Flag.TCL_NO_EVENTS, new Cut("after vwait update", "bgerror")));

    @TempDir
    static Path directory;

    private static Workspace workspace;

    @BeforeAll
    static void unpackSources() {
        workspace = new Workspace(directory.resolve("work"));
        Scaffold.init(workspace);
    }

    static Stream<String> flagSets() {
        String chosen = System.getProperty("stackmark.flags", "all");
        if (!chosen.equals("all")) {
            return Stream.of(chosen.split(","));
        }
        var random = new Random(2002);
        Stream<String> combinations = Stream.generate(() -> Arrays.stream(Flag.values())
                .filter(flag -> flag != Flag.TCL_RECORD_STACK_SIZES && flag != Flag.TCL_MINIMAL)
                .filter(flag -> random.nextInt(4) == 0)
                .map(Flag::spelling)
                .collect(Collectors.joining(" ")));
        return WHOLE
                ? Stream.concat(Arrays.stream(Flag.values()).map(Flag::spelling), combinations.limit(8))
                : Stream.concat(Stream.of(FULL, MINIMAL), combinations.limit(1));
    }

    @ParameterizedTest
    @MethodSource("flagSets")
    void buildsVerifiesAndPassesTheTestsOfWhatIsLeft(String flags) throws Exception {
        Variant variant = build(flags);
        FlagSet set = FlagSet.of(variant.config());
        List<Cut> cuts = new ArrayList<>(set.has(Flag.TCL_NRE) ? List.of() : List.of(COROUTINES));
        CUTS.keySet().stream().filter(set::has).map(CUTS::get).forEach(cuts::add);
        List<String> removed = cuts.stream()
                .flatMap(cut -> Stream.of(cut.commands().split(" ")))
                .filter(command -> !command.isEmpty())
                .toList();
        Pattern needsRemoved =
                Pattern.compile(Stream.concat(removed.stream(), cuts.stream().map(Cut::otherUses))
                        .filter(use -> !use.isEmpty())
                        .collect(Collectors.joining("|", "\\b(", ")"))
                        .replace("\\b()", "(?!)"));

        List<String> lines = runSuite(variant);

        assertThat(lines).contains("command proc").anyMatch(line -> line.startsWith("passed "));
        assertThat(removed).noneMatch(command -> lines.contains("command " + command));
        assertThat(lines.stream()
                        .filter(line -> line.startsWith("failed "))
                        .filter(needsRemoved.asPredicate().negate()))
                .isEmpty();
    }

    @Test
    void theJarsKeepWithinTheirSizeLimits() {
        long full = SizeRecord.read(build(FULL).sizeFile()).artifactBytes();
        assertThat(full).isLessThanOrEqualTo(950_000);
        assertThat(SizeRecord.read(build(MINIMAL).sizeFile()).artifactBytes())
                .isLessThanOrEqualTo(350_000)
                .isLessThanOrEqualTo(full * 45 / 100);
        assertThat(SizeRecord.read(build(FULL + " -DMODULAR_TCL").sizeFile()).artifactBytes())
                .isLessThanOrEqualTo(full * 80 / 100);
    }

    private static Variant build(String flags) {
        String name = Integer.toHexString(flags.hashCode());
        AtomicFile.writeString(workspace.build().resolve(name).resolve(VariantConfig.FILE_NAME), "flags = " + flags);
        Variant variant = workspace.variant(name);
        new VariantBuilder(Progress.SILENT).buildStale(List.of(variant));
        return variant;
    }

    private static List<String> runSuite(Variant variant) throws Exception {
        Path scratch = Files.createTempDirectory(directory, "run");
        Path results = scratch.resolve("results");
        List<String> command = new ArrayList<>(List.of(
                VariantConfig.currentJava().toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Xss8m",
                "-Dtcl.executable=" + variant.tclsh(),
                "-cp",
                variant.jar() + File.pathSeparator + CodeSource.of(SuiteRunner.class),
                SuiteRunner.class.getName(),
                results.toString(),
                variant.jar().toString(),
                variant.sourceDir()
                        .resolve("resources/dev/stackmark/tcl/library")
                        .toString()));
        FileTrees.children(variant.testsDir()).stream()
                .map(Path::toString)
                .filter(file -> file.endsWith(".test"))
                .forEach(command::add);
        Path log = scratch.resolve("log");
        Process process = new ProcessBuilder(command)
                .directory(Files.createDirectory(scratch.resolve("cwd")).toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            process.getOutputStream().close();
            assertThat(process.waitFor(5, TimeUnit.MINUTES))
                    .as("the suite ends")
                    .isTrue();
        } finally {
            process.destroyForcibly();
        }
        assertThat(results).as("%s", Files.readString(log)).exists();
        return Files.readAllLines(results);
    }
}
