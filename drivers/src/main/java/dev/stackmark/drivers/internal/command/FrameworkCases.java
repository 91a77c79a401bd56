package dev.stackmark.drivers.internal.command;

import dev.stackmark.drivers.internal.trial.Observation;
import dev.stackmark.drivers.usage.Status;
import dev.stackmark.records.intermodule.Messages;
import dev.stackmark.records.intermodule.text.Field;
import dev.stackmark.records.intermodule.text.Settings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * The tests that a {@link Framework} lists, or those of the {@code tests} line. A word there that is no test's name is
 * given to the framework as a filter, and all that it matches is one test.
 */
final class FrameworkCases implements Cases {
    private final Framework framework;
    private final RunTemplate template;
    private final Settings settings;
    private final Predicate<String> saysPassed;
    private final Predicate<String> saysSkipped;
    private final Set<String> listed = new LinkedHashSet<>();

    FrameworkCases(Framework framework, RunTemplate template, Settings settings) {
        this.framework = framework;
        this.template = template;
        this.settings = settings;
        saysPassed = Pattern.compile(framework.passed).asPredicate();
        saysSkipped = Pattern.compile(framework.skipped).asPredicate();
    }

    @Override
    public List<String> names(Runner runner) {
        List<String> all = commandFor(framework.filterForAll);
        framework.exactFlag().ifPresent(all::remove);
        List<String> listing = listing(all, runner);
        listed.addAll(framework.namesIn(listing));
        if (listed.isEmpty()) {
            String lastWords =
                    listing.isEmpty() ? "" : ", and printed " + Messages.quote(listing.get(listing.size() - 1));
            throw settings.get("run").error("lists no test when it is given " + framework.listFlag + lastWords);
        }
        Optional<Field> chosen = settings.find("tests");
        if (chosen.isEmpty()) {
            return List.copyOf(listed);
        }
        List<String> words = chosen.get().words().stream().distinct().toList();
        for (String word : words) {
            if (!listed.contains(word)
                    && framework.namesIn(listing(commandFor(word), runner)).isEmpty()) {
                throw chosen.get()
                        .error("has " + Messages.quote(word) + ", which matches no test"
                                + Messages.suggestion(word, listed));
            }
        }
        return words;
    }

    @Override
    public List<String> command(String test) {
        if (!listed.contains(test)) {
            return commandFor(test);
        }
        List<String> command = commandFor(framework.filterFor(test));
        framework.exactFlag().filter(flag -> !command.contains(flag)).ifPresent(command::add);
        return command;
    }

    @Override
    public Optional<String> launcher() {
        return framework == Framework.CTEST ? Optional.of("ctest") : Optional.empty();
    }

    @Override
    public boolean isVerdict(String line) {
        return saysPassed.test(line) || saysSkipped.test(line);
    }

    @Override
    public Observation judge(String test, Exit exit) {
        if (!exit.termination().isSuccess()) {
            return Observation.of(test, Status.FAILED, exit.describe(), false);
        }
        return exit.output().stream().anyMatch(saysSkipped)
                        && exit.output().stream().noneMatch(saysPassed)
                ? Observation.of(test, Status.SKIPPED, "its suite skips it", false)
                : Observation.of(test, Status.OK, "", false);
    }

    private List<String> commandFor(String filter) {
        List<String> command = new ArrayList<>(template.command("", filter));
        if (!template.mentions("TEST")) {
            command.addAll(framework.selecting(filter));
        }
        return command;
    }

    private List<String> listing(List<String> command, Runner runner) {
        command.add(framework.listFlag);
        List<String> lines = Collections.synchronizedList(new ArrayList<>());
        runner.run(command, lines::add);
        return lines.stream().filter(line -> !line.isBlank()).toList();
    }
}
