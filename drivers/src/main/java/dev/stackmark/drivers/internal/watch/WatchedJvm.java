package dev.stackmark.drivers.internal.watch;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.recorder.intermodule.sighting.JvmSighting;
import dev.stackmark.recorder.intermodule.sighting.Launch;
import dev.stackmark.recorder.intermodule.sighting.SightingFiles;
import dev.stackmark.recorder.intermodule.sighting.TestSighting;
import dev.stackmark.records.intermodule.Messages;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** All that the agent left behind in one JVM. */
public record WatchedJvm(JvmSighting jvm, List<TestSighting> tests) {
    /** The JVMs that wrote into a directory, in the order in which they started. */
    public static List<WatchedJvm> in(Path directory) {
        try {
            return SightingFiles.in(directory).stream().map(WatchedJvm::read).toList();
        } catch (IOException e) {
            throw new BadInputException(directory, Messages.reason(e));
        }
    }

    private static WatchedJvm read(SightingFiles files) {
        try {
            return new WatchedJvm(files.readJvm(), files.readTests());
        } catch (IOException e) {
            throw new BadInputException(files.threadsFile(), Messages.reason(e));
        }
    }

    public Launch launch() {
        return jvm.launch();
    }

    public boolean isBuildTool() {
        return tests.isEmpty() && launch().isBuildTool();
    }
}
