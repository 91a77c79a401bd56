package dev.stackmark.drivers.internal.junit;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.drivers.Progress;
import dev.stackmark.drivers.intermodule.options.Selection;
import dev.stackmark.drivers.internal.jvm.Jvm;
import dev.stackmark.drivers.internal.sweep.Subject;
import dev.stackmark.records.intermodule.text.Field;
import dev.stackmark.records.intermodule.text.Settings;
import dev.stackmark.records.intermodule.workspace.Variant;
import java.nio.file.Path;
import java.util.List;

/** Reads the {@code cdrive.cfg} of a variant with {@code kind = junit}. */
public final class JunitVariant {
    private final Variant variant;
    private final Settings settings;

    private JunitVariant(Variant variant) {
        this.variant = variant;
        this.settings = variant.config().settings();
    }

    /** The suite of a built variant. {@code testFiles} are those of the command line, which cannot apply. */
    public static Subject subject(Variant variant, List<Path> testFiles, Progress progress) {
        if (!testFiles.isEmpty()) {
            throw new BadInputException(variant.name() + " is a JUnit suite: select its tests in its cdrive.cfg");
        }
        return new JunitVariant(variant).subject(progress);
    }

    private Selection selection() {
        return new Selection(
                settings.words("select_class"),
                settings.words("select_package"),
                settings.find("include_pattern").stream().map(Field::text).toList(),
                settings.words("include_tag"),
                settings.words("exclude_tag"));
    }

    private Subject subject(Progress progress) {
        Selection selection = selection();
        Jvm jvm = Jvm.of(variant.config());
        if (settings.find("maven").isPresent() == settings.find("class_path").isPresent()) {
            throw new BadInputException(settings.file(), "kind = junit needs either class_path or maven");
        }
        if (settings.find("maven").isPresent()) {
            return Builds.maven(resolve(settings.text("maven", "")), selection, jvm, variant.dataDir(), progress);
        }
        Suite suite = Suite.of(ClassPath.parse(settings.text("class_path", ""), this::resolve), variant.buildDir());
        return JunitSubject.discover(suite, selection, jvm, variant.dataDir(), progress);
    }

    /** A path may start with one of the variables that the variant's build command gets. */
    private Path resolve(String path) {
        return variant.config()
                .resolve(path.replace("$INSTALL", variant.installDir().toString())
                        .replace("$SOURCES", variant.sourceDir().toString()));
    }
}
