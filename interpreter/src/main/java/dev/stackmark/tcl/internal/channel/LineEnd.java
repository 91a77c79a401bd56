package dev.stackmark.tcl.internal.channel;

/** The values of a channel's {@code -translation}. */
public enum LineEnd {
    AUTO("\n"),
    LF("\n"),
    CR("\r"),
    CRLF("\r\n");

    final String written;

    LineEnd(String written) {
        this.written = written;
    }

    /** Text with each kind of line end made a line feed, as {@link #AUTO} reads it. */
    public static String normalize(String text) {
        return text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
    }
}
