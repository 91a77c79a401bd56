package dev.stackmark.workbench.internal.record;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.drivers.intermodule.build.VariantBuilder;
import dev.stackmark.drivers.intermodule.record.RecordedRun;
import dev.stackmark.recorder.ExecutionMode;
import dev.stackmark.records.intermodule.workspace.Mode;
import dev.stackmark.records.intermodule.workspace.Variant;
import dev.stackmark.workbench.internal.console.JdkOption;
import dev.stackmark.workbench.internal.console.ProgressOption;
import dev.stackmark.workbench.internal.console.WorkOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code stackmark record}. */
@Command(
        name = "record",
        customSynopsis = {
            "stackmark record [OPTION...] VARIANT SCRIPT [-o LOG] [-- ARG...]",
            "       stackmark record [OPTION...] --include GLOB -o LOG -- JAVA_ARG..."
        },
        description = {
            "Log the stack that each function takes, in a Tcl script or any Java program.",
            "\"stackmark report frames LOG\" shows the log."
        },
        footer = "%nExample:%n  stackmark record baseline deep.tcl -o frames.log"
                + "%n  stackmark record --include 'demo.*' -o frames.log -- -cp app.jar demo.Main")
public final class RecordCommand implements Runnable {
    @Spec
    CommandSpec command = CommandSpec.create();

    @Parameters(hidden = true)
    List<String> words = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "LOG",
            description = "The frame log (default for a variant: work/data/VARIANT/frames.log).")
    @Nullable
    Path log;

    @Option(names = "--mode", paramLabel = "MODE", description = "int, c1 or c2 (default: the variant's, or int).")
    @Nullable
    ExecutionMode mode;

    @Option(names = "--stop-on", paramLabel = "FUNCTION", description = "Halt on entering it, and show both stacks.")
    @Nullable
    String stopOn;

    @Mixin
    final JdkOption jdk = new JdkOption();

    @Mixin
    final ClassOptions classes = new ClassOptions();

    @Mixin
    final WorkOption work = new WorkOption();

    @Mixin
    final ProgressOption display = new ProgressOption();

    @Override
    public void run() {
        if (!words.isEmpty() && words.equals(wordsAfterDashes())) {
            recordProgram();
        } else if (words.size() >= 2) {
            recordScript();
        } else {
            throw new BadInputException("give VARIANT SCRIPT, or --include GLOB -o LOG -- JAVA_ARG...");
        }
    }

    private List<String> wordsAfterDashes() {
        List<String> all = command.commandLine().getParseResult().originalArgs();
        return all.subList(all.indexOf("--") + 1, all.size());
    }

    private void recordProgram() {
        if (classes.includes.isEmpty() || log == null) {
            throw new BadInputException("a Java program needs both --include GLOB and -o LOG");
        }
        List<String> arguments = words.get(0).equals("java") ? words.subList(1, words.size()) : words;
        recordedRun(log, Mode.INT).program(jdk.java(), arguments, display.progress());
    }

    private void recordScript() {
        if (jdk.isGiven()) {
            throw new BadInputException("--jdk is for Java programs; a variant's JDK is set in its cdrive.cfg");
        }
        Variant variant = work.workspace().variant(words.get(0));
        Path script = Path.of(words.get(1));
        if (!Files.isRegularFile(script)) {
            throw new BadInputException(script, "no such file");
        }
        new VariantBuilder(display.progress()).buildStale(List.of(variant));
        Path target = log != null ? log : variant.dataDir().resolve("frames.log");
        recordedRun(target, variant.config().mode().orElse(Mode.INT))
                .script(variant, script, words.subList(2, words.size()), display.progress());
    }

    private RecordedRun recordedRun(Path target, Mode configured) {
        ExecutionMode usual = configured == Mode.ALL ? ExecutionMode.INT : ExecutionMode.valueOf(configured.name());
        return new RecordedRun(
                target, mode != null ? mode : usual, classes.includes, classes.excludes, Optional.ofNullable(stopOn));
    }
}
