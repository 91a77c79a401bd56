package dev.stackmark.drivers.internal.command;

import dev.stackmark.drivers.internal.trial.Observation;
import dev.stackmark.drivers.usage.Status;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The tests of a tcltest file, each run alone by {@code -match}, as the 2002 driver did. */
record TcltestCases(RunTemplate template, String file) implements Cases {
    private static final Pattern BEGINNING = Pattern.compile("---- (.+) start$|\\+{4} (.+?) SKIPPED: ");
    private static final Pattern ENDING = Pattern.compile("\\+{4} .+ (?:PASSED$|SKIPPED: )|==== .+ FAILED$");

    /** Runs the whole file, and again without each test that does not come back, as that hides the ones after it. */
    @Override
    public List<String> names(Runner runner) {
        var listing = new Listing();
        Set<String> fatal = new LinkedHashSet<>();
        do {
            listing.restart();
            runner.run(commandWith("-skip", patterns(fatal), "-verbose", "start pass skip"), listing);
        } while (!listing.unfinished().isEmpty() && fatal.add(listing.unfinished()));
        return listing.names();
    }

    @Override
    public List<String> command(String test) {
        return commandWith("-match", patterns(List.of(test)), "-verbose", "pass skip");
    }

    @Override
    public Observation judge(String test, Exit exit) {
        String skipped = "++++ " + test + " SKIPPED: ";
        for (String line : exit.output()) {
            if (line.endsWith("==== " + test + " FAILED")) {
                return Observation.of(test, Status.FAILED, "it fails when it is run alone", false);
            }
            if (line.endsWith("++++ " + test + " PASSED")) {
                return Observation.of(test, Status.OK, "", false);
            }
            if (line.startsWith(skipped)) {
                return Observation.of(test, Status.SKIPPED, "constraint " + line.substring(skipped.length()), false);
            }
        }
        return Observation.of(test, Status.CRASHED, exit.describe(), false);
    }

    @Override
    public boolean isVerdict(String line) {
        return ENDING.matcher(line).find();
    }

    private List<String> commandWith(String... options) {
        List<String> command = new ArrayList<>(template.command(file, ""));
        command.addAll(List.of(options));
        return command;
    }

    /** A Tcl list of glob patterns that match just these names. */
    private static String patterns(Collection<String> names) {
        return names.stream()
                .map(name -> name.replaceAll("[*?\\[\\]\\\\]", "\\\\$0").replaceAll("[\\\\{}\"\\s]", "\\\\$0"))
                .collect(Collectors.joining(" "));
    }

    /** Picks the names of tests out of verbose output. */
    private static final class Listing implements Consumer<String> {
        private final Set<String> names = new LinkedHashSet<>();
        private String unfinished = "";

        @Override
        public synchronized void accept(String line) {
            Matcher beginning = BEGINNING.matcher(line);
            if (beginning.find()) {
                unfinished = beginning.group(1) != null ? beginning.group(1) : beginning.group(2);
                names.add(unfinished);
            }
            if (ENDING.matcher(line).find()) {
                unfinished = "";
            }
        }

        synchronized void restart() {
            unfinished = "";
        }

        synchronized String unfinished() {
            return unfinished;
        }

        synchronized List<String> names() {
            return List.copyOf(names);
        }
    }
}
