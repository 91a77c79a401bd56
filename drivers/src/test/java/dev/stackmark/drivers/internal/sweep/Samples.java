package dev.stackmark.drivers.internal.sweep;

import dev.stackmark.recorder.Task;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** Files of tests, well and badly behaved, for the engine to sweep. They run in workers only. */
final class Samples {
    /** Names a file in which tests note the processes that they start, and their own. */
    static final String PID_FILE = "samples.pids";

    record Case(String name, Task code) {}

    private static int runs;
    private static int prepared;

    private Samples() {}

    static List<Case> named(String file) {
        return switch (file) {
            case "depths" -> List.of(depth(1), depth(100), depth(1100), depth(2100));
            case "shallow" -> List.of(depth(20), depth(20), new Case("=odd, \"name\"\n|", () -> recurse(5)));
            case "many" -> Collections.nCopies(150, depth(300));
            case "chained" -> chained();
            case "fatal" -> fatal();
            case "unruly" -> unruly();
            case "loading" -> List.of(new Case("loads a class", () -> recurse(Deep.VALUE)));
            case "endless" ->
                List.of(
                        new Case("starts a process", () -> notePids(startSleeper())),
                        new Case("sleeps", () -> Thread.sleep(Long.MAX_VALUE)));
            default -> throw new IllegalArgumentException("there is no sample " + file);
        };
    }

    static int recurse(int depth) {
        return depth == 0 ? 0 : recurse(depth - 1) + 1;
    }

    private static Case depth(int depth) {
        return new Case("depth " + depth, () -> recurse(depth));
    }

    /** Each test needs the one before it to have finished, so an overflow fails all that follow. */
    private static List<Case> chained() {
        prepared = 0;
        List<Case> cases = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            int link = i;
            cases.add(new Case("link " + link, () -> {
                if (prepared != link) {
                    throw new IllegalStateException("not prepared");
                }
                recurse(400);
                prepared++;
            }));
        }
        return cases;
    }

    private static List<Case> fatal() {
        return List.of(
                depth(1),
                new Case("exits", () -> System.exit(7)),
                new Case(
                        "is killed",
                        () -> new ProcessBuilder("sh", "-c", "kill -9 $PPID")
                                .start()
                                .waitFor()),
                new Case("exhausts the heap", Samples::hoard),
                new Case("floods for ever", Samples::flood),
                depth(2));
    }

    private static List<Case> unruly() {
        return List.of(
                new Case("fails", () -> Integer.parseInt("x")),
                new Case("recurses for ever", () -> recurse(-1)),
                new Case("catches the overflow", Samples::catchOverflow),
                new Case("poisons a class", Samples::poison),
                new Case("needs that class", () -> recurse(Deep.VALUE)),
                new Case("grows", () -> recurse(100 * ++runs)),
                new Case("reads input", System.in::readAllBytes),
                new Case("floods", () -> System.out.write(new byte[1 << 20])),
                new Case("leaves a thread", () -> new Thread(Samples::sleep).start()),
                new Case("leaves a process", () -> notePids(startSleeper())),
                new Case("interrupts itself", () -> Thread.currentThread().interrupt()));
    }

    private static void hoard() {
        List<long[]> hoard = new ArrayList<>();
        while (hoard.size() < Integer.MAX_VALUE) {
            hoard.add(new long[1 << 20]);
        }
    }

    private static void flood() throws InterruptedException {
        while (!System.out.checkError()) {
            System.out.println("x".repeat(10_000));
            Thread.sleep(1);
        }
    }

    private static void catchOverflow() {
        try {
            recurse(-1);
        } catch (StackOverflowError expected) {
            // That is the point.
        }
    }

    /** Initializes {@link Deep} with too little stack left. */
    @SuppressWarnings("InfiniteRecursion") // It stops at the overflow.
    private static void poison() {
        try {
            poison();
        } catch (StackOverflowError bottom) {
            recurse(Deep.VALUE);
        }
    }

    private static void sleep() {
        while (true) {
            LockSupport.park();
        }
    }

    /** The shell exits at once, so that the sleeper is nobody's descendant. */
    private static String startSleeper() throws IOException {
        Process shell = new ProcessBuilder("sh", "-c", "sleep 600 >/dev/null 2>&1 & echo $!").start();
        return shell.inputReader().readLine();
    }

    private static void notePids(String child) throws IOException {
        List<String> pids =
                List.of(child, String.valueOf(ProcessHandle.current().pid()));
        Files.write(Path.of(System.getProperty(PID_FILE)), pids, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }

    private static final class Deep {
        static final int VALUE = recurse(1000) / 1000;
    }
}
