package dev.stackmark.records.intermodule.workspace;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.stackmark.drivers.Progress;
import dev.stackmark.drivers.RunFailedException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;

/**
 * Lets one job at a time change a workspace. Others wait their turn; a thread that holds the lock may take it again.
 * The operating system releases it when a process dies, so it is never left stale.
 */
public final class WorkspaceLock {
    /** File locks belong to the process, so its threads take turns here first. */
    private static final Map<Path, ReentrantLock> TURNS = new ConcurrentHashMap<>();

    private WorkspaceLock() {}

    public static void run(Workspace workspace, Progress progress, Runnable job) {
        call(workspace, progress, () -> {
            job.run();
            return true;
        });
    }

    public static <T> T call(Workspace workspace, Progress progress, Supplier<T> job) {
        try {
            if (!Files.isDirectory(workspace.root())) {
                Files.createDirectories(workspace.root());
            }
            Path root = workspace.root().toRealPath();
            ReentrantLock turn = TURNS.computeIfAbsent(root, key -> new ReentrantLock());
            turn.lock();
            try {
                return turn.getHoldCount() > 1 ? job.get() : withFileLock(root, progress, job);
            } finally {
                turn.unlock();
            }
        } catch (IOException e) {
            throw RunFailedException.cannot("lock " + workspace.root(), e);
        }
    }

    private static <T> T withFileLock(Path root, Progress progress, Supplier<T> job) throws IOException {
        try (FileChannel file = FileChannel.open(root.resolve(".lock"), CREATE, WRITE)) {
            if (file.tryLock() == null) {
                progress.note("waiting for another stackmark to finish in " + root);
                file.lock();
            }
            return job.get();
        }
    }
}
