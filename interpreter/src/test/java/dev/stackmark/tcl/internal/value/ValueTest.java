package dev.stackmark.tcl.internal.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** The string forms read back. */
class ValueTest {
    private static final String SEED = "86";

    @Provide
    Arbitrary<List<String>> awkwardElements() {
        return Arbitraries.strings()
                .withChars("a #{}[]$;\"\\\n\t")
                .ofMaxLength(6)
                .list()
                .ofMaxSize(5);
    }

    @Property(seed = SEED)
    void aListReadsBackAsItsElements(@ForAll("awkwardElements") List<String> elements) {
        Value reread = Value.of(ListValue.ofStrings(elements).toString());

        assertThat(strings(reread.toList())).isEqualTo(elements);
    }

    @Property(seed = SEED)
    void aNestedListIsSpeltTheSameWhetherOrNotItsPartsWereSpeltFirst(
            @ForAll("awkwardElements") List<String> elements, @ForAll long seed) {
        Random random = new Random(seed);
        Value streamed = ListValue.ofStrings(elements);
        Value stepwise = Value.of(ListValue.ofStrings(elements).toString());
        for (int depth = 0; depth < 4; depth++) {
            ListValue before = random.nextBoolean() ? ListValue.of() : ListValue.ofStrings("#x");
            streamed = before.plus(streamed);
            stepwise = Value.of(before.plus(stepwise).toString());
        }

        assertThat(streamed.toString()).isEqualTo(stepwise.toString());
    }

    @Property(seed = SEED)
    void aDoubleReadsBackExactly(@ForAll long bits) {
        double number = Double.longBitsToDouble(bits * 0x9E3779B97F4A7C15L);
        Assume.that(!Double.isNaN(number));

        assertThat(Value.of(Value.of(number).toString()).toDouble()).isEqualTo(number);
    }

    @Property(seed = SEED, tries = 5000)
    void anEverydayDoubleIsSpeltWithTheFewestAndClosestDigits(@ForAll Random random) {
        double number = new BigDecimal(Math.pow(10, random.nextDouble(-10, 18)))
                .round(new MathContext(random.nextInt(1, 20)))
                .doubleValue();
        BigDecimal expected = IntStream.rangeClosed(1, 17)
                .mapToObj(digits -> new BigDecimal(number).round(new MathContext(digits, RoundingMode.HALF_EVEN)))
                .filter(rounded -> Double.parseDouble(rounded.toString()) == number)
                .findFirst()
                .orElseThrow();
        assertThat(new BigDecimal(Value.of(number).toString())).isEqualByComparingTo(expected);
    }

    @Property(seed = SEED)
    void anIntegerReadsBackInEveryRadix(@ForAll BigInteger factor, @ForAll long other) {
        BigInteger number = factor.multiply(BigInteger.valueOf(other)).abs();

        assertThat(List.of(
                        number.toString(),
                        "0x" + number.toString(16),
                        "0o" + number.toString(8),
                        "0b" + number.toString(2)))
                .allSatisfy(text ->
                        assertThat(Value.of(text).toInteger().bigValue()).isEqualTo(number));
    }

    private static List<String> strings(ListValue list) {
        List<String> strings = new ArrayList<>();
        list.forEach(element -> strings.add(element.toString()));
        return strings;
    }
}
