package dev.stackmark.tcl.internal.boot;

import dev.stackmark.tcl.internal.channel.ChannelCommands;
import dev.stackmark.tcl.internal.channel.ChannelTable;
import dev.stackmark.tcl.internal.channel.OpenChannels;
import dev.stackmark.tcl.internal.channel.OutputCommands;
import dev.stackmark.tcl.internal.encoding.EncodingCommands;
import dev.stackmark.tcl.internal.events.BackgroundErrors;
import dev.stackmark.tcl.internal.events.Copy;
import dev.stackmark.tcl.internal.events.EventCommands;
import dev.stackmark.tcl.internal.events.FileEvent;
import dev.stackmark.tcl.internal.files.AccessMode;
import dev.stackmark.tcl.internal.files.DirectoryCommands;
import dev.stackmark.tcl.internal.files.FileCommands;
import dev.stackmark.tcl.internal.files.FileDriver;
import dev.stackmark.tcl.internal.files.ScriptFiles;
import dev.stackmark.tcl.internal.flags.Flags;
import dev.stackmark.tcl.internal.host.Errno;
import dev.stackmark.tcl.internal.host.HostInfo;
import dev.stackmark.tcl.internal.host.HostVariables;
import dev.stackmark.tcl.internal.process.ProcessCommands;
import dev.stackmark.tcl.internal.reflected.ReflectionCommands;
import dev.stackmark.tcl.internal.runtime.CommandSet;
import dev.stackmark.tcl.internal.runtime.Ensemble;
import dev.stackmark.tcl.internal.runtime.ExitRequest;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.Namespace;
import dev.stackmark.tcl.internal.socket.SocketCommand;
import dev.stackmark.tcl.internal.value.Value;
import java.io.IOException;

/**
 * Channels, files, processes and the event loop. A family is known here by the name of its first command, since a method
 * reference would load its class at start-up.
 */
final class SystemFeatures implements CommandSet.Family {
    private static final String CHANNEL_COMMANDS = "gets close"
            + (Flags.TCL_NO_CHANNEL_READ ? "" : " read")
            + (Flags.TCL_NO_CHANNEL_EOF ? "" : " eof")
            + (Flags.TCL_NO_CHANNEL_BLOCKED ? "" : " fblocked")
            + (Flags.TCL_NO_CHANNEL_CONFIG ? "" : " fconfigure")
            + (Flags.TCL_NO_NONSTDCHAN ? "" : " seek tell");

    private static final boolean CAN_OPEN =
            !Flags.TCL_NO_NONSTDCHAN && !(Flags.TCL_NO_FILESYSTEM && Flags.TCL_NO_PIPES);

    private static final String SINGLE_COMMANDS = "exit"
            + (Flags.TCL_NO_PIDCMD ? "" : " pid")
            + (CAN_OPEN ? " open" : "")
            + (Flags.TCL_NO_PIPES ? "" : " exec")
            + (Flags.TCL_NO_SOCKETS ? "" : " socket")
            + (Flags.TCL_NO_CHANNELCOPY ? "" : " fcopy")
            + (Flags.TCL_NO_FILEEVENTS ? "" : " fileevent");

    private static final int DEFAULT_PERMISSIONS = 0666;

    private final String family;

    private SystemFeatures(String family) {
        this.family = family;
    }

    static void install(Interp interp) {
        HostVariables.install(interp);
        Namespace global = interp.global();
        global.findOrCreate("::tcl::info").fillLazily(new SystemFeatures("hostname"));
        global.declare("puts flush", new SystemFeatures("puts"));
        global.declare(CHANNEL_COMMANDS, new SystemFeatures("gets"));
        global.declare(SINGLE_COMMANDS, new SystemFeatures("exit"));
        Ensemble.declare(interp, "chan", "::tcl::chan", new SystemFeatures("chan"));
        if (!Flags.TCL_NO_FILESYSTEM) {
            global.declare("source", new SystemFeatures("source"));
            global.declare("cd pwd glob", new SystemFeatures("cd"));
            Ensemble.declare(interp, "file", "::tcl::file", new SystemFeatures("file"));
        }
        if (!Flags.TCL_NO_ENCODINGS) {
            Ensemble.declare(interp, "encoding", "::tcl::encoding", new SystemFeatures("encoding"));
        }
        if (!Flags.TCL_NO_EVENTS) {
            global.declare("after vwait update", new SystemFeatures("after"));
            global.findOrCreate("::tcl").declare("Bgerror", new SystemFeatures("Bgerror"));
        }
    }

