package dev.stackmark.drivers;

/** Where long jobs say how far they are. Implementations are safe to call from several threads. */
public interface Progress {
    /** Shows nothing. */
    Progress SILENT = new Progress() {
        @Override
        public Task start(String label, long steps) {
            return new Task() {
                @Override
                public void advance(long done, String detail) {}

                @Override
                public void close() {}
            };
        }

        @Override
        public void note(String line) {}

        @Override
        public void warn(String line) {}
    };

    /** Begins a job of so many steps. */
    Task start(String label, long steps);

    /** Shows a line that stays. */
    void note(String line);

    /** Shows a line that stays, marked as a warning, even to those who asked for quiet. */
    void warn(String line);

    /** A job under way. */
    interface Task extends AutoCloseable {
        /** Counts {@code done} more steps; the detail names what is being worked on. */
        void advance(long done, String detail);

        @Override
        void close();
    }
}
