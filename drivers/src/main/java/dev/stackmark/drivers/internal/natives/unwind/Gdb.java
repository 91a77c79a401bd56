package dev.stackmark.drivers.internal.natives.unwind;

import dev.stackmark.drivers.internal.process.Tool;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Has gdb unwind a snapshot. It needs no Python, reads no start-up file and runs none of the program's scripts. */
record Gdb(Path program, Snapshot snapshot, List<LoadedFile> files, Path directory) {
    /** "frame apply" would be shorter, but takes time that is quadratic in the depth. */
    private static final String SCRIPT = """
            set auto-load off
            set confirm off
            set width 0
            set osabi GNU/Linux
            set backtrace past-main on
            set filename-display basename
            set print address off
            set print frame-arguments presence
            set print frame-info location
            set print entry-values no
            %s
            core-file %s
            set language c
            set $left = %d
            while $left-- > 0
              frame
              printf "@ %%lx %%lx %%lx\\n", $pc, $sp, $rbp
              up-silently
            end
            """;

    private static final Pattern FUNCTION =
            Pattern.compile("#\\d+ +(.+?)(?: \\((?:\\.\\.\\.)?\\))?(?: at (.+:\\d+)| from /.*)?");
    private static final Pattern REGISTERS = Pattern.compile("@ (\\p{XDigit}+) (\\p{XDigit}+) (\\p{XDigit}+)");

    /** At most so many frames from a position outwards, and fewer where gdb loses its way. */
    List<Frame> unwind(Position from, int most) throws IOException {
        Path core = Files.write(directory.resolve("core"), snapshot.core(from));
        Path script = Files.writeString(directory.resolve("unwind.gdb"), SCRIPT.formatted(symbolFiles(), core, most));
        List<Frame> frames = new ArrayList<>();
        String heading = "";
        for (String line : Tool.run(List.of(program.toString(), "-nx", "-batch", "-x", script.toString()))
                .lines()) {
            Matcher registers = REGISTERS.matcher(line);
            if (line.startsWith("#")) {
                heading = line;
            } else if (registers.matches()) {
                var position = new Position(hex(registers.group(1)), hex(registers.group(2)), hex(registers.group(3)));
                Optional<String> function = functionAt(position.pc(), heading);
                if (function.isEmpty() || position.sp() > snapshot.top()) {
                    break;
                }
                add(frames, position, function.get());
            }
        }
        return frames;
    }

    /** Only the files that the stack points into, since reading symbols is slow. */
    private String symbolFiles() {
        return files.stream()
                .filter(file -> new File(file.path()).canRead() && isOnStack(file))
                .map(file -> "add-symbol-file \"%s\" -o %#x"
                        .formatted(file.path().replaceAll("[\\\\\"]", "\\\\$0"), file.bias()))
                .distinct()
                .collect(Collectors.joining("\n"));
    }

    private boolean isOnStack(LoadedFile file) {
        boolean found = file.contains(snapshot.position().pc());
        for (long address = snapshot.top();
                !found && address >= snapshot.position().sp();
                address -= Snapshot.WORD) {
            found = file.contains(snapshot.wordAt(address));
        }
        return found;
    }

    /** Empty for an address that is in no file, and so most likely no return address. */
    private Optional<String> functionAt(long pc, String heading) {
        Matcher function = FUNCTION.matcher(heading);
        if (!function.matches() || function.group(1).equals("??")) {
            return files.stream().filter(file -> file.contains(pc)).findFirst().map(file -> file.describe(pc));
        }
        return Optional.of(
                Symbols.plain(function.group(1)) + (function.group(2) == null ? "" : "(" + function.group(2) + ")"));
    }

    /** gdb shows an inlined function as a frame, with the stack pointer of the real one. */
    private static void add(List<Frame> frames, Position position, String function) {
        List<String> functions = new ArrayList<>();
        if (!frames.isEmpty() && frames.get(frames.size() - 1).position().sp() == position.sp()) {
            functions.addAll(frames.remove(frames.size() - 1).functions());
        }
        functions.add(function);
        frames.add(new Frame(position, functions));
    }

    private static long hex(String digits) {
        return Long.parseUnsignedLong(digits, 16);
    }
}
