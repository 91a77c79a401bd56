package dev.stackmark.workbench.internal.build;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.drivers.intermodule.build.VariantBuilder;
import dev.stackmark.drivers.size.SizeRecord;
import dev.stackmark.records.intermodule.workspace.Variant;
import dev.stackmark.workbench.internal.console.WorkspaceCommand;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code stackmark compile}. */
@Command(
        name = "compile",
        description = {
            "Build variants into work/install, and record their sizes.",
            "A variant whose sources and settings are unchanged is not built again."
        },
        footer = "%nExample:%n  stackmark compile baseline stack-all")
public final class CompileCommand extends WorkspaceCommand implements Runnable {
    @Parameters(paramLabel = "VARIANT", description = "The variants to build (default: all).")
    List<String> names = new ArrayList<>();

    @Option(names = "--force", description = "Build even what is up to date.")
    boolean force;

    @Option(
            names = {"-j", "--jobs"},
            paramLabel = "N",
            description = "How many to build at once (default: one for each core).")
    int jobs = VariantBuilder.defaultJobs();

    @Override
    public void run() {
        if (jobs < 1) {
            throw new BadInputException("--jobs must be at least 1");
        }
        List<Variant> variants = work.workspace().variants(names);
        if (variants.isEmpty()) {
            throw new BadInputException(work.workspace().build(), "has no directory with a cdrive.cfg");
        }
        var builder = new VariantBuilder(display.progress(), jobs);
        List<Variant> built = force ? builder.rebuild(variants) : builder.buildStale(variants);
        int width =
                variants.stream().mapToInt(each -> each.name().length()).max().orElseThrow();
        output.write(out -> {
            for (Variant variant : variants) {
                String state = built.contains(variant) ? "built" : "up to date";
                String line = String.format(Locale.ROOT, "%-" + width + "s  %-10s", variant.name(), state);
                out.write((line + size(variant)).stripTrailing() + "\n");
            }
        });
    }

    private static String size(Variant variant) {
        if (!Files.exists(variant.sizeFile())) {
            return "";
        }
        return String.format(
                Locale.ROOT, "  %,9d bytes", SizeRecord.read(variant.sizeFile()).artifactBytes());
    }
}
