package dev.stackmark.workbench.internal.build;

import dev.stackmark.drivers.BadInputException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The help for {@code stackmark tclsh}. The start script runs the interpreter itself, without loading any of this. */
@Command(
        name = "tclsh",
        customSynopsis = "stackmark tclsh [SCRIPT [ARG...]]",
        description = {
            "Run the bundled Tcl interpreter, with every feature and stack reduction.",
            "TCLSH_JAVA_OPTS gives it JVM options."
        },
        footer = "%nExample:%n  echo 'puts [expr {2 ** 100}]' | stackmark tclsh")
public final class TclshCommand implements Runnable {
    @Parameters(paramLabel = "SCRIPT [ARG...]", description = "A script and its arguments (default: standard input).")
    List<String> arguments = new ArrayList<>();

    @Override
    public void run() {
        throw new BadInputException("tclsh runs only through the stackmark start script");
    }
}
