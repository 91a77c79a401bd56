package dev.stackmark.tcl.internal.regexp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.util.Random;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Patterns and subjects far larger than a recursive or backtracking engine could take. */
class RegexLimitsTest {
    private static final int DEPTH = 100_000;

    private static int[] findOnSmallStack(String pattern, String subject, int groups)
            throws InterruptedException, ExecutionException {
        FutureTask<int[]> search =
                new FutureTask<>(() -> new Regex(pattern, 0).find(new MatchSubject(Value.of(subject)), groups));
        new Thread(null, search, "small stack", 256 * 1024).start();
        return search.get();
    }

    @ParameterizedTest
    @CsvSource({"(, ), 100000", "(?:, ), 0", "(, )+, 2", "(b|, ), 2", "(?=(?:, ))a, 0"})
    void nestingTakesNoStack(String opener, String closer, int groups) throws Exception {
        int[] spans = findOnSmallStack(opener.repeat(DEPTH) + "a" + closer.repeat(DEPTH), "xa", groups);

        assertThat(spans).hasSize(2 * groups + 2).startsWith(1, 2);
    }

    @ParameterizedTest
    @CsvSource({"^(a|b)*(c)$", "^(?:(a)|b)+?(c)", "^(a)(?:b\\1)*b(c)", "^(?:(a+?)b)*(c)"})
    void aLongSubjectTakesNoStack(String pattern) throws Exception {
        int[] spans = findOnSmallStack(pattern, "ab".repeat(DEPTH) + "c", 2);

        assertThat(spans).startsWith(0, 2 * DEPTH + 1).endsWith(2 * DEPTH, 2 * DEPTH + 1);
    }

    @ParameterizedTest
    @CsvSource({"(a*)*b", "^(a|aa)+b", "(.*)(.*)(.*)(.*)b", "(a?){200}a{200}b"})
    void failureIsNotExponential(String pattern) throws Exception {
        assertThat(findOnSmallStack(pattern, "a".repeat(DEPTH), 9)).isNull();
    }

    @Test
    void anAutomatonThatOutgrowsItsCacheStillMatches() throws Exception {
        StringBuilder subject = new StringBuilder();
        new Random(86).ints(DEPTH, 'a', 'c').forEach(subject::appendCodePoint);
        subject.append('a').append("b".repeat(20)).append('c');

        assertThat(findOnSmallStack("[ab]*(a)[ab]{20}c", subject.toString(), 1))
                .containsExactly(0, DEPTH + 22, DEPTH, DEPTH + 1);
    }

    @Test
    void aPatternPastTheSizeLimitIsAnError() {
        assertThatThrownBy(() -> new Regex("((a{255}){255}){255}", 0))
                .isInstanceOf(TclException.class)
                .hasMessage("couldn't compile regular expression pattern: regular expression is too complex");
    }

    @Test
    void capturesPastTheEffortLimitAreAnError() {
        Regex regex = new Regex("(".repeat(DEPTH) + "a" + ")*".repeat(DEPTH), 0);

        assertThatThrownBy(() -> regex.find(new MatchSubject(Value.of("a")), DEPTH))
                .isInstanceOf(TclException.class)
                .hasMessage("error while matching regular expression: regular expression is too complex");
    }
}
