package dev.stackmark.tcl.internal.flags;

/**
 * The flags of the bundled interpreter: every feature and every stack reduction. A variant build generates this class
 * from its {@code cdrive.cfg}; {@code stackmark flags} explains each constant.
 */
public final class Flags {
    public static final boolean TCL_NRE = true;
    public static final boolean TCL_NRE_EVAL = true;
    public static final boolean TCL_NRE_CALLBACKS = true;
    public static final boolean TCL_FLAT_NESTING = true;

    public static final boolean TCL_NO_SOCKETS = false;
    public static final boolean TCL_NO_TTY = false;
    public static final boolean TCL_NO_PIPES = false;
    public static final boolean TCL_NO_PIDCMD = false;
    public static final boolean TCL_NO_NONSTDCHAN = false;
    public static final boolean TCL_NO_CHANNELCOPY = false;
    public static final boolean TCL_NO_CHANNEL_READ = false;
    public static final boolean TCL_NO_CHANNEL_EOF = false;
    public static final boolean TCL_NO_CHANNEL_CONFIG = false;
    public static final boolean TCL_NO_CHANNEL_BLOCKED = false;
    public static final boolean TCL_NO_FILEEVENTS = false;
    public static final boolean TCL_NO_FILESYSTEM = false;
    public static final boolean TCL_NO_LOADCMD = false;
    public static final boolean TCL_NO_SLAVEINTERP = false;
    public static final boolean TCL_NO_CMDALIASES = false;
    public static final boolean TCL_NO_OO = false;
    public static final boolean TCL_NO_REGEXP = false;
    public static final boolean TCL_NO_CLOCK = false;
    public static final boolean TCL_NO_ZLIB = false;
    public static final boolean TCL_NO_BINARY = false;
    public static final boolean TCL_NO_PACKAGES = false;
    public static final boolean TCL_NO_ENCODINGS = false;
    public static final boolean TCL_NO_EVENTS = false;
    public static final boolean TCL_NO_SCRIPT_ENGINE = false;
    public static final boolean TCL_NO_SHORTCUTS = false;

    private Flags() {}
}
