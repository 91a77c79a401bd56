package dev.stackmark.workbench;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** What one run of the command line, in this JVM, printed and returned. */
public record Cli(int status, String out, String err) {
    /** Runs {@code stackmark} with these arguments, each as its {@code toString}. */
    public static Cli run(Object... args) {
        var out = new StringWriter();
        var err = new StringWriter();
        String[] words = Arrays.stream(args).map(Object::toString).toArray(String[]::new);
        int status = Stackmark.run(new PrintWriter(out), new PrintWriter(err), words);
        return new Cli(status, out.toString(), err.toString());
    }
}
