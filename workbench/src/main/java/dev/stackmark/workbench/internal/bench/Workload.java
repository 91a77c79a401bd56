package dev.stackmark.workbench.internal.bench;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.records.intermodule.Messages;
import dev.stackmark.records.intermodule.text.AtomicFile;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** A Tcl script to time. It prints its result, so that subjects can be held against each other. */
record Workload(String name, Path script) {
    static final String PLAIN = "calls, loops, strings, regexps, dicts, sorting, methods, coroutines, parsing, scopes";
    static final String ON_TCLLIB = "snit, tree, json, yaml, markdown";
    static final List<String> BUNDLED = List.of((PLAIN + ", " + ON_TCLLIB).split(", ", -1));

    /** The bundled workload of that name, unpacked into a directory, or else the user's script. */
    static Workload of(String nameOrFile, Path scratch) {
        if (BUNDLED.contains(nameOrFile)) {
            return unpack(nameOrFile, scratch);
        }
        Path script = Path.of(nameOrFile);
        if (!Files.isRegularFile(script)) {
            throw new BadInputException("workload " + Messages.quote(nameOrFile) + " is neither a file nor one of "
                    + String.join(", ", BUNDLED));
        }
        return new Workload(String.valueOf(script.getFileName()), script.toAbsolutePath());
    }

    static Workload unpack(String name, Path scratch) {
        Path script = scratch.resolve(name + ".tcl");
        AtomicFile.writeBytes(script, out -> {
            try (InputStream in = Objects.requireNonNull(Workload.class.getResourceAsStream(name + ".tcl"))) {
                in.transferTo(out);
            }
        });
        return new Workload(name, script);
    }
}
