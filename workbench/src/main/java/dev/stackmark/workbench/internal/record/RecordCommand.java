package dev.stackmark.workbench.internal.record;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.drivers.intermodule.build.VariantBuilder;
import dev.stackmark.drivers.intermodule.record.NativeRecording;
import dev.stackmark.drivers.intermodule.record.RecordedRun;
import dev.stackmark.recorder.ExecutionMode;
import dev.stackmark.records.intermodule.Messages;
import dev.stackmark.records.intermodule.workspace.Kind;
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
            "       stackmark record [OPTION...] --include GLOB -o LOG -- JAVA_ARG...",
            "       stackmark record -o LOG -- PROGRAM [ARG...]"
        },
        description = {
            "Log the stack that each function takes, in a Tcl script, any Java program,",
            "or a native program that was compiled with -finstrument-functions.",
            "\"stackmark report frames LOG\" shows the log."
        },
        footer = "%nExample:%n  stackmark record baseline deep.tcl -o frames.log"
                + "%n  stackmark record --include 'demo.*' -o frames.log -- -cp app.jar demo.Main"
                + "%n  stackmark record -o frames.log -- ./parser deep.json")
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

    @Option(
            names = "--hooks",
            paramLabel = "FILE",
            description = "Only write the C file to link into a static or musl program.")
    @Nullable
    Path hooks;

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
        if (hooks != null) {
            writeHooks(hooks);
        } else if (!words.isEmpty() && words.equals(wordsAfterDashes())) {
            recordProgram();
        } else if (words.size() >= 2) {
            recordScript();
        } else {
            throw new BadInputException(
                    "give VARIANT SCRIPT, or --include GLOB -o LOG -- JAVA_ARG..., or -o LOG -- PROGRAM");
        }
    }

    private List<String> wordsAfterDashes() {
        List<String> all = command.commandLine().getParseResult().originalArgs();
        return all.subList(all.indexOf("--") + 1, all.size());
    }

    private void writeHooks(Path file) {
        if (!words.isEmpty()) {
            throw new BadInputException("--hooks only writes a file; record the program when it is linked with that");
        }
        NativeRecording.writeHooks(file);
    }

    private void recordProgram() {
        String first = words.get(0);
        if (!classes.includes.isEmpty() || first.matches("[-@].*|(.*/)?java|.*\\.java")) {
            recordJava();
        } else if (!NativeRecording.isProgram(first)) {
            throw new BadInputException("cannot run " + Messages.quote(first)
                    + ": no such program; a Java program needs both --include GLOB and -o LOG");
        } else if (log == null) {
            throw new BadInputException("a native program needs -o LOG");
        } else {
            nativeRecording(log).program(words);
        }
    }

    private void recordJava() {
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
        Path target = log != null ? log : variant.dataDir().resolve("frames.log");
        if (variant.config().kind() == Kind.COMMAND) {
            NativeRecording recording = nativeRecording(target);
            new VariantBuilder(display.progress()).buildStale(List.of(variant));
            recording.test(variant, words.get(1), words.subList(2, words.size()));
            return;
        }
        Path script = Path.of(words.get(1));
        if (!Files.isRegularFile(script)) {
            throw new BadInputException(script, "no such file");
        }
        new VariantBuilder(display.progress()).buildStale(List.of(variant));
        recordedRun(target, variant.config().mode().orElse(Mode.INT))
                .script(variant, script, words.subList(2, words.size()), display.progress());
    }

    private NativeRecording nativeRecording(Path target) {
        if (mode != null
                || stopOn != null
                || jdk.isGiven()
                || !classes.includes.isEmpty()
                || !classes.excludes.isEmpty()) {
            throw new BadInputException("--mode, --stop-on, --jdk, --include and --exclude are not for native programs;"
                    + " the compiler's -finstrument-functions-exclude-file-list leaves code out");
        }
        return new NativeRecording(target, display.progress());
    }

    private RecordedRun recordedRun(Path target, Mode configured) {
        ExecutionMode usual = configured == Mode.ALL ? ExecutionMode.INT : ExecutionMode.valueOf(configured.name());
        return new RecordedRun(
                target, mode != null ? mode : usual, classes.includes, classes.excludes, Optional.ofNullable(stopOn));
    }
}
