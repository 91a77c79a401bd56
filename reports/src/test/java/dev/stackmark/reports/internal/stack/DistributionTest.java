package dev.stackmark.reports.internal.stack;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DistributionTest {

    @ParameterizedTest
    @CsvSource({"1, 1, 1", "2, 1.5, 2", "99, 50, 99", "100, 50.5, 99", "101, 51, 100", "1000, 500.5, 990"})
    void medianAndPercentileOfTheFirstNumbers(int count, double median, double p99) {
        Distribution numbers = new Distribution(LongStream.rangeClosed(1, count).map(i -> count + 1 - i));
        assertThat(numbers.median()).isEqualTo(median);
        assertThat(numbers.percentile(99)).isEqualTo(p99);
    }

    @Test
    void nothingHasNoStatistics() {
        Distribution none = new Distribution(LongStream.empty());
        assertThat(new double[] {none.min(), none.max(), none.mean(), none.median(), none.percentile(99)})
                .containsOnly(Double.NaN);
    }
}
