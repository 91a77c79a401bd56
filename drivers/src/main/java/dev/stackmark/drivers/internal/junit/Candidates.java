package dev.stackmark.drivers.internal.junit;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.drivers.intermodule.options.Selection;
import dev.stackmark.records.intermodule.Messages;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the classes that may hold the selected tests. */
record Candidates(Selection selection) {
    private static final Predicate<String> NAMED_LIKE_A_TEST =
            Pattern.compile("(.*[.$])?(Test[^.]*|[^.]*(Tests?|TestCase))").asMatchPredicate();
    private static final Predicate<String> JUNITS_OWN = Pattern.compile(
                    "(junit|org\\.junit|org\\.opentest4j|dev\\.stackmark\\.drivers\\.internal\\.junit\\.worker)\\..*")
            .asMatchPredicate();

    /** Whether a class that is known to have tests is selected. */
    boolean wants(String className) {
        boolean named = selection.classes().contains(className);
        boolean inScope = (selection.classes().isEmpty() && selection.packages().isEmpty())
                || selection.packages().stream().anyMatch(each -> className.startsWith(each + "."));
        return named
                || (inScope
                        && (selection.patterns().isEmpty()
                                || selection.patterns().stream().anyMatch(className::matches)));
    }

    /** Whether a failure to load this candidate is worth a word. */
    boolean expectsTestsIn(String className) {
        return selection.classes().contains(className) || NAMED_LIKE_A_TEST.test(className);
    }

    /** The classes that may hold the tests: those selected by name, and those found in {@code roots}. */
    List<String> in(ClassPath classPath, List<Path> roots) {
        for (String name : selection.classes()) {
            if (!classPath.has(name)) {
                throw new BadInputException("there is no class " + Messages.quote(name) + " on the class path"
                        + Messages.suggestion(name, classPath.classNames()));
            }
        }
        for (String name : selection.packages()) {
            if (classPath.classNames().stream().noneMatch(each -> each.startsWith(name + "."))) {
                throw new BadInputException("there is no package " + Messages.quote(name) + " on the class path");
            }
        }
        List<Pattern> compiled =
                selection.patterns().stream().map(Pattern::compile).toList();
        Stream<String> found = classPath.classNames().stream()
                .filter(name -> isFound(name, classPath.homeOf(name).orElseThrow(), roots))
                .filter(name -> compiled.isEmpty()
                        || compiled.stream()
                                .anyMatch(pattern -> pattern.matcher(name).matches()));
        return Stream.concat(selection.classes().stream(), found).distinct().toList();
    }

    /** Most jars are libraries, so in a blind search of one only the usual names count. */
    private boolean isFound(String name, Path home, List<Path> roots) {
        if (!roots.contains(home) || JUNITS_OWN.test(name)) {
            return false;
        }
        if (!selection.classes().isEmpty() || !selection.packages().isEmpty()) {
            return selection.packages().stream().anyMatch(each -> name.startsWith(each + "."));
        }
        return !selection.patterns().isEmpty() || NAMED_LIKE_A_TEST.test(name) || Files.isDirectory(home);
    }
}
