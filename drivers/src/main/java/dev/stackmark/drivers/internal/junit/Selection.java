package dev.stackmark.drivers.internal.junit;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.drivers.internal.Messages;
import dev.stackmark.drivers.internal.junit.worker.Requests;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.junit.platform.commons.JUnitException;
import org.junit.platform.launcher.TagFilter;

/**
 * Which tests of a suite to sweep. With no class and no package, it is all that are found.
 *
 * @param classes binary names of classes
 * @param packages packages, with their subpackages
 * @param patterns regular expressions, one of which the name of a class that is found must match
 * @param includeTags tag expressions, one of which a test must match
 * @param excludeTags tag expressions that leave a test out
 */
public record Selection(
        List<String> classes,
        List<String> packages,
        List<String> patterns,
        List<String> includeTags,
        List<String> excludeTags) {

    private static final Predicate<String> NAMED_LIKE_A_TEST =
            Pattern.compile("(.*[.$])?(Test[^.]*|[^.]*(Tests?|TestCase))").asMatchPredicate();
    private static final Predicate<String> JUNITS_OWN = Pattern.compile(
                    "(junit|org\\.junit|org\\.opentest4j|dev\\.stackmark\\.drivers\\.internal\\.junit\\.worker)\\..*")
            .asMatchPredicate();

    public Selection {
        patterns.forEach(Selection::compile);
        Stream.concat(includeTags.stream(), excludeTags.stream()).forEach(Selection::checkTagExpression);
    }

    Requests requests() {
        return new Requests(includeTags, excludeTags);
    }

    /** Whether a failure to load this candidate is worth a word. */
    boolean expectsTestsIn(String className) {
        return classes.contains(className) || NAMED_LIKE_A_TEST.test(className);
    }

    /** The classes that may hold the tests: those selected by name, and those found in {@code roots}. */
    List<String> candidates(ClassPath classPath, List<Path> roots) {
        for (String name : classes) {
            if (!classPath.has(name)) {
                throw new BadInputException("there is no class " + Messages.quote(name) + " on the class path"
                        + Messages.suggestion(name, classPath.classNames()));
            }
        }
        for (String name : packages) {
            if (classPath.classNames().stream().noneMatch(each -> each.startsWith(name + "."))) {
                throw new BadInputException("there is no package " + Messages.quote(name) + " on the class path");
            }
        }
        List<Pattern> compiled = patterns.stream().map(Selection::compile).toList();
        Stream<String> found = classPath.classNames().stream()
                .filter(name -> isFound(name, classPath.homeOf(name).orElseThrow(), roots))
                .filter(name -> compiled.isEmpty()
                        || compiled.stream()
                                .anyMatch(pattern -> pattern.matcher(name).matches()));
        return Stream.concat(classes.stream(), found).distinct().toList();
    }

    /** Most jars are libraries, so in a blind search of one only the usual names count. */
    private boolean isFound(String name, Path home, List<Path> roots) {
        if (!roots.contains(home) || JUNITS_OWN.test(name)) {
            return false;
        }
        if (!classes.isEmpty() || !packages.isEmpty()) {
            return packages.stream().anyMatch(each -> name.startsWith(each + "."));
        }
        return !patterns.isEmpty() || NAMED_LIKE_A_TEST.test(name) || Files.isDirectory(home);
    }

    private static Pattern compile(String pattern) {
        try {
            return Pattern.compile(pattern);
        } catch (PatternSyntaxException e) {
            throw new BadInputException(Messages.quote(pattern) + " is no regular expression: " + e.getDescription());
        }
    }

    private static void checkTagExpression(String expression) {
        try {
            TagFilter.includeTags(expression);
        } catch (JUnitException e) {
            throw new BadInputException(Messages.quote(expression) + " is no tag expression");
        }
    }
}
