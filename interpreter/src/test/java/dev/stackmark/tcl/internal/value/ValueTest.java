package dev.stackmark.tcl.internal.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** The string forms read back, and no update shows through an older version of a value. */
class ValueTest {
    private static final String SEED = "86";
    private static final int STEPS = 600;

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

    @Property(seed = SEED, tries = 60)
    void everyVersionOfAListKeepsItsElements(@ForAll long seed) {
        Random random = new Random(seed);
        List<ListValue> versions = new ArrayList<>(List.of(ListValue.of()));
        List<List<String>> models = new ArrayList<>(List.of(List.of()));
        for (int step = 0; step < STEPS; step++) {
            int from = pickVersion(random, step);
            ListValue list = versions.get(from);
            List<String> model = new ArrayList<>(models.get(from));
            int action = model.isEmpty() ? 0 : random.nextInt(6);
            if (action < 3) {
                versions.add(list.plus(Value.of(step)));
                model.add(Integer.toString(step));
            } else if (action < 5) {
                int index = random.nextInt(model.size());
                versions.add(list.with(index, Value.of(step)));
                model.set(index, Integer.toString(step));
            } else {
                versions.add(list.range(0, model.size() - 1));
                model.remove(model.size() - 1);
            }
            models.add(model);
        }

        assertThat(versions.stream().map(ValueTest::strings).toList()).isEqualTo(models);
    }

    @Property(seed = SEED, tries = 60)
    void everyVersionOfADictionaryKeepsItsEntries(@ForAll long seed) {
        Random random = new Random(seed);
        List<DictValue> versions = new ArrayList<>(List.of(DictValue.of()));
        List<Map<String, Value>> models = new ArrayList<>(List.of(Map.of()));
        for (int step = 0; step < STEPS; step++) {
            int from = pickVersion(random, step);
            Map<String, Value> model = new LinkedHashMap<>(models.get(from));
            String key = "k" + random.nextInt(60);
            if (random.nextInt(STEPS) > step) {
                versions.add(versions.get(from).with(key, Value.of(step)));
                model.put(key, Value.of(step));
            } else {
                versions.add(versions.get(from).without(Value.of(key)));
                model.remove(key);
            }
            models.add(model);
        }

        for (int i = 0; i < versions.size(); i++) {
            List<String> pairs = new ArrayList<>();
            models.get(i).forEach((key, value) -> pairs.addAll(List.of(key, value.toString())));
            for (int key = 0; key < 60; key++) {
                assertThat(versions.get(i).get("k" + key) == null)
                        .isEqualTo(!models.get(i).containsKey("k" + key));
            }
            assertThat(strings(versions.get(i).toList())).isEqualTo(pairs);
        }
    }

    /** Mostly the newest, as scripts do, and now and then a slightly older one. */
    private static int pickVersion(Random random, int newest) {
        return random.nextInt(10) > 0 ? newest : Math.max(0, newest - random.nextInt(5));
    }

    private static List<String> strings(ListValue list) {
        List<String> strings = new ArrayList<>();
        list.forEach(element -> strings.add(element.toString()));
        return strings;
    }
}
