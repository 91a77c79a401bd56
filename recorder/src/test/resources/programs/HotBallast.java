package demo;

import dev.stackmark.recorder.StackMeter;
import dev.stackmark.recorder.Task;
import java.util.LinkedHashSet;
import java.util.Set;

/** Measures one task until the JIT would take the ballast, and prints each distinct result. */
public class HotBallast implements Task {
    static void f(int n) {
        if (n > 0) f(n - 1);
    }

    @Override
    public void run() {
        f(100);
    }

    public static void main(String[] args) {
        StackMeter meter = StackMeter.open(1 << 20);
        Task task = new HotBallast();
        meter.measure(task, 0);
        Set<String> results = new LinkedHashSet<>();
        for (int i = 0; i < 400; i++) {
            long peak = meter.measure(task, 0).peakBytes();
            results.add(peak + " " + meter.run(peak - 1, task).overflowed() + " " + meter.run(peak, task).overflowed());
        }
        results.forEach(System.out::println);
    }
}
