package dev.stackmark.drivers.intermodule.flags;

import java.util.Arrays;
import java.util.List;

/** The one table of build flags: what each means, and what it implies. */
public enum Flag {
    OPTIMIZE(Group.BUILD, "Drop debug data and shrink the classes further"),
    TCL_RECORD_STACK_SIZES(Group.BUILD, "Instrument every method for the stack recorder"),

    TCL_NRE(Group.STACK, "Run proc calls and coroutines on the heap"),
    TCL_NRE_EVAL(
            Group.STACK, "Also eval, uplevel, catch, try, namespace eval, ensembles, apply, aliases, methods", TCL_NRE),
    TCL_NRE_CALLBACKS(Group.STACK, "Also lsort -command, traces, unknown, interp eval, source, vwait", TCL_NRE_EVAL),
    TCL_FLAT_NESTING(Group.STACK, "Compile, print and delete nested things with work lists"),
    TCL_INLINE_CALLS(Group.STACK, "Merge chains of Java calls into single frames"),

    TCL_NO_SOCKETS(Group.MODULAR, "No socket"),
    TCL_NO_TTY(Group.MODULAR, "No terminal support or interactive prompt"),
    TCL_NO_PIPES(Group.MODULAR, "No exec, command pipelines or chan pipe"),
    TCL_NO_PIDCMD(Group.MODULAR, "No pid"),
    TCL_NO_NONSTDCHAN(Group.MODULAR, "No channels but stdin, stdout and stderr", TCL_NO_SOCKETS, TCL_NO_PIPES),
    TCL_NO_CHANNELCOPY(Group.MODULAR, "No fcopy"),
    TCL_NO_CHANNEL_READ(Group.MODULAR, "No read"),
    TCL_NO_CHANNEL_EOF(Group.MODULAR, "No eof"),
    TCL_NO_CHANNEL_CONFIG(Group.MODULAR, "No fconfigure"),
    TCL_NO_CHANNEL_BLOCKED(Group.MODULAR, "No fblocked"),
    TCL_NO_FILEEVENTS(Group.MODULAR, "No fileevent"),
    TCL_NO_FILESYSTEM(Group.MODULAR, "No file, glob, cd, pwd or other access to files"),
    TCL_NO_LOADCMD(Group.MODULAR, "No load or unload, and none of the compiled extensions tko and struct::stack"),
    TCL_NO_SLAVEINTERP(Group.MODULAR, "No child interpreters or Safe Base"),
    TCL_NO_CMDALIASES(Group.MODULAR, "No interp alias"),

    TCL_NO_OO(Group.OPTIONAL, "No TclOO or tko"),
    TCL_NO_REGEXP(Group.OPTIONAL, "No regexp, regsub or -regexp options"),
    TCL_NO_CLOCK(Group.OPTIONAL, "No clock"),
    TCL_NO_ZLIB(Group.OPTIONAL, "No zlib"),
    TCL_NO_BINARY(Group.OPTIONAL, "No binary"),
    TCL_NO_PACKAGES(Group.OPTIONAL, "No bundled packages"),
    TCL_NO_ENCODINGS(Group.OPTIONAL, "No encoding command, and only the basic encodings"),
    TCL_NO_EVENTS(Group.OPTIONAL, "No after, vwait or update", TCL_NO_FILEEVENTS),
    TCL_NO_SCRIPT_ENGINE(Group.OPTIONAL, "No javax.script engine"),
    TCL_NO_SHORTCUTS(Group.OPTIONAL, "No code that only makes scripts faster"),
    TCL_NO_SYMBOLS(Group.OPTIONAL, "No Java names or line numbers for overflow traces and frame logs"),

    MODULAR_TCL(Group.SET, "All fifteen cuts of the 2002 modular core"),
    TCL_MINIMAL(Group.SET, "Every cut");

    /** The sections of the table. */
    public enum Group {
        BUILD("Build"),
        STACK("Less stack"),
        MODULAR("Cuts of the 2002 modular core"),
        OPTIONAL("Further cuts"),
        SET("Sets of cuts");

        private final String title;

        Group(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }

        public List<Flag> flags() {
            return Arrays.stream(Flag.values())
                    .filter(flag -> flag.group == this)
                    .toList();
        }
    }

    private final Group group;
    private final String meaning;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Flag> implied;

    Flag(Group group, String meaning, Flag... implied) {
        this.group = group;
        this.meaning = meaning;
        this.implied = List.of(implied);
    }

    public String meaning() {
        return meaning;
    }

    /** The flag as it is written in {@code cdrive.cfg}. */
    public String spelling() {
        return this == OPTIMIZE ? "-O" : "-D" + name();
    }

    /** The flags that this one sets directly. */
    public List<Flag> implies() {
        return switch (this) {
            // As in C Tcl, where packages are files.
            case TCL_NO_FILESYSTEM -> List.of(TCL_NO_PACKAGES);
            case MODULAR_TCL -> Group.MODULAR.flags();
            case TCL_MINIMAL ->
                Arrays.stream(values())
                        .filter(flag -> flag == MODULAR_TCL || flag.group == Group.OPTIONAL)
                        .toList();
            default -> implied;
        };
    }

    /** Whether the flag takes features out. */
    public boolean isCut() {
        return group != Group.BUILD && group != Group.STACK;
    }

    /** Whether the interpreter's code can test the flag. */
    boolean isConstant() {
        return group != Group.BUILD && group != Group.SET && this != TCL_NO_SYMBOLS && this != TCL_INLINE_CALLS;
    }
}
