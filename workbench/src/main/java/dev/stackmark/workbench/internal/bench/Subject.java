package dev.stackmark.workbench.internal.bench;

import dev.stackmark.drivers.internal.process.Programs;
import dev.stackmark.drivers.internal.workspace.Variant;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** An interpreter to time: a variant, or a program on the {@code PATH}. */
record Subject(String name, Path executable, Optional<Variant> variant) {
    static Subject of(Variant variant) {
        return new Subject(variant.name(), variant.tclsh(), Optional.of(variant));
    }

    /** Those of C Tcl and Jim that are installed. */
    static List<Subject> others() {
        return Stream.concat(installed("tclsh", "tclsh8.6", "tclsh"), installed("jimsh", "jimsh"))
                .toList();
    }

    private static Stream<Subject> installed(String name, String... programs) {
        return Stream.of(programs)
                .flatMap(program -> Programs.find(program).stream())
                .limit(1)
                .map(file -> new Subject(name, file, Optional.empty()));
    }
}
