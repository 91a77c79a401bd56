package demo;

import dev.stackmark.recorder.Measurement;
import dev.stackmark.recorder.StackMeter;
import dev.stackmark.recorder.Task;
import java.util.concurrent.locks.ReentrantLock;

/** Prints what the meter finds, as properties. */
public class Metered {
    static int zero;

    static void f(int n) {
        if (n > 0) f(n - 1);
    }

    static void swallow(int n) {
        try {
            f(n);
        } catch (StackOverflowError ignored) {
        }
    }

    static void swallowThenTrap(int n) {
        swallow(n);
        try {
            zero = 1 / zero;
        } catch (ArithmeticException ignored) {
        }
    }

    /** A lock that overflows may finish in the JVM's reserved zone, and the error comes later. */
    static void lockAll(ReentrantLock lock) {
        lock.lock();
        lockAll(lock);
    }

    static void swallowInLock() {
        try {
            lockAll(new ReentrantLock());
        } catch (StackOverflowError ignored) {
        }
    }

    /** The argument is the size of the calling thread, in MiB. */
    public static void main(String[] args) {
        new Thread(null, Metered::report, "caller", Long.parseLong(args[0]) << 20).start();
    }

    static void report() {
        StackMeter meter = StackMeter.open(1 << 20);
        f(5000); // A thread that has been deeper before.
        System.out.println("technique=" + meter.technique());
        System.out.println("overhead=" + meter.overheadBytes());
        for (int depth : new int[] {0, 10, 1000, 2000}) {
            Task task = () -> f(depth);
            long peak = warmPeak(meter, task);
            Measurement again = meter.measure(task, peak);
            long crashKb = again.crashKb();
            System.out.println("peak." + depth + "=" + peak);
            System.out.println("repeats." + depth + "=" + (again.exact() && again.peakBytes() == peak));
            System.out.println("overflows." + depth + "=" + overflows(meter, task, peak, peak - 1, (crashKb + 1) * 1024, crashKb * 1024));
        }
        long here = remaining(meter, 0);
        long below = remaining(meter, 10);
        System.out.println("tenLevels=" + (here - below));
        Task swallowing = () -> swallow(500);
        long peak = warmPeak(meter, swallowing);
        System.out.println("swallowed=" + overflows(meter, swallowing, peak, 4096));
        Task trapping = () -> swallowThenTrap(500);
        System.out.println("hidden=" + overflows(meter, trapping, warmPeak(meter, trapping), 32 * 1024));
        Task endless = () -> swallowThenTrap(Integer.MAX_VALUE);
        System.out.println("hiddenUnbounded=" + meter.measure(endless, 1 << 20).outcome().overflowed());
        new ReentrantLock().lock();
        meter.run(64 * 1024, Metered::swallowInLock);
        System.out.println("inLock=" + overflows(meter, Metered::swallowInLock, 8000, 8016, 8032, 8048));
        System.out.println("unbounded=" + meter.measure(() -> f(Integer.MAX_VALUE), 0).outcome().overflowed());
    }

    static long remaining(StackMeter meter, int levels) {
        return levels == 0 ? meter.remainingBytes() : remaining(meter, levels - 1);
    }

    static long warmPeak(StackMeter meter, Task task) {
        return meter.measure(task, meter.measure(task, 0).peakBytes()).peakBytes();
    }

    static String overflows(StackMeter meter, Task task, long... budgets) {
        StringBuilder verdicts = new StringBuilder();
        for (long budget : budgets) {
            verdicts.append(meter.run(budget, task).overflowed() ? "overflow " : "pass ");
        }
        return verdicts.toString().trim();
    }
}
