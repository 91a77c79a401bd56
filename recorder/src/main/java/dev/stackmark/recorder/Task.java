package dev.stackmark.recorder;

/** Code whose stack use is of interest. Its own frames count towards what it needs. */
@FunctionalInterface
public interface Task {
    void run() throws Throwable;
}
