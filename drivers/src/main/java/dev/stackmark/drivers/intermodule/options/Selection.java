package dev.stackmark.drivers.intermodule.options;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.records.intermodule.Messages;
import java.util.List;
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

    public Selection {
        patterns.forEach(Selection::compile);
        Stream.concat(includeTags.stream(), excludeTags.stream()).forEach(Selection::checkTagExpression);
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
