package dev.stackmark.drivers.intermodule.build;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.drivers.Progress;
import dev.stackmark.drivers.RunFailedException;
import dev.stackmark.drivers.intermodule.flags.Flag;
import dev.stackmark.records.intermodule.text.AtomicFile;
import dev.stackmark.records.intermodule.text.FileTrees;
import dev.stackmark.records.intermodule.text.Settings;
import dev.stackmark.records.intermodule.workspace.Variant;
import dev.stackmark.records.intermodule.workspace.VariantConfig;
import dev.stackmark.records.intermodule.workspace.Workspace;
import dev.stackmark.records.intermodule.workspace.WorkspaceLock;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Lays out a workspace. It overwrites nothing, so it is safe on one that is in use. */
public final class Scaffold {
    private static final List<Plan> PREDEFINED = List.of(
            new Plan("baseline", "Baseline", "", true),
            new Plan("baseline-O", "Baseline (-O)", "-O", true),
            new Plan("stack-zero", "Stack (Zero)", "-O -DTCL_NRE", true),
            new Plan("stack-base", "Stack (Base)", "-O -DTCL_NRE -DTCL_NRE_EVAL", true),
            new Plan(
                    "stack-all",
                    "Stack (All)",
                    "-O -DTCL_NRE -DTCL_NRE_EVAL -DTCL_NRE_CALLBACKS -DTCL_FLAT_NESTING -DTCL_INLINE_CALLS",
                    true));

    private record Plan(String name, String title, String flags, boolean swept) {}

    private Scaffold() {}

    /** Makes the directories, the interpreter's sources and the five predefined variants. */
    public static void init(Workspace workspace) {
        if (Files.exists(workspace.root()) && !Files.isDirectory(workspace.root())) {
            throw new BadInputException(workspace.root(), "is not a directory");
        }
        WorkspaceLock.run(workspace, Progress.SILENT, () -> {
            try {
                for (Path directory :
                        List.of(workspace.src(), workspace.build(), workspace.install(), workspace.data())) {
                    Files.createDirectories(directory);
                }
                unpackSources(workspace);
            } catch (IOException e) {
                throw RunFailedException.cannot("lay out " + workspace.root(), e);
            }
            PREDEFINED.forEach(plan -> write(workspace, plan));
        });
    }

    /** Adds a variant for each cut, named after it ({@code no-sockets}), to set against {@code baseline-O}. */
    public static void addSizeStudy(Workspace workspace) {
        Arrays.stream(Flag.values()).filter(Flag::isCut).forEach(flag -> {
            String name = flag.name().replaceAll("^TCL_|_TCL$", "").replace('_', '-');
            write(workspace, new Plan(name.toLowerCase(Locale.ROOT), flag.name(), "-O " + flag.spelling(), false));
        });
    }

    /** A tree that is there is left alone: files of two versions, mixed, would not compile. */
    private static void unpackSources(Workspace workspace) throws IOException {
        Path sources = workspace.src().resolve(Workspace.BUNDLED_SOURCES);
        if (FileTrees.children(sources).isEmpty()) {
            Path draft = workspace.src().resolve(".draft");
            FileTrees.delete(draft);
            Bundled.unpackSources(draft);
            Files.deleteIfExists(sources);
            Files.move(draft, sources);
        }
    }

    private static void write(Workspace workspace, Plan plan) {
        Path config = workspace.build().resolve(plan.name()).resolve(VariantConfig.FILE_NAME);
        if (Files.exists(config)) {
            return;
        }
        Path mark = config.resolveSibling(Variant.STACK_MARK);
        if (plan.swept() && !Files.exists(mark)) {
            AtomicFile.writeString(mark, "");
        }
        Map<String, String> settings = new LinkedHashMap<>();
        settings.put("title", plan.title());
        settings.put("sources", Workspace.BUNDLED_SOURCES);
        settings.put("flags", plan.flags());
        AtomicFile.writeString(config, Settings.format(settings));
    }
}
