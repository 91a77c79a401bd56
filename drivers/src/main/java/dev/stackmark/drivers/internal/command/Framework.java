package dev.stackmark.drivers.internal.command;

import dev.stackmark.drivers.internal.natives.Executables;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The test runners that can list their tests, and say that they skipped one. */
enum Framework {
    GOOGLETEST("*", "--gtest_list_tests", "\\[  PASSED  ] [1-9]", "\\[  PASSED  ] 0 ") {
        /** A suite is followed by its tests, indented. Either may have a comment about its parameter. */
        private static final Pattern LINE = Pattern.compile("(?:(\\S+\\.)|  (\\S+))(?:  # .*)?");

        @Override
        List<String> selecting(String filter) {
            return List.of("--gtest_filter=" + filter);
        }

        @Override
        List<String> namesIn(List<String> listing) {
            List<String> names = new ArrayList<>();
            String suite = "";
            for (String text : listing) {
                Matcher line = LINE.matcher(text);
                if (line.matches() && line.group(1) != null) {
                    suite = line.group(1);
                } else if (line.matches() && !suite.isEmpty()) {
                    names.add(suite + line.group(2));
                }
            }
            return names;
        }
    },

    CTEST(".", "-N", "Test +#\\d+: .* Passed ", "\\*\\*\\*(?:Skipped|Not Run \\(Disabled\\))") {
        @Override
        List<String> selecting(String filter) {
            return List.of("-R", filter);
        }

        @Override
        String filterFor(String name) {
            return "^" + name.replaceAll("[\\\\^$.|?*+(){}\\[\\]]", "\\\\$0") + "$";
        }

        @Override
        List<String> namesIn(List<String> listing) {
            return firstGroups(" *Test +#\\d+: (.+?)(?: \\(Disabled\\))?", listing);
        }
    },

    RUST("", "--list", "^test result: ok\\. [1-9]", "^test result: ok\\. 0 ") {
        @Override
        List<String> selecting(String filter) {
            return List.of(filter);
        }

        @Override
        Optional<String> exactFlag() {
            return Optional.of("--exact");
        }

        @Override
        List<String> namesIn(List<String> listing) {
            return firstGroups("(.+): test", listing);
        }
    };

    final String filterForAll;
    final String listFlag;

    // Patterns for a line of output.
    final String passed;
    final String skipped;

    Framework(String filterForAll, String listFlag, String passed, String skipped) {
        this.filterForAll = filterForAll;
        this.listFlag = listFlag;
        this.passed = passed;
        this.skipped = skipped;
    }

    /** The one that a command runs, going by its words and by the programs that they name. */
    static Optional<Framework> of(List<String> command) {
        if (command.stream().anyMatch(word -> word.matches("(--gtest_filter|GTEST_FILTER)=.*"))) {
            return Optional.of(GOOGLETEST);
        }
        if (command.stream().anyMatch(word -> word.matches("(.*/)?ctest"))) {
            return Optional.of(CTEST);
        }
        return Optional.of(RUST)
                .filter(rust -> command.stream().anyMatch(word -> Executables.mentions(word, "RUST_TEST_NOCAPTURE")));
    }

    /** The arguments that choose the tests which match. */
    abstract List<String> selecting(String filter);

    abstract List<String> namesIn(List<String> listing);

    /** What matches just this test, along with the {@link #exactFlag}. */
    String filterFor(String name) {
        return name;
    }

    Optional<String> exactFlag() {
        return Optional.empty();
    }

    private static List<String> firstGroups(String regex, List<String> lines) {
        Pattern pattern = Pattern.compile(regex);
        return lines.stream()
                .map(pattern::matcher)
                .filter(Matcher::matches)
                .map(line -> line.group(1))
                .toList();
    }
}
