package dev.stackmark.workbench.internal.console;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.drivers.RunFailedException;
import dev.stackmark.records.intermodule.Messages;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Turns whatever went wrong into a message and an exit status. STACKMARK_DEBUG=1 adds the Java stack trace. */
public final class ErrorReporter {
    private ErrorReporter() {}

    /** Reports a command line that could not be parsed. */
    public static int usage(ParameterException problem, String[] args) {
        return print(
                problem.getCommandLine().getErr(), UsageHints.explain(problem, List.of(args)), ExitStatus.BAD_INPUT);
    }

    /** Reports what a command threw. */
    public static int failure(Throwable problem, PrintWriter err) {
        Throwable cause = problem.getCause();
        if (cause != null && isWrapper(problem)) {
            return failure(cause, err);
        }
        if (System.getenv("STACKMARK_DEBUG") != null) {
            problem.printStackTrace(err);
        }
        boolean badInput = problem instanceof BadInputException
                || problem instanceof NoSuchFileException
                || problem instanceof InvalidPathException;
        return print(err, describe(problem), badInput ? ExitStatus.BAD_INPUT : ExitStatus.RUN_FAILED);
    }

    private static boolean isWrapper(Throwable problem) {
        return problem instanceof UncheckedIOException
                || problem instanceof ExecutionException
                || problem instanceof CompletionException
                || problem instanceof CommandLine.ExecutionException;
    }

    private static String describe(Throwable problem) {
        if (problem instanceof BadInputException
                || problem instanceof RunFailedException
                || problem instanceof InvalidPathException) {
            return String.valueOf(problem.getMessage());
        }
        if (problem instanceof IOException io) {
            return (io instanceof FileSystemException known ? known.getFile() + ": " : "") + Messages.reason(io);
        }
        if (problem instanceof OutOfMemoryError) {
            return "out of memory; allow more with STACKMARK_OPTS=-Xmx4g";
        }
        return "internal error: " + problem + " (STACKMARK_DEBUG=1 shows where)";
    }

    private static int print(PrintWriter err, String message, int status) {
        err.println(Terminal.standardError().red("stackmark:") + " " + message);
        err.flush();
        return status;
    }
}
