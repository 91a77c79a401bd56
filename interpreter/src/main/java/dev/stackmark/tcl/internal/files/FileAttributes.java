package dev.stackmark.tcl.internal.files;

import dev.stackmark.tcl.internal.host.Errno;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.Usage;
import dev.stackmark.tcl.internal.value.Choices;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.UserPrincipal;
import java.nio.file.attribute.UserPrincipalLookupService;
import java.nio.file.attribute.UserPrincipalNotFoundException;

/** {@code file attributes}. */
final class FileAttributes {
    private static final String[] NAMES = {"-group", "-owner", "-permissions"};
    private static final Choices OPTIONS = new Choices("option", NAMES);
    private static final int SHOWN_MODE_BITS = 0x7FFF;

    private FileAttributes() {}

    static Value invoke(Interp interp, Value[] args) {
        Usage.check(args, 1, 1, Integer.MAX_VALUE, "name ?-option value ...?");
        Locator locator = Locator.of(interp);
        if (args.length == 3) {
            return get(locator, args[1], OPTIONS.match(args[2]));
        }
        ListValue all = ListValue.of();
        for (int i = 0; args.length == 2 && i < NAMES.length; i++) {
            all = all.plus(Value.of(NAMES[i])).plus(get(locator, args[1], NAMES[i]));
        }
        for (int i = 2; i < args.length; i += 2) {
            String option = OPTIONS.match(args[i]);
            if (i + 1 == args.length) {
                throw new TclException("value for \"" + args[i] + "\" missing", "TCL", "OPERATION", "FATTR", "NOVALUE");
            }
            set(locator, args[1], option.substring(1), args[i + 1]);
        }
        return all;
    }

    private static Value get(Locator locator, Value name, String option) {
        try {
            Path path = locator.path(name.toString());
            if (option.equals("-permissions")) {
                String octal = Integer.toOctalString(FileKind.modeOf(path) & SHOWN_MODE_BITS);
                return Value.of("0".repeat(Math.max(1, 5 - octal.length())) + octal);
            }
            return Value.of(((UserPrincipal) Files.getAttribute(path, "posix:" + option.substring(1))).getName());
        } catch (IOException failure) {
            throw Errno.of(failure).error("could not read", name);
        }
    }

    private static void set(Locator locator, Value name, String attribute, Value value) {
        boolean group = attribute.equals("group");
        try {
            Path path = locator.path(name.toString());
            UserPrincipalLookupService accounts = path.getFileSystem().getUserPrincipalLookupService();
            if (attribute.equals("permissions")) {
                Files.setAttribute(path, "unix:mode", Permissions.parse(value, path));
            } else if (group) {
                Files.setAttribute(path, "posix:group", accounts.lookupPrincipalByGroupName(value.toString()));
            } else {
                Files.setOwner(path, accounts.lookupPrincipalByName(value.toString()));
            }
        } catch (UserPrincipalNotFoundException unknown) {
            throw new TclException(
                    "could not set " + attribute + " for file \"" + name + "\": " + (group ? "group" : "user") + " \""
                            + value + "\" does not exist",
                    "TCL",
                    "OPERATION",
                    group ? "SETGRP" : "SETOWN",
                    group ? "NO_GROUP" : "NO_USER");
        } catch (IOException failure) {
            throw Errno.of(failure).error("could not set " + attribute + " for file", name);
        }
    }
}
