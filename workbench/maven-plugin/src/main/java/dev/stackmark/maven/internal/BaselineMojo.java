package dev.stackmark.maven.internal;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.drivers.usage.SweepFiles;
import dev.stackmark.drivers.usage.SweepResult;
import java.io.File;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Saves the figures of the last run of the tests as the baseline, for you to commit. */
@Mojo(name = "baseline", threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public final class BaselineMojo extends StackmarkMojo {
    static final String USUAL_PLACE = "${project.basedir}/stack-baseline";

    /** The directory of the baseline. */
    @Parameter(property = "stackmark.baseline", defaultValue = USUAL_PLACE)
    File baseline;

    @Override
    void run() {
        ModuleResults results = results();
        if (results.isAggregator()) {
            return;
        }
        if (!results.update()) {
            if (results.hasTests()) {
                throw results.nothingMeasured();
            }
            getLog().info("There are no tests, and so no baseline.");
            return;
        }
        testFilter().ifPresent(filter -> {
            throw new BadInputException("a baseline needs all the tests; leave out " + filter);
        });
        SweepResult result = SweepFiles.read(results.usageFile());
        SweepFiles.completeness(results.usageFile(), result.tests()).problem().ifPresent(problem -> {
            throw new BadInputException(results.usageFile(), problem);
        });
        SweepFiles.write(baseline.toPath().resolve(SweepFiles.USAGE), result);
        getLog().info("Saved " + result.tests().size() + " rows in " + baseline + "; commit that directory.");
    }
}
