package dev.stackmark.drivers.intermodule.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.drivers.intermodule.flags.Flag;
import dev.stackmark.drivers.intermodule.flags.FlagSet;
import dev.stackmark.drivers.internal.Fingerprint;
import dev.stackmark.drivers.size.SizeRecord;
import dev.stackmark.recorder.intermodule.instrument.Instrumenter;
import dev.stackmark.recorder.intermodule.instrument.RecorderJar;
import dev.stackmark.records.intermodule.text.AtomicFile;
import dev.stackmark.records.intermodule.text.FileTrees;
import dev.stackmark.records.intermodule.workspace.Variant;
import dev.stackmark.shrinker.intermodule.Inliner;
import dev.stackmark.shrinker.intermodule.Shrinker;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Predicate;
import java.util.jar.JarFile;

/** Builds the Tcl interpreter: compile with the flags as constants, shrink, pack, and install a start script. */
final class InterpreterRecipe implements Recipe {
    private static final String MANIFEST = "Manifest-Version: 1.0\nMain-Class: dev.stackmark.tcl.Shell\n";
    private static final String LIBRARY = "dev/stackmark/tcl/library/";
    private static final String ENGINE_SERVICE = "META-INF/services/javax.script.ScriptEngineFactory";

    private final Variant variant;
    private final FlagSet flags;
    private final StartScript script;
    private final Path code;
    private final Path resources;
    private Map<String, String> sourceNames = Map.of();

    InterpreterRecipe(Variant variant) {
        this.variant = variant;
        this.flags = FlagSet.of(variant.config());
        this.script = new StartScript(variant.config());
        this.code = variant.sourceDir().resolve("java");
        this.resources = variant.sourceDir().resolve("resources");
        if (!Files.isDirectory(code)) {
            throw new BadInputException(variant.config().settings().file(), "there are no sources in " + code);
        }
    }

    @Override
    public Optional<String> fingerprint() throws IOException {
        return Optional.of(new Fingerprint()
                .add(String.valueOf(InterpreterRecipe.class.getPackage().getImplementationVersion()))
                .add(Runtime.version().toString())
                .add(flags.toString())
                .add(script.text())
                .add(FileTrees.files(code))
                .add(FileTrees.files(resources))
                .hex());
    }

    @Override
    public boolean isInstalled() {
        return Files.isRegularFile(variant.jar()) && Files.isRegularFile(variant.tclsh());
    }

    @Override
    public List<Path> artifacts() {
        return List.of(variant.jar());
    }

    @Override
    public SizeRecord sizes() {
        return SizeRecord.measure(artifacts()).renamed(sourceNames);
    }

    /** The earlier build stays in place until the new one is whole. */
    @Override
    public void build() throws IOException {
        SortedMap<String, byte[]> content = jarContent();
        Path draft = variant.installDir().resolveSibling("." + variant.name() + ".draft");
        Path jar = draft.resolve(variant.installDir().relativize(variant.jar()));
        FileTrees.delete(draft);
        Files.createDirectories(jar.resolveSibling(""));
        script.install(draft);
        String manifest = MANIFEST;
        if (flags.has(Flag.TCL_RECORD_STACK_SIZES)) {
            instrument(content, draft);
            manifest += "Class-Path: recorder.jar\n";
        } else {
            Files.write(draft.resolve("lib/warmup.tcl"), Bundled.read("warmup.tcl"));
        }
        content.putIfAbsent(JarFile.MANIFEST_NAME, manifest.getBytes(UTF_8));
        JarWriter.write(jar, content);
        FileTrees.delete(variant.installDir());
        Files.move(draft, variant.installDir());
    }

    /** Adds marks and pops to the classes, and installs the recorder that they call. */
    private static void instrument(SortedMap<String, byte[]> content, Path home) throws IOException {
        Path scratch = home.resolve("scratch");
        for (Map.Entry<String, byte[]> file : content.entrySet()) {
            AtomicFile.writeBytes(scratch.resolve(file.getKey()), out -> out.write(file.getValue()));
        }
        Instrumenter.ALL.instrument(scratch);
        for (Map.Entry<String, byte[]> file : content.entrySet()) {
            file.setValue(Files.readAllBytes(scratch.resolve(file.getKey())));
        }
        Files.copy(RecorderJar.agent(scratch), home.resolve("lib/recorder.jar"));
        FileTrees.delete(scratch);
    }

    private SortedMap<String, byte[]> jarContent() throws IOException {
        SortedMap<String, Path> files = FileTrees.files(resources);
        Path service = files.get(ENGINE_SERVICE);
        List<String> engines = service == null ? List.of() : Files.readAllLines(service, UTF_8);
        boolean hasEngine = !flags.has(Flag.TCL_NO_SCRIPT_ENGINE);
        Predicate<String> isExported = name -> engines.contains(name) ? hasEngine : !name.contains(".internal.");
        var shrinker = new Shrinker(SourceCompiler.compile(code, flags), isExported);
        if (flags.has(Flag.TCL_INLINE_CALLS)) {
            shrinker = new Shrinker(Inliner.inline(shrinker.classFiles().values(), isExported), isExported);
        }
        if (flags.has(Flag.OPTIMIZE)) {
            shrinker.optimize();
        }
        if (flags.has(Flag.TCL_NO_SYMBOLS) && !flags.has(Flag.TCL_RECORD_STACK_SIZES)) {
            shrinker.dropSymbols(files.keySet());
        }
        sourceNames = shrinker.sourceNames();
        SortedMap<String, byte[]> content = shrinker.classFiles();
        for (Map.Entry<String, Path> file : files.entrySet()) {
            String name = file.getKey();
            boolean unused = name.startsWith(LIBRARY) && !shrinker.names(name.substring(LIBRARY.length()));
            if (!unused && (hasEngine || !name.equals(ENGINE_SERVICE))) {
                content.put(name, Files.readAllBytes(file.getValue()));
            }
        }
        return content;
    }
}
