package dev.stackmark.drivers.intermodule.build;

import dev.stackmark.drivers.Progress;
import dev.stackmark.drivers.RunFailedException;
import dev.stackmark.records.intermodule.text.AtomicFile;
import dev.stackmark.records.intermodule.workspace.Kind;
import dev.stackmark.records.intermodule.workspace.Variant;
import dev.stackmark.records.intermodule.workspace.Workspace;
import dev.stackmark.records.intermodule.workspace.WorkspaceLock;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;

/** Builds variants of one workspace side by side, and records their sizes. */
public final class VariantBuilder {
    private static final long HEAP_PER_JOB = 256L << 20;

    private final Progress progress;
    private final int jobs;

    /** A builder that uses every core that there is memory for. */
    public VariantBuilder(Progress progress) {
        this(progress, defaultJobs());
    }

    public VariantBuilder(Progress progress, int jobs) {
        this.progress = progress;
        this.jobs = jobs;
    }

    public static int defaultJobs() {
        Runtime runtime = Runtime.getRuntime();
        return (int) Math.max(1, Math.min(runtime.availableProcessors(), runtime.maxMemory() / HEAP_PER_JOB));
    }

    /** Builds those variants whose sources or settings changed, and returns them. */
    public List<Variant> buildStale(List<Variant> variants) {
        return build(variants, false);
    }

    /** Builds the variants, changed or not. */
    public List<Variant> rebuild(List<Variant> variants) {
        return build(variants, true);
    }

    private List<Variant> build(List<Variant> variants, boolean force) {
        if (variants.isEmpty()) {
            return variants;
        }
        return WorkspaceLock.call(variants.get(0).workspace(), progress, () -> {
            List<Job> due = variants.stream()
                    .map(Job::of)
                    .filter(job -> force || job.isStale())
                    .toList();
            if (!due.isEmpty()) {
                runAll(due);
            }
            return due.stream().map(Job::variant).toList();
        });
    }

    /** One variant's failure does not stop the others. */
    private void runAll(List<Job> due) {
        SortedMap<String, RunFailedException> failures = new ConcurrentSkipListMap<>(Workspace.VARIANT_ORDER);
        ExecutorService pool = Executors.newFixedThreadPool(jobs);
        try (Progress.Task task = progress.start("compile", due.size())) {
            Consumer<Job> attempt = job -> {
                try {
                    job.run();
                } catch (RunFailedException e) {
                    failures.put(job.variant().name(), e);
                }
                task.advance(1, job.variant().name());
            };
            CompletableFuture.allOf(due.stream()
                            .map(job -> CompletableFuture.runAsync(() -> attempt.accept(job), pool))
                            .toArray(CompletableFuture<?>[]::new))
                    .join();
        } finally {
            pool.shutdownNow();
        }
        if (!failures.isEmpty()) {
            throw summary(failures);
        }
    }

    /** Variants share their sources and so tend to fail alike: the first one's reason is enough. */
    private static RunFailedException summary(SortedMap<String, RunFailedException> failures) {
        RunFailedException first = failures.values().iterator().next();
        String which = failures.size() == 1 ? "" : "; for " + failures.firstKey();
        return new RunFailedException(
                "cannot build " + String.join(", ", failures.keySet()) + which + ": " + first.getMessage(), first);
    }

    private record Job(Variant variant, Recipe recipe, Optional<String> fingerprint) {
        static Job of(Variant variant) {
            Recipe recipe =
                    variant.config().kind() == Kind.TCL ? new InterpreterRecipe(variant) : new CommandRecipe(variant);
            try {
                return new Job(variant, recipe, recipe.fingerprint());
            } catch (IOException e) {
                throw RunFailedException.cannot("read the sources of " + variant.name(), e);
            }
        }

        boolean isStale() {
            try {
                return !recipe.isInstalled()
                        || !(recipe.artifacts().isEmpty() || Files.exists(variant.sizeFile()))
                        || !fingerprint.equals(Optional.of(Files.readString(stamp())));
            } catch (IOException neverBuilt) {
                return true;
            }
        }

        void run() {
            try {
                recipe.build();
                if (recipe.artifacts().isEmpty()) {
                    Files.deleteIfExists(variant.sizeFile());
                } else {
                    recipe.sizes().write(variant.sizeFile());
                }
                fingerprint.ifPresent(hash -> AtomicFile.writeString(stamp(), hash));
            } catch (IOException e) {
                throw RunFailedException.cannot("install into " + variant.installDir(), e);
            }
        }

        private Path stamp() {
            return variant.installDir().resolve(Recipe.STAMP);
        }
    }
}
