package dev.stackmark.recorder.intermodule.instrument;

import dev.stackmark.recorder.internal.bytecode.ClassFile;
import dev.stackmark.recorder.internal.bytecode.ClassFilter;
import dev.stackmark.recorder.internal.bytecode.ClassMarker;
import dev.stackmark.recorder.internal.bytecode.MalformedClassException;
import dev.stackmark.recorder.internal.bytecode.PairingChecker;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Adds marks and pops to compiled code, and checks them. A target is a class file, a jar, or a directory of either.
 */
public final class Instrumenter {
    /** Takes every class. */
    public static final Instrumenter ALL = new Instrumenter(List.of("*"), List.of());

    private final ClassFilter filter;

    /** Takes the classes whose names match one of the globs {@code includes} and none of {@code excludes}. */
    public Instrumenter(List<String> includes, List<String> excludes) {
        filter = new ClassFilter(includes, excludes);
    }

    /**
     * Instruments {@code target} in place. No file changes unless all can be read, and doing it again changes nothing.
     * The result runs with {@link RecorderJar#classPath()}, to which the manifest of a jar is made to point.
     */
    public Changes instrument(Path target) throws IOException {
        Marking marking = new Marking(target);
        for (Map.Entry<Target, Map<String, byte[]>> change : marking.replacements.entrySet()) {
            marking.warnings.addAll(replace(change.getKey(), change.getValue()));
        }
        return marking.changes();
    }

    /** What {@link #instrument} would do. */
    public Changes dryRun(Path target) throws IOException {
        return new Marking(target).changes();
    }

    /** Checks by control-flow analysis that each path from a mark, manual or not, reaches one matching pop. */
    public Pairing check(Path target) throws IOException {
        List<String> proven = new ArrayList<>();
        List<Pairing.Fault> faults = new ArrayList<>();
        PairingChecker.Listener listener = new PairingChecker.Listener() {
            @Override
            public void paired(String function) {
                proven.add(function);
            }

            @Override
            public void unpaired(String function, String file, int line, String problem) {
                faults.add(new Pairing.Fault(function, file, line, problem));
            }
        };
        forEachClass(target, (holder, location, file) -> PairingChecker.check(file, listener));
        return new Pairing(proven.size(), faults);
    }

    private interface ClassAction {
        void accept(Target holder, String location, ClassFile file) throws MalformedClassException;
    }

    private void forEachClass(Path target, ClassAction action) throws IOException {
        boolean found = false;
        for (Target holder : Target.under(target)) {
            for (Map.Entry<String, byte[]> entry : holder.classes().entrySet()) {
                found = true;
                try {
                    ClassFile file = new ClassFile(entry.getValue());
                    if (filter.accepts(file.name())) {
                        action.accept(holder, entry.getKey(), file);
                    }
                } catch (MalformedClassException e) {
                    throw new InvalidTargetException(entry.getKey(), String.valueOf(e.getMessage()), e);
                }
            }
        }
        if (!found) {
            throw new InvalidTargetException(target, "holds no class files", null);
        }
    }

    private static List<String> replace(Target holder, Map<String, byte[]> replacements) throws IOException {
        Path file = holder.file().toRealPath();
        Path draft = file.resolveSibling(file.getFileName() + ".tmp");
        try {
            Files.copy(file, draft, StandardCopyOption.COPY_ATTRIBUTES, StandardCopyOption.REPLACE_EXISTING);
            List<String> warnings = holder.write(replacements, draft);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            return warnings;
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** The instrumented classes of a target, in memory. */
    private final class Marking {
        final Map<Target, Map<String, byte[]>> replacements = new LinkedHashMap<>();
        final List<String> functions = new ArrayList<>();
        final List<String> warnings = new ArrayList<>();
        int classes;

        Marking(Path target) throws IOException {
            forEachClass(target, this::add);
        }

        private void add(Target holder, String location, ClassFile file) throws MalformedClassException {
            ClassMarker.Result result = ClassMarker.mark(file);
            classes++;
            functions.addAll(result.functions());
            warnings.addAll(result.warnings());
            if (!result.functions().isEmpty()) {
                replacements
                        .computeIfAbsent(holder, unused -> new LinkedHashMap<>())
                        .put(location, result.bytes());
            }
        }

        Changes changes() {
            return new Changes(classes, functions, warnings);
        }
    }
}
