package dev.stackmark.workbench.internal.report;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.records.intermodule.text.TextInput;
import dev.stackmark.reports.Format;
import dev.stackmark.reports.Frames;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code stackmark report frames}. */
@Command(
        name = "frames",
        description = "Bytes per function and the deepest stack of a frame log, as HTML unless shown on a terminal.",
        footer = "%nExample:%n  stackmark report frames frames.log --ignore-preset regexp -o frames.html")
final class FramesCommand extends ReportingCommand implements Runnable {

    @Parameters(
            paramLabel = "LOG",
            arity = "1..2",
            description = "A frame log; or an old and a new one, to see which frames grew.")
    List<Path> logs = new ArrayList<>();

    @Option(
            names = "--ignore",
            paramLabel = "GLOB",
            description = "Leave out the functions that match; or, given a file, as --ignore-file.")
    List<String> globs = new ArrayList<>();

    @Option(names = "--ignore-file", paramLabel = "FILE", description = "Read such globs from a file, one a line.")
    List<Path> globFiles = new ArrayList<>();

    @Option(
            names = "--ignore-preset",
            paramLabel = "NAME",
            split = ",",
            description = "Leave out regexp or filesystem code.")
    List<Frames.Preset> presets = new ArrayList<>();

    @Option(names = "--folded", description = "Write the deepest stack as folded stacks, for flame-graph tools.")
    boolean foldedOption;

    @Override
    public void run() {
        boolean folded = foldedOption || output.asksFor("folded");
        if (folded && logs.size() > 1) {
            throw new BadInputException("--folded takes one log");
        }
        List<String> ignored = ignored();
        Frames first = Frames.read(logs.get(0), ignored, display.progress());
        if (folded) {
            output.destination.write(first::writeFolded);
        } else if (logs.size() == 1) {
            output.write(first.report(), Format.HTML);
        } else {
            output.write(Frames.read(logs.get(1), ignored, display.progress()).changesSince(first), Format.HTML);
        }
    }

    private List<String> ignored() {
        List<String> all = new ArrayList<>();
        globs.forEach(glob -> all.addAll(new File(glob).isFile() ? globsIn(Path.of(glob)) : List.of(glob)));
        globFiles.forEach(file -> all.addAll(globsIn(file)));
        presets.forEach(preset -> all.addAll(preset.globs()));
        return all;
    }

    private static List<String> globsIn(Path file) {
        return TextInput.contentLines(file).stream().map(line -> line.text()).toList();
    }
}
