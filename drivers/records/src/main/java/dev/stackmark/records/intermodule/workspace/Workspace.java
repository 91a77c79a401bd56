package dev.stackmark.records.intermodule.workspace;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.records.intermodule.Messages;
import dev.stackmark.records.intermodule.text.FileTrees;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;

/** A work directory: sources, the variants to build from them, the builds, and what was measured. */
public record Workspace(Path root) {
    /** The directory of {@link #src()} that the bundled interpreter is unpacked into. */
    public static final String BUNDLED_SOURCES = "tcl";

    /** The variants that {@code init} writes. */
    public static final List<String> PREDEFINED =
            List.of("baseline", "baseline-O", "stack-zero", "stack-base", "stack-all");

    /** The order of variant names in every report: the predefined five, then the rest by name. */
    public static final Comparator<String> VARIANT_ORDER = Comparator.<String>comparingInt(
                    name -> PREDEFINED.contains(name) ? PREDEFINED.indexOf(name) : PREDEFINED.size())
            .thenComparing(Comparator.naturalOrder());

    public Workspace {
        root = root.toAbsolutePath().normalize();
    }

    public Path src() {
        return root.resolve("src");
    }

    public Path build() {
        return root.resolve("build");
    }

    public Path install() {
        return root.resolve("install");
    }

    public Path data() {
        return root.resolve("data");
    }

    public Path report() {
        return root.resolve("report");
    }

    /** Every variant, in report order. */
    public List<Variant> variants() {
        return variantNames().stream().map(this::load).toList();
    }

    /** The named variants, in the order given and each once; every variant if no name is given. */
    public List<Variant> variants(List<String> names) {
        return names.isEmpty()
                ? variants()
                : names.stream().distinct().map(this::variant).toList();
    }

    public Variant variant(String name) {
        List<String> names = variantNames();
        if (!names.contains(name)) {
            String hint = Messages.suggestion(name, names);
            throw new BadInputException(
                    "unknown variant " + Messages.quote(name) + (hint.isEmpty() ? "; see " + build() : hint));
        }
        return load(name);
    }

    private List<String> variantNames() {
        if (!Files.isDirectory(build())) {
            throw new BadInputException(root, "is not a workspace; run \"stackmark init\" to make one");
        }
        return FileTrees.children(build()).stream()
                .filter(directory -> Files.isRegularFile(directory.resolve(VariantConfig.FILE_NAME)))
                .map(directory -> String.valueOf(directory.getFileName()))
                .sorted(VARIANT_ORDER)
                .toList();
    }

    private Variant load(String name) {
        return new Variant(this, name, VariantConfig.read(build().resolve(name).resolve(VariantConfig.FILE_NAME)));
    }
}
