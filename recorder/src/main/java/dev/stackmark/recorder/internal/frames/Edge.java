package dev.stackmark.recorder.internal.frames;

import dev.stackmark.recorder.log.FrameRow;

/** A mark as seen from one caller at one distance. Its fields are read directly, as calls are dear under -Xint. */
final class Edge {
    /** The caller of a thread's outermost mark. */
    static final Edge ROOT = new Edge("", "", true, new FrameRow("", "", 0, "", 0));

    /** The name of a manual mark, or the {@link Probes#site site} of an automatic one. */
    final String key;

    final String callerKey;
    final long bytes;
    final boolean automatic;
    final FrameRow row;

    private Edge(String key, String callerKey, boolean automatic, FrameRow row) {
        this.key = key;
        this.callerKey = callerKey;
        this.bytes = row.bytes();
        this.automatic = automatic;
        this.row = row;
    }

    static Edge automatic(String site, Edge caller, long bytes) {
        String[] parts = site.split(";", 3);
        FrameRow row = new FrameRow(parts[0], parts[2], Integer.parseInt(parts[1]), caller.row.function(), bytes);
        return new Edge(site, caller.key, true, row);
    }

    static Edge manual(String name, Edge caller, long bytes) {
        StackTraceElement place = TrueStack.frames().get(0);
        String file = place.getFileName() == null ? "" : place.getFileName();
        FrameRow row = new FrameRow(name, file, Math.max(0, place.getLineNumber()), caller.row.function(), bytes);
        return new Edge(name, caller.key, false, row);
    }

    /** Whether {@code name} is this mark's name, with or without a parameter list. */
    boolean isNamed(String name) {
        String function = row.function();
        return function.equals(name) || (function.startsWith(name) && function.charAt(name.length()) == '(');
    }

    /** The name and the place, for messages. */
    String describe() {
        return '"' + row.function() + "\" at "
                + (row.file().isEmpty() ? "an unknown place" : row.file() + ':' + row.line());
    }
}
