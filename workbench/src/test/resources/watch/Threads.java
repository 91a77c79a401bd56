package demo;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.locks.LockSupport;

/** Programs to watch, chosen by the first argument. */
public class Threads {
    /** 96 bytes a level when it is interpreted. */
    static int down(int n) {
        return n == 0 ? 0 : down(n - 1) + 1;
    }

    public static void main(String[] args) throws Exception {
        switch (args[0]) {
            case "pairs" -> pairs();
            case "serve" -> {
                pairs();
                daemon("busy", () -> {
                    down(2000);
                    while (true) {
                        Thread.onSpinWait();
                    }
                });
                Thread.sleep(200);
                Files.createFile(Path.of(args[1]));
                Thread.sleep(120_000);
            }
            case "regex" -> {
                for (int i = 0; i < 3; i++) {
                    join(new Thread(Threads::match, "handler-" + i));
                }
                join(new Thread(null, () -> down(100), "sized", 4 << 20));
            }
            case "crowd" -> {
                for (int i = 0; i < 5000; i++) {
                    int levels = i == 1234 ? 3000 : 1;
                    join(new Thread(() -> down(levels), "short-" + i));
                }
            }
            case "parent" -> System.exit(new ProcessBuilder(args[1], "-Xint", "-cp", System.getProperty("java.class.path"), "demo.Threads$Child")
                    .inheritIO().start().waitFor());
            case "echo" -> {
                System.in.transferTo(System.out);
                System.out.flush();
                Runtime.getRuntime().halt(7);
            }
            default -> throw new IllegalArgumentException(args[0]);
        }
    }

    private static void match() {
        try {
            "xy".repeat(400).matches("(x|y)*");
        } catch (StackOverflowError swallowed) {
            // As a server does, which answers 500.
        }
    }

    private static void pairs() throws InterruptedException {
        for (String size : new String[] {"small", "large"}) {
            int levels = size.equals("small") ? 1000 : 4000;
            join(new Thread(() -> down(levels), "ended-" + size));
            var done = new CountDownLatch(1);
            daemon("live-" + size, () -> {
                down(levels);
                done.countDown();
                while (true) {
                    LockSupport.park();
                }
            });
            done.await();
        }
    }

    private static void daemon(String name, Runnable work) {
        var thread = new Thread(work, name);
        thread.setDaemon(true);
        thread.start();
    }

    private static void join(Thread thread) throws InterruptedException {
        thread.start();
        thread.join();
    }

    public static class Child {
        public static void main(String[] args) {
            down(2000);
        }
    }
}
