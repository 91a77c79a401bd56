package dev.stackmark.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.drivers.RunFailedException;
import dev.stackmark.workbench.internal.bench.BenchCommand;
import dev.stackmark.workbench.internal.build.CompileCommand;
import dev.stackmark.workbench.internal.build.ConfigCommand;
import dev.stackmark.workbench.internal.build.FlagsCommand;
import dev.stackmark.workbench.internal.build.InitCommand;
import dev.stackmark.workbench.internal.build.TclshCommand;
import dev.stackmark.workbench.internal.console.ErrorReporter;
import dev.stackmark.workbench.internal.console.ExitStatus;
import dev.stackmark.workbench.internal.console.OutputGuard;
import dev.stackmark.workbench.internal.console.StandardOutput;
import dev.stackmark.workbench.internal.junit.JunitCommand;
import dev.stackmark.workbench.internal.record.InstrumentCommand;
import dev.stackmark.workbench.internal.record.RecordCommand;
import dev.stackmark.workbench.internal.report.CheckCommand;
import dev.stackmark.workbench.internal.report.CompareCommand;
import dev.stackmark.workbench.internal.report.ReportCommand;
import dev.stackmark.workbench.internal.sweep.MergeCommand;
import dev.stackmark.workbench.internal.sweep.SeriesCommand;
import dev.stackmark.workbench.internal.sweep.SweepBenchCommand;
import dev.stackmark.workbench.internal.sweep.SweepCommand;
import dev.stackmark.workbench.internal.watch.WatchCommand;
import java.io.BufferedWriter;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

/** The {@code stackmark} command. */
@Command(
        name = "stackmark",
        description = "Measures how much thread stack code needs, who spends it, and whether a build made it worse.",
        synopsisSubcommandLabel = "COMMAND",
        versionProvider = Stackmark.Version.class,
        footer = {
            "%nExit status: 0 done, 1 a check failed, 2 bad usage or input, 3 a build or run failed.",
            "%nExample:%n  stackmark demo"
        },
        subcommands = {
            DemoCommand.class,

            // Build
            InitCommand.class,
            CompileCommand.class,
            ConfigCommand.class,
            FlagsCommand.class,
            TclshCommand.class,
            BenchCommand.class,

            // Measure
            WatchCommand.class,
            SweepCommand.class,
            SeriesCommand.class,
            MergeCommand.class,
            SweepBenchCommand.class,

            // Record
            RecordCommand.class,
            InstrumentCommand.class,
            JunitCommand.class,

            // Report
            ReportCommand.class,
            CompareCommand.class,
            CheckCommand.class,

            // Help
            CompletionCommand.class,
            HelpCommand.class,
        })
public final class Stackmark implements Callable<Integer> {
    @Spec
    CommandSpec command = CommandSpec.create();

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    private Stackmark() {}

    public static void main(String[] args) {
        Locale.setDefault(Locale.ROOT);
        System.setProperty("java.awt.headless", "true");
        var out = new StandardOutput();
        PrintWriter err = utf8(System.err);
        int status = run(utf8(out), err, args);
        System.exit(out.failure()
                .map(e -> ErrorReporter.failure(RunFailedException.cannot("write the result", e), err))
                .orElse(status));
    }

    /** Runs a command line and returns its exit status. */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        try {
            return new CommandLine(new Stackmark())
                    .setOut(out)
                    .setErr(err)
                    .setExpandAtFiles(false)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setParameterExceptionHandler(ErrorReporter::usage)
                    .setExecutionExceptionHandler((problem, command, parsed) -> ErrorReporter.failure(problem, err))
                    .setExecutionStrategy(parsed -> execute(parsed, err))
                    .execute(LegacyNames.expand(args));
        } catch (VirtualMachineError | LinkageError e) {
            return ErrorReporter.failure(e, err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static int execute(CommandLine.ParseResult parsed, PrintWriter err) {
        try {
            OutputGuard.check(parsed);
        } catch (BadInputException | RunFailedException refusal) {
            return ErrorReporter.failure(refusal, err);
        }
        return new CommandLine.RunLast().execute(parsed);
    }

    /** With no command there is nothing to do but say what the commands are. */
    @Override
    public Integer call() {
        command.commandLine().usage(command.commandLine().getErr());
        return ExitStatus.BAD_INPUT;
    }

    private static PrintWriter utf8(OutputStream stream) {
        return new PrintWriter(new BufferedWriter(new OutputStreamWriter(stream, UTF_8)), true);
    }

    /** Reads the version from the jar's manifest. */
    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Stackmark.class.getPackage().getImplementationVersion();
            return new String[] {"stackmark " + Objects.requireNonNullElse(version, "(unpackaged)")};
        }
    }
}
