package dev.stackmark.workbench.internal.console;

import dev.stackmark.drivers.Progress;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;

/** Draws a bar for the newest job on a terminal. Anywhere else it prints a plain line for each tenth of a job. */
final class ConsoleProgress implements Progress {
    private static final int BAR_WIDTH = 24;
    private static final int PLAIN_LINES = 10;

    private final PrintWriter out;
    private final Terminal terminal;
    private final boolean quiet;
    private final List<Job> jobs = new ArrayList<>();
    private String drawn = "";

    ConsoleProgress(PrintWriter out, Terminal terminal, boolean quiet) {
        this.out = out;
        this.terminal = terminal;
        this.quiet = quiet;
    }

    @Override
    public synchronized Task start(String label, long steps) {
        var job = new Job(label, steps);
        jobs.add(job);
        redraw();
        return job;
    }

    @Override
    public void note(String line) {
        if (!quiet) {
            print(line);
        }
    }

    @Override
    public void warn(String line) {
        print(terminal.yellow("warning:") + " " + line);
    }

    private synchronized void print(String line) {
        draw("");
        out.println(line);
        redraw();
    }

    private void redraw() {
        if (terminal.redraws() && !quiet) {
            draw(jobs.isEmpty() ? "" : jobs.get(jobs.size() - 1).bar());
        }
        out.flush();
    }

    private void draw(String line) {
        String fitted = line.substring(0, Math.min(line.length(), terminal.columns() - 1));
        if (!fitted.equals(drawn)) {
            out.print("\r" + " ".repeat(drawn.length()) + "\r" + fitted);
            drawn = fitted;
        }
    }

    private final class Job implements Task {
        private final String label;
        private final long steps;
        private long finished;
        private String detail = "";

        Job(String label, long steps) {
            this.label = label;
            this.steps = steps;
        }

        @Override
        public void advance(long done, String detail) {
            synchronized (ConsoleProgress.this) {
                int before = share(PLAIN_LINES);
                this.finished += done;
                this.detail = detail.replaceAll("\\p{Cntrl}", " ");
                if (terminal.redraws()) {
                    redraw();
                } else if (share(PLAIN_LINES) > before) {
                    note(label + ": " + count());
                }
            }
        }

        @Override
        public void close() {
            synchronized (ConsoleProgress.this) {
                jobs.remove(this);
                redraw();
            }
        }

        String bar() {
            int filled = share(BAR_WIDTH);
            return label + " [" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "] " + count();
        }

        private String count() {
            return (finished + "/" + steps + " " + detail).strip();
        }

        private int share(int whole) {
            return (int) Math.min(whole, finished * whole / Math.max(1, steps));
        }
    }
}
