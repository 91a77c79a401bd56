package dev.stackmark.reports;

import dev.stackmark.records.intermodule.workspace.Workspace;
import dev.stackmark.reports.internal.data.VariantData;
import dev.stackmark.reports.internal.size.SizeStudy;
import dev.stackmark.reports.internal.stack.Averages;
import dev.stackmark.reports.internal.stack.Comparison;
import dev.stackmark.reports.internal.stack.UsageFiles;
import java.nio.file.Path;
import java.util.List;

/** Reports on the sweeps and builds in a workspace directory. See also {@link Frames}, {@link Gate} and {@link Site}. */
public final class Reports {

    private Reports() {}

    /** The mean crash size of each swept variant. */
    public static Report average(Path workspace) {
        return new Report(Averages.document(VariantData.sweepsIn(new Workspace(workspace))));
    }

    /** Each swept variant against the one before it. */
    public static Report comparison(Path workspace) {
        return new Report(
                Comparison.of(VariantData.sweepsIn(new Workspace(workspace))).document());
    }

    /** Each usage file, or directory that holds one, against the one before it. */
    public static Report comparison(List<Path> usageFiles) {
        return new Report(Comparison.of(UsageFiles.read(usageFiles)).document());
    }

    /** The sizes of the named variants against the first of them, or of all built variants if none is named. */
    public static Report size(Path workspace, List<String> variants) {
        return new Report(SizeStudy.of(VariantData.buildsIn(new Workspace(workspace)), variants)
                .document());
    }
}
