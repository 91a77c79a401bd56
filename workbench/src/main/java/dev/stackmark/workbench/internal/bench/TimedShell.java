package dev.stackmark.workbench.internal.bench;

import dev.stackmark.drivers.intermodule.Programs;
import dev.stackmark.records.intermodule.workspace.Variant;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** An interpreter to time: a variant, or a program on the {@code PATH}. */
record TimedShell(String name, Path executable, Optional<Variant> variant) {
    static TimedShell of(Variant variant) {
        return new TimedShell(variant.name(), variant.tclsh(), Optional.of(variant));
    }

    /** Those of C Tcl and Jim that are installed. */
    static List<TimedShell> others() {
        return Stream.concat(tclsh().stream(), installed("jimsh", "jimsh")).toList();
    }

    static Optional<TimedShell> tclsh() {
        return installed("tclsh", "tclsh8.6", "tclsh").findFirst();
    }

    private static Stream<TimedShell> installed(String name, String... programs) {
        return Stream.of(programs)
                .flatMap(program -> Programs.find(program).stream())
                .limit(1)
                .map(file -> new TimedShell(name, file, Optional.empty()));
    }
}
