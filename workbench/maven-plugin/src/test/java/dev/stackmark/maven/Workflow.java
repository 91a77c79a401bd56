package dev.stackmark.maven;

import dev.stackmark.records.intermodule.text.FileTrees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** Runs the shell steps of a GitHub Actions workflow, each job in a fresh copy of a checkout, and hands artifacts on. */
final class Workflow {
    private final Map<?, ?> definition;
    private final Checkout origin;
    private final Path scratch;
    private final StringBuilder log = new StringBuilder();
    private int runners;
    private boolean failed;

    private Workflow(String yaml, Checkout origin, Path scratch) {
        this.definition = (Map<?, ?>) new Load(LoadSettings.builder().build()).loadFromString(yaml);
        this.origin = origin;
        this.scratch = scratch;
    }

    static Workflow run(String yaml, Checkout origin) throws IOException, InterruptedException {
        var workflow = new Workflow(
                yaml, origin, Files.createTempDirectory(origin.root().getParent(), "run"));
        for (Object job : section(workflow.definition, "jobs").values()) {
            workflow.runJob((Map<?, ?>) job);
        }
        return workflow;
    }

    boolean passed() {
        return !failed;
    }

    String log() {
        return log.toString();
    }

    Path summary() {
        return scratch.resolve("summary.md");
    }

    /** The names of the files in an artifact. */
    List<String> artifact(String name) {
        return FileTrees.files(scratch.resolve("artifacts").resolve(name)).values().stream()
                .map(file -> file.getFileName().toString())
                .toList();
    }

    private void runJob(Map<?, ?> job) throws IOException, InterruptedException {
        List<?> shards =
                section(section(job, "strategy"), "matrix").get("shard") instanceof List<?> list ? list : List.of("");
        for (Object shard : shards) {
            Map<String, String> variables = new HashMap<>();
            section(definition, "env").forEach((name, value) -> variables.put(name.toString(), value.toString()));
            variables.put("GITHUB_STEP_SUMMARY", summary().toString());
            Map<String, String> context =
                    new HashMap<>(Map.of("matrix.shard", shard.toString(), "strategy.job-total", "" + shards.size()));
            variables.forEach((name, value) -> context.put("env." + name, value));
            var runner = new Checkout(scratch.resolve("runner-" + ++runners));
            origin.succeed("cp -a . '" + runner.root() + "'");
            for (Object step : (List<?>) job.get("steps")) {
                if (!failed || ((Map<?, ?>) step).containsKey("if")) {
                    Checkout.Ending ending = runner.run(fill(script((Map<?, ?>) step), context), variables);
                    log.append(ending.output());
                    failed |= ending.status() != 0;
                }
            }
        }
    }

    /** Of the actions, only those on artifacts have anything to do here. */
    private String script(Map<?, ?> step) {
        Map<?, ?> with = section(step, "with");
        String action = String.valueOf(step.get("uses"));
        Path store = scratch.resolve("artifacts");
        if (action.startsWith("actions/upload-artifact")) {
            return "shopt -s globstar; mkdir -p %1$s/'%2$s'; for path in %3$s; do [ -d $path ] && path=$path/.; cp -r $path %1$s/'%2$s'; done"
                    .formatted(
                            store, with.get("name"), with.get("path").toString().replace('\n', ' '));
        }
        if (action.startsWith("actions/download-artifact")) {
            return "mkdir -p %1$s; cp -r %2$s/%3$s %1$s".formatted(with.get("path"), store, with.get("pattern"));
        }
        return Objects.toString(step.get("run"), "");
    }

    private static String fill(String text, Map<String, String> context) {
        return Pattern.compile("\\$\\{\\{ (\\S+) }}")
                .matcher(text)
                .replaceAll(found -> Objects.requireNonNull(context.get(found.group(1)), found.group()));
    }

    private static Map<?, ?> section(Map<?, ?> parent, String key) {
        return parent.get(key) instanceof Map<?, ?> section ? section : Map.of();
    }
}
