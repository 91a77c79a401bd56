package dev.stackmark.reports;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.drivers.Progress;
import dev.stackmark.recorder.intermodule.Glob;
import dev.stackmark.recorder.log.FrameLog;
import dev.stackmark.reports.internal.frames.FrameChanges;
import dev.stackmark.reports.internal.frames.FrameProfile;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;

/** A frame log, and the reports on it. */
public final class Frames {

    private final Path log;
    private final FrameProfile profile;

    /** Ready-made ignore lists, for code that is seldom the point of a report. */
    public enum Preset {
        REGEXP,
        FILESYSTEM;

        public List<String> globs() {
            return switch (this) {
                case REGEXP -> List.of("*.regexp.*", "*.regex.*");
                case FILESYSTEM ->
                    List.of(
                            "*.fs.*",
                            "*.file.*",
                            "*.files.*",
                            "*.filesystem.*",
                            "java.io.File*",
                            "java.io.*FileSystem*");
            };
        }
    }

    private Frames(Path log, FrameProfile profile) {
        this.log = log;
        this.profile = profile;
    }

    /**
     * Reads a log, warning of a truncated last line.
     *
     * @param ignored globs for the functions to leave out, which match with or without the parameter list
     */
    public static Frames read(Path log, List<String> ignored, Progress progress) {
        Glob glob = Glob.of(ignored);
        return new Frames(
                log,
                FrameProfile.read(log, name -> glob.matches(name) || glob.matches(withoutParameters(name)), progress));
    }

    private static String withoutParameters(String function) {
        int open = function.indexOf('(');
        return open < 0 ? function : function.substring(0, open);
    }

    /** The bytes, callers and callees of each function, and the deepest stack. */
    public Report report() {
        return new Report(profile.document());
    }

    /** The frames that grew, shrank, came and went since an earlier log. */
    public Report changesSince(Frames earlier) {
        return new Report(FrameChanges.document(earlier.profile, profile));
    }

    /** Writes the deepest stack as the folded stacks that flame-graph tools read, weighted in bytes. */
    public void writeFolded(Writer out) throws IOException {
        if (!profile.hasDeepestStack()) {
            throw new BadInputException(FrameLog.deepestFile(log), "is missing or empty, so there is no stack to fold");
        }
        profile.writeFolded(out);
    }
}
