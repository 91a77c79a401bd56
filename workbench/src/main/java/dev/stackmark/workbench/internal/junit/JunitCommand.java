package dev.stackmark.workbench.internal.junit;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.drivers.intermodule.options.Selection;
import dev.stackmark.drivers.intermodule.options.SweepOptions;
import dev.stackmark.drivers.intermodule.sweep.JunitSweep;
import dev.stackmark.drivers.usage.SweepFiles;
import dev.stackmark.drivers.usage.SweepResult;
import dev.stackmark.workbench.internal.console.JdkOption;
import dev.stackmark.workbench.internal.console.WorkspaceCommand;
import dev.stackmark.workbench.internal.sweep.SweepSummary;
import dev.stackmark.workbench.internal.sweep.SweepingOptions;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Stack;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** {@code stackmark junit}. */
@Command(
        name = "junit",
        description = {
            "Measure the stack that each of your JUnit tests needs, into DIR/stack.usage.",
            "Jupiter and JUnit 4 tests are swept as they are. JUnit itself may be left off the class path."
        },
        footer = "%nExample:%n  stackmark junit --maven . --out target/stack"
                + "%n  stackmark junit --out target/stack -- mvn -pl web -am -Pci test"
                + "%n  stackmark junit --class-path 'classes:lib/*' --select-class demo.TreeTest --out stack")
public final class JunitCommand extends WorkspaceCommand implements Runnable {
    @Option(
            names = {"--class-path", "--classpath", "-cp"},
            paramLabel = "CP",
            description = "The tests and all that they need.")
    List<String> classPath = new ArrayList<>();

    @Option(
            names = "--maven",
            paramLabel = "DIR",
            description = "Sweep the tests that mvn test runs in this project, as it runs them.")
    @Nullable
    Path maven;

    @Parameters(
            paramLabel = "COMMAND",
            description = "After --: any build command, such as gradle test, whose tests to sweep.")
    List<String> command = new ArrayList<>();

    @Option(names = "--out", paramLabel = "DIR", description = "Where the results go (default: work/data/junit).")
    @Nullable
    Path out;

    @Option(
            names = "--select-class",
            paramLabel = "CLASS",
            description = "Sweep this class (default: all that are found).")
    List<String> classes = new ArrayList<>();

    @Option(names = "--select-package", paramLabel = "PACKAGE", description = "Sweep this package and those in it.")
    List<String> packages = new ArrayList<>();

    @Option(
            names = {"--include-pattern", "--include-classname"},
            paramLabel = "REGEX",
            description = "Of the classes that are found, take those whose full name matches.")
    List<String> patterns = new ArrayList<>();

    @Option(
            names = "--include-tag",
            paramLabel = "TAG",
            description = "Take only tests that match this tag expression.")
    List<String> includeTags = new ArrayList<>();

    @Option(
            names = "--exclude-tag",
            paramLabel = "TAG",
            description = "Leave out tests that match this tag expression.")
    List<String> excludeTags = new ArrayList<>();

    @Option(
            names = "--jvm-option",
            parameterConsumer = NextWord.class,
            paramLabel = "OPTION",
            description = "An option for the tests' JVM, such as -Xmx4g.")
    List<String> jvmOptions = new ArrayList<>();

    @Mixin
    final JdkOption jdk = new JdkOption();

    @Mixin
    final SweepingOptions sweeping = new SweepingOptions();

    /** Picocli would take {@code -javaagent:x.jar} for our own {@code -j}. */
    static final class NextWord implements IParameterConsumer {
        @Override
        public void consumeParameters(Stack<String> words, ArgSpec option, CommandSpec command) {
            if (words.isEmpty()) {
                throw new ParameterException(
                        command.commandLine(), "Missing required parameter for option '--jvm-option' (OPTION)");
            }
            option.<List<String>>getValue().add(words.pop());
        }
    }

    @Override
    public void run() {
        Path results = out != null ? out : work.workspace().data().resolve("junit");
        if (Files.exists(results) && !Files.isDirectory(results)) {
            throw new BadInputException(results, "is not a directory");
        }
        SweepOptions options = sweeping.options(Optional.empty());
        var selection = new Selection(classes, packages, patterns, includeTags, excludeTags);
        if (Stream.of(!classPath.isEmpty(), maven != null, !command.isEmpty())
                        .filter(given -> given)
                        .count()
                != 1) {
            throw new BadInputException("give either --class-path or --maven, or -- and a command that runs the tests");
        }
        var sweep = new JunitSweep(selection, jdk.java(), jvmOptions, options, results, display.progress());
        SweepResult result;
        if (maven != null) {
            result = sweep.ofMavenProject(maven);
        } else {
            result = command.isEmpty()
                    ? sweep.ofClassPath(String.join(File.pathSeparator, classPath))
                    : sweep.ofCommand(command);
        }
        output.print(SweepSummary.of("junit", result, results.resolve(SweepFiles.USAGE)));
    }
}
