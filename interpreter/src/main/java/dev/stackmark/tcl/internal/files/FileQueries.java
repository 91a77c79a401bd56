package dev.stackmark.tcl.internal.files;

import dev.stackmark.tcl.internal.host.Errno;
import dev.stackmark.tcl.internal.runtime.Command;
import dev.stackmark.tcl.internal.runtime.CommandSet;
import dev.stackmark.tcl.internal.runtime.EngineTask;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.VariableRef;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The subcommands of {@code file} that ask about one file. */
final class FileQueries {
    /** The elements that {@code file stat} sets, each followed by the JDK's name for it. */
    private static final String[] FIELDS = {
        "dev",
        "dev",
        "ino",
        "ino",
        "nlink",
        "nlink",
        "uid",
        "uid",
        "gid",
        "gid",
        "size",
        "size",
        "atime",
        "lastAccessTime",
        "mtime",
        "lastModifiedTime",
        "ctime",
        "ctime",
        "mode",
        "mode"
    };

    /** A subcommand that fails if its file cannot be read. */
    private interface Query extends Command {
        EvalOutcome ask(Interp interp, Path path, Value[] args) throws IOException;

        @Override
        default EvalOutcome invoke(Interp interp, Value[] args) {
            try {
                return ask(interp, Locator.of(interp).path(args[1].toString()), args);
            } catch (IOException failure) {
                throw Errno.of(failure).error("could not read", args[1]);
            }
        }
    }

    private FileQueries() {}

    static void define(CommandSet commands) {
        test(commands, "exists", File::exists);
        test(commands, "isdirectory", File::isDirectory);
        test(commands, "isfile", File::isFile);
        test(commands, "readable", File::canRead);
        test(commands, "writable", File::canWrite);
        test(commands, "executable", File::canExecute);
        test(commands, "owned", FileQueries::isOwned);
        query(commands, "size", "name", (interp, path, args) -> Value.of(Files.size(path)));
        query(
                commands,
                "type",
                "name",
                (interp, path, args) -> Value.of(FileKind.of(path, LinkOption.NOFOLLOW_LINKS).word));
        query(commands, "atime", "name ?time?", (interp, path, args) -> time(path, args, "lastAccessTime", "access"));
        query(
                commands,
                "mtime",
                "name ?time?",
                (interp, path, args) -> time(path, args, "lastModifiedTime", "modification"));
        query(commands, "stat", "name varName", (interp, path, args) -> stat(interp, path, args[2]));
        query(
                commands,
                "lstat",
                "name varName",
                (interp, path, args) -> stat(interp, path, args[2], LinkOption.NOFOLLOW_LINKS));
    }

    private static void query(CommandSet commands, String name, String usage, Query query) {
        commands.define(name, usage, query);
    }

    private static void test(CommandSet commands, String name, Predicate<File> test) {
        commands.define(name, "name", (interp, args) -> {
            try {
                return Value.of(test.test(Locator.of(interp).file(args[1].toString())));
            } catch (TclException noSuchHome) {
                return Value.of(false);
            }
        });
    }

    private static boolean isOwned(File file) {
        try {
            return file.exists() && Files.getOwner(file.toPath()).getName().equals(System.getProperty("user.name"));
        } catch (IOException unreadable) {
            return false;
        }
    }

    private static Value time(Path path, Value[] args, String attribute, String description) throws IOException {
        Value time = toValue(Files.getAttribute(path, attribute));
        if (args.length == 2) {
            return time;
        }
        try {
            Files.setAttribute(path, attribute, FileTime.from(args[2].toLong(), TimeUnit.SECONDS));
        } catch (IOException failure) {
            throw Errno.of(failure).error("could not set " + description + " time for file", args[1]);
        }
        return toValue(Files.getAttribute(path, attribute));
    }

    private static Value toValue(@Nullable Object attribute) {
        return Value.of(
                attribute instanceof FileTime time
                        ? time.to(TimeUnit.SECONDS)
                        : ((Number) Objects.requireNonNull(attribute)).longValue());
    }

    private static EvalOutcome stat(Interp interp, Path path, Value arrayName, LinkOption... links) throws IOException {
        Map<String, Object> attributes = Files.readAttributes(
                path, "unix:dev,ino,nlink,uid,gid,size,lastAccessTime,lastModifiedTime,ctime,mode", links);
        VariableRef array = new VariableRef(interp.frame(), arrayName.toString(), null);
        EvalOutcome done = Value.empty();
        for (int i = 0; i < FIELDS.length; i += 2) {
            done = thenSet(done, array.element(FIELDS[i]), toValue(attributes.get(FIELDS[i + 1])));
        }
        done = thenSet(done, array.element("type"), Value.of(FileKind.of(path, links).word));
        return EngineTask.thenValue(done, ignored -> Value.empty());
    }

    private static EvalOutcome thenSet(EvalOutcome earlier, VariableRef element, Value value) {
        return EngineTask.thenValue(earlier, ignored -> element.write(value));
    }
}
