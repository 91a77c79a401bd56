package dev.stackmark.tcl.internal.process;

import dev.stackmark.tcl.internal.files.Locator;
import dev.stackmark.tcl.internal.flags.Flags;
import dev.stackmark.tcl.internal.host.Environment;
import dev.stackmark.tcl.internal.host.Errno;
import dev.stackmark.tcl.internal.runtime.Interp;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Prepares one command of a pipeline, with the interpreter's directory and environment in place of the JVM's. */
final class Launcher {
    private static final String DEFAULT_PATH = "/bin:/usr/bin";

    private Launcher() {}

    static ProcessBuilder prepare(Interp interp, List<String> words) {
        Map<String, String> variables = Environment.of(interp).variables();
        String directory = Flags.TCL_NO_FILESYSTEM
                ? System.getProperty("user.dir")
                : Locator.of(interp).directory();
        List<String> command = new ArrayList<>();
        for (String word : words) {
            command.add(untilNul(word));
        }
        String program =
                Flags.TCL_NO_FILESYSTEM ? command.get(0) : Locator.of(interp).expand(command.get(0));
        String path = variables.getOrDefault("PATH", DEFAULT_PATH);
        String found = find(program, program.contains("/") ? "" : path, directory);
        // Java searches its own PATH, but a program that it finds there keeps its short name, as in C Tcl.
        command.set(0, program.contains("/") || path.equals(System.getenv("PATH")) ? program : found);
        ProcessBuilder builder = new ProcessBuilder(command).directory(new File(directory));
        update(builder.environment(), variables);
        return builder;
    }

    private static String find(String program, String path, String directory) {
        Errno cause = Errno.ENOENT;
        for (String place : path.split(":", -1)) {
            String name = place.isEmpty() ? program : place + "/" + program;
            File file = name.startsWith("/") ? new File(name) : new File(directory, name);
            if (file.isFile() && file.canExecute()) {
                return file.getPath();
            }
            cause = file.exists() && !program.isEmpty() ? Errno.EACCES : cause;
        }
        throw cause.error("couldn't execute", program);
    }

    /** Touches only what has changed, so that bytes which Java cannot decode pass through unharmed. */
    private static void update(Map<String, String> inherited, Map<String, String> wanted) {
        inherited.keySet().removeIf(name -> !wanted.containsKey(name));
        wanted.forEach((name, value) -> {
            if (!value.equals(System.getenv().get(untilNul(name))) && name.indexOf('=') < 0) {
                inherited.put(untilNul(name), untilNul(value));
            }
        });
    }

    private static String untilNul(String text) {
        int nul = text.indexOf(0);
        return nul < 0 ? text : text.substring(0, nul);
    }
}
