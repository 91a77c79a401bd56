package dev.stackmark.recorder.internal.bytecode;

import dev.stackmark.recorder.StackRecorder;
import dev.stackmark.recorder.intermodule.Glob;
import java.util.List;

/** Chooses the classes to instrument. A pattern that matches a class also matches the classes nested in it. */
public final class ClassFilter {
    private static final String RECORDER = StackRecorder.class.getPackageName() + '.';

    private final Glob include;
    private final Glob exclude;

    public ClassFilter(List<String> includes, List<String> excludes) {
        include = dotted(includes);
        exclude = dotted(excludes);
    }

    /** Takes a binary name, such as {@code demo.Tree$Node}. The recorder itself is never chosen. */
    public boolean accepts(String className) {
        return !className.startsWith(RECORDER) && matches(include, className) && !matches(exclude, className);
    }

    private static Glob dotted(List<String> globs) {
        return Glob.of(globs.stream().map(glob -> glob.replace('/', '.')).toList());
    }

    private static boolean matches(Glob glob, String className) {
        int nesting = className.lastIndexOf('$');
        return glob.matches(className) || (nesting > 0 && matches(glob, className.substring(0, nesting)));
    }
}
