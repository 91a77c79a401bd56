package dev.stackmark.workbench.internal.bench;

import dev.stackmark.drivers.Progress;
import dev.stackmark.drivers.RunFailedException;
import dev.stackmark.drivers.speed.Timing;
import dev.stackmark.drivers.speed.Timing.Method;
import dev.stackmark.records.intermodule.Messages;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One sitting of benchmarks. Only a subject that printed the right result for a workload is timed on it. */
final class Bench {
    private final List<TimedShell> subjects;
    private final ProcessTimer processes;
    private final Progress progress;
    private final List<Timing> timings = new ArrayList<>();
    private boolean outputsMatch = true;

    /** The first subject that can run a workload gives the right result. */
    Bench(List<TimedShell> subjects, ProcessTimer processes, Progress progress) {
        this.subjects = subjects;
        this.processes = processes;
        this.progress = progress;
    }

    List<Timing> timings() {
        return timings;
    }

    /** Whether no variant printed a wrong result. */
    boolean outputsMatch() {
        return outputsMatch;
    }

    /** Runs each subject once, untimed, which also fills the file cache, and returns those that got it right. */
    List<TimedShell> qualify(Workload workload) {
        Map<TimedShell, String> outputs = new LinkedHashMap<>();
        for (TimedShell subject : subjects) {
            try {
                outputs.put(subject, processes.run(subject, workload).output());
            } catch (RunFailedException e) {
                String problem = subject.name() + " cannot run " + workload.name() + ": " + e.getMessage();
                subject.variant().ifPresentOrElse(ours -> progress.warn(problem), () -> progress.note(problem));
            }
        }
        List<TimedShell> qualified = new ArrayList<>();
        outputs.forEach((subject, output) -> {
            String expected = outputs.values().iterator().next();
            if (output.equals(expected)) {
                qualified.add(subject);
            } else {
                outputsMatch &= subject.variant().isEmpty();
                progress.warn(workload.name() + ": " + subject.name() + " printed " + Messages.quote(output) + ", but "
                        + qualified.get(0).name() + " printed " + Messages.quote(expected));
            }
        });
        return qualified;
    }

    /** The subjects take turns, so that a change in the machine's load falls on all of them alike. */
    void timeProcesses(Workload workload, List<TimedShell> qualified, int runs) {
        Map<TimedShell, List<Double>> seconds = new LinkedHashMap<>();
        for (int run = 0; run < runs; run++) {
            for (TimedShell subject : qualified) {
                seconds.computeIfAbsent(subject, first -> new ArrayList<>())
                        .add(processes.run(subject, workload).seconds());
            }
        }
        seconds.forEach((subject, samples) -> add(subject, workload, Method.PROCESS, samples));
    }

    void timeWarm(Workload workload, List<TimedShell> qualified, WarmTimer timer) {
        for (TimedShell subject : qualified) {
            subject.variant().ifPresent(variant -> add(subject, workload, Method.WARM, timer.time(variant, workload)));
        }
    }

    private void add(TimedShell subject, Workload workload, Method method, List<Double> samples) {
        double mean =
                samples.stream().mapToDouble(Double::doubleValue).average().orElseThrow();
        double squares = samples.stream()
                .mapToDouble(sample -> (sample - mean) * (sample - mean))
                .sum();
        double deviation = Math.sqrt(squares / Math.max(1, samples.size() - 1));
        timings.add(new Timing(subject.name(), workload.name(), method, mean, deviation, samples.size()));
    }
}