    @Override
    public void define(CommandSet commands) {
        if (!Flags.TCL_NO_FILESYSTEM && family.equals("source")) {
            ScriptFiles.define(commands);
        } else if (!Flags.TCL_NO_FILESYSTEM && family.equals("cd")) {
            DirectoryCommands.define(commands);
        } else if (!Flags.TCL_NO_FILESYSTEM && family.equals("file")) {
            FileCommands.define(commands);
        } else if (!Flags.TCL_NO_ENCODINGS && family.equals("encoding")) {
            EncodingCommands.define(commands);
        } else if (!Flags.TCL_NO_EVENTS && family.equals("after")) {
            EventCommands.define(commands);
        } else if (!Flags.TCL_NO_EVENTS && family.equals("Bgerror")) {
            commands.define("Bgerror", "msg options", BackgroundErrors::handleByDefault);
        } else if (family.equals("hostname")) {
            HostInfo.define(commands);
        } else if (family.equals("puts")) {
            OutputCommands.define(commands);
        } else if (family.equals("gets")) {
            ChannelCommands.define(commands);
        } else if (family.equals("chan")) {
            defineChan(commands);
        } else {
            defineSingles(commands);
        }
    }

    private static void defineChan(CommandSet commands) {
        OutputCommands.define(commands);
        ChannelCommands.define(commands);
        defineCopyAndEvent(commands, "copy", "event");
        if (!Flags.TCL_NO_PIPES) {
            commands.define("pipe", ProcessCommands::pipe);
        }
        if (!Flags.TCL_NO_NONSTDCHAN) {
            ReflectionCommands.define(commands);
        }
    }

    private static void defineSingles(CommandSet commands) {
        commands.define("exit", "?returnCode?", SystemFeatures::exit);
        defineCopyAndEvent(commands, "fcopy", "fileevent");
        if (!Flags.TCL_NO_PIDCMD) {
            commands.define("pid", "?channelId?", SystemFeatures::pid);
        }
        if (CAN_OPEN) {
            commands.define("open", "fileName ?access? ?permissions?", SystemFeatures::open);
        }
        if (!Flags.TCL_NO_PIPES) {
            commands.define("exec", ProcessCommands::exec);
        }
        if (!Flags.TCL_NO_SOCKETS) {
            commands.define("socket", SocketCommand::invoke);
        }
    }

    private static void defineCopyAndEvent(CommandSet commands, String copy, String event) {
        if (!Flags.TCL_NO_CHANNELCOPY) {
            commands.define(copy, Copy::invoke);
        }
        if (!Flags.TCL_NO_FILEEVENTS) {
            commands.define(event, "channelId event ?script?", FileEvent::invoke);
        }
    }

    private static Value exit(Interp interp, Value[] args) {
        int status = args.length == 1 ? 0 : args[1].toInt();
        OpenChannels.flushAll(interp);
        throw new ExitRequest(status);
    }

    private static Value pid(Interp interp, Value[] args) {
        return args.length == 1
                ? Value.of(ProcessHandle.current().pid())
                : ChannelTable.of(interp).get(args[1]).driver().processIds();
    }

    /** It is here because it serves both files and pipelines, either of which a build may lack. */
    private static Value open(Interp interp, Value[] args) {
        String name = args[1].toString();
        int permissions = args.length > 3 ? args[3].toInt() : DEFAULT_PERMISSIONS;
        AccessMode mode = new AccessMode(args.length > 2 ? args[2] : Value.of("r"));
        try {
            if (!Flags.TCL_NO_PIPES && name.startsWith("|")) {
                return mode.register(
                        interp, ProcessCommands.open(interp, Value.of(name.substring(1)), mode.directions()));
            } else if (Flags.TCL_NO_FILESYSTEM || name.startsWith("|")) {
                throw Errno.ENOENT.exception();
            }
            return mode.register(interp, FileDriver.open(interp, name, mode, permissions));
        } catch (IOException failure) {
            throw Errno.of(failure).error("couldn't open", name);
        }
    }
}
