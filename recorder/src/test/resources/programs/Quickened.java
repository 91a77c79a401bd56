package demo;

import dev.stackmark.recorder.Measurement;
import dev.stackmark.recorder.StackMeter;
import dev.stackmark.recorder.Task;
import dev.stackmark.recorder.intermodule.WorkerJvm;

/** Prints what one task needs and what it reads on budgets, before and after the interpreter is quickened. */
public class Quickened implements Task {
    static void f(int n) {
        if (n > 0) f(n - 1);
    }

    @Override
    public void run() {
        f(1000);
    }

    static String figures() {
        StackMeter meter = StackMeter.open(1 << 20);
        Task task = new Quickened();
        long peak = meter.measure(task, meter.measure(task, 0).peakBytes()).peakBytes();
        Measurement exact = meter.measureOn(peak, task);
        return "%d %d %d %b %b %d".formatted(
                peak,
                meter.measureOn(3 * peak, task).peakBytes(),
                exact.peakBytes(),
                exact.outcome().overflowed(),
                meter.measureOn(peak - 16, task).outcome().overflowed(),
                meter.overheadBytes());
    }

    public static void main(String[] args) {
        System.out.println(figures());
        System.out.println(WorkerJvm.quickenInterpreter());
        System.out.println(figures());
    }
}
