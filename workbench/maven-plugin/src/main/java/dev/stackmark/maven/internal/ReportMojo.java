package dev.stackmark.maven.internal;

import dev.stackmark.records.intermodule.threads.Watched;
import dev.stackmark.reports.WatchReport;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;

/**
 * Writes stack.usage, its companions and index.html into target/stackmark, and logs the deepest tests and the stack size
 * to use. The last module of a reactor also writes one report for all, under the top project.
 */
@Mojo(name = "report", defaultPhase = LifecyclePhase.POST_INTEGRATION_TEST, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public final class ReportMojo extends StackmarkMojo {
    private static final String REPORTED = "reported";

    @Parameter(defaultValue = "${plugin}", readonly = true, required = true)
    PluginDescriptor plugin;

    @Override
    void run() {
        if (skipsTests()) {
            getLog().info("Skipped, as the tests were.");
            return;
        }
        ModuleResults results = results();
        Optional<Watched> watched = ModuleResults.collect(List.of(results));
        if (watched.isPresent()) {
            publish(watched.get(), results);
        } else if (results.hasTests() && !Files.exists(results.usageFile())) {
            getLog().warn(results.nothingMeasured().getMessage());
        }
        if (isLastToReport()) {
            top().ifPresent(this::reportOnAll);
        }
    }

    private void publish(Watched watched, ModuleResults results) {
        watched.write(results.directory());
        WatchReport report = WatchReport.read(results.directory());
        log().show(report.summary());
        getLog().info("The report is " + report.writePage());
    }

    private void reportOnAll(MavenProject top) {
        ModuleResults.collect(
                        session.getProjects().stream().map(ModuleResults::new).toList())
                .ifPresent(all -> {
                    getLog().info("");
                    getLog().info("All modules of " + top.getName() + ":");
                    publish(all, new ModuleResults(top));
                });
    }

    private Optional<MavenProject> top() {
        return session.getAllProjects().stream()
                .filter(it -> !it.getModules().isEmpty())
                .filter(MavenProject::isExecutionRoot)
                .findFirst();
    }

    /** Modules may be built in parallel, and some may not run this goal. */
    private boolean isLastToReport() {
        synchronized (ReportMojo.class) {
            session.getPluginContext(plugin, project).put(REPORTED, true);
            return session.getProjects().stream()
                    .filter(module -> isRequested("report") || runsReport(module))
                    .allMatch(module -> session.getPluginContext(plugin, module).containsKey(REPORTED));
        }
    }

    private boolean runsReport(MavenProject module) {
        Plugin declared = module.getPlugin(plugin.getPluginLookupKey());
        return declared != null
                && !Boolean.parseBoolean(module.getProperties().getProperty("stackmark.skip"))
                && declared.getExecutions().stream()
                        .anyMatch(it -> it.getGoals().contains("report") && !"none".equals(it.getPhase()));
    }
}
