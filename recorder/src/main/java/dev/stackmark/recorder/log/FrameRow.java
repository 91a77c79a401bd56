package dev.stackmark.recorder.log;

/**
 * One line of a frame log.
 *
 * @param function the name that was marked, such as {@code demo.Tree.height(Node)}
 * @param file its source file, or empty without debug data
 * @param line the line of the mark, or 0 without debug data
 * @param caller the name marked before it, or empty for the outermost mark of a thread
 * @param bytes the stack between the caller's mark and this one, or 0 if there is no caller
 */
public record FrameRow(String function, String file, int line, String caller, long bytes) {}
