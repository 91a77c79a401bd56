package dev.stackmark.tcl.internal.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** No update shows through another version of a value, and no version keeps alive what only another one holds. */
class VersionsTest {
    private static final String SEED = "86";
    private static final int STEPS = 400;
    private static final int[] SIZES = {0, 7, 60, 200, 1100};

    /** A variable as the engine keeps one, beside a plain model of its value, and each value that was read from it. */
    private static final class Variable<M> {
        private final Random random;
        private final UnaryOperator<M> copier;
        private final List<Value> seen = new ArrayList<>();
        private final List<M> expected = new ArrayList<>();
        private Object held;
        M model;

        Variable(Random random, Value start, M model, UnaryOperator<M> copier) {
            this.random = random;
            this.held = start;
            this.model = model;
            this.copier = copier;
        }

        /** Reading ends a draft. */
        Value read() {
            Value value = Draft.contentsOf(held);
            held = value;
            seen.add(value);
            expected.add(copier.apply(model));
            return value;
        }

        void set(Value value) {
            held = value;
        }

        void update(UnaryOperator<Value> change) {
            held = Draft.update(held, (old, args) -> change.apply(old), new Value[0]);
        }

        /** Takes steps, reads the variable between some of them, and now and then goes back to an earlier value. */
        void run(Consumer<Value> step) {
            int readEvery = 1 + random.nextInt(12);
            for (int i = 0; i < STEPS; i++) {
                step.accept(Value.of("v" + i));
                if (random.nextInt(readEvery) == 0) {
                    read();
                }
                if (random.nextInt(30) == 0 && !seen.isEmpty()) {
                    int earlier = Math.max(0, seen.size() - 1 - random.nextInt(5));
                    held = seen.get(earlier);
                    model = copier.apply(expected.get(earlier));
                }
            }
            read();
        }

        void check(BiFunction<Value, M, Boolean> agrees) {
            for (int i = 0; i < seen.size(); i++) {
                assertThat(agrees.apply(seen.get(i), expected.get(i)))
                        .as("version %d", i)
                        .isTrue();
            }
        }
    }

    @Property(seed = SEED, tries = 60)
    void everyVersionOfAListKeepsItsElements(@ForAll Random random) {
        List<Value> start = numbers(SIZES[random.nextInt(SIZES.length)]);
        var list = new Variable<List<Value>>(random, ListValue.of(start), start, ArrayList::new);
        int actions = random.nextInt(3, 9);
        list.run(fresh -> {
            int size = list.model.size();
            int action = size < 2 ? 0 : random.nextInt(actions);
            if (action == 0) {
                list.update(old -> old.toList().plus(fresh));
                list.model.add(fresh);
            } else if (action == 1) {
                list.update(old -> old.toList().plus(new Value[] {fresh, fresh}, 0));
                list.model.addAll(List.of(fresh, fresh));
            } else if (action < 4) {
                int index = random.nextInt(size);
                list.update(old -> old.toList().with(index, fresh));
                list.model.set(index, fresh);
            } else {
                int from = random.nextInt(2);
                int to = size - random.nextInt(2);
                list.set(list.read().toList().range(from, to));
                list.model = new ArrayList<>(list.model.subList(from, to));
            }
        });
        list.check((value, model) -> List.of(value.toList().toArray()).equals(model)
                && (model.isEmpty() || value.toList().get(model.size() / 2).equals(model.get(model.size() / 2))));
    }

    @Property(seed = SEED, tries = 60)
    void everyVersionOfADictionaryKeepsItsEntries(@ForAll Random random) {
        int size = SIZES[random.nextInt(SIZES.length)] / 2;
        Map<Value, Value> start = new LinkedHashMap<>();
        numbers(size).forEach(key -> start.put(key, key));
        var dict = new Variable<Map<Value, Value>>(random, DictValue.ofPairs(pairs(start)), start, LinkedHashMap::new);
        List<Value> keys = numbers(size + 20);
        // These two have the same hash.
        keys.addAll(List.of(Value.of("Aa"), Value.of("BB")));
        int actions = random.nextInt(3, 9);
        dict.run(fresh -> {
            Value key = keys.get(keys.size() - 1 - random.nextInt(random.nextBoolean() ? 4 : keys.size()));
            int action = random.nextInt(actions);
            if (action == 0) {
                dict.update(old -> old.toDict().with(key, fresh));
                dict.model.put(key, fresh);
            } else if (action == 1) {
                dict.update(old -> old.toDict().withAll(ListValue.of(key, fresh, fresh, key)));
                dict.model.put(key, fresh);
                dict.model.put(fresh, key);
            } else {
                Value removed = action < 4
                        ? key
                        : dict.model.keySet().stream().findFirst().orElse(key);
                dict.update(old -> old.toDict().without(removed));
                dict.model.remove(removed);
            }
        });
        dict.check((value, model) -> value.toDict().size() == model.size()
                && value.equals(pairs(model))
                && value.toList().equals(pairs(model))
                && keys.stream()
                        .allMatch(key -> Aggregate.isSameObject(value.toDict().get(key), model.get(key))));
    }

    @Property(seed = SEED, tries = 40)
    void everyVersionOfAStringKeepsItsCharacters(@ForAll Random random) {
        String start = "a\u00e9c ".repeat(SIZES[random.nextInt(SIZES.length)] * 2);
        var text = new Variable<>(random, Value.of(start), start, UnaryOperator.identity());
        int actions = random.nextInt(1, 5);
        text.run(fresh -> {
            int length = text.model.length();
            int action = length < 10 ? 0 : random.nextInt(actions);
            String piece = fresh.toString();
            if (action == 0) {
                text.update(old -> old.append(piece));
                text.model += piece;
            } else if (action < 3) {
                int at = random.nextInt(length - piece.length() + 1);
                text.update(old -> old.replace(at, at + piece.length(), piece));
                text.model = text.model.substring(0, at) + piece + text.model.substring(at + piece.length());
            } else {
                text.update(old -> old.substring(3, length - 1));
                text.model = text.model.substring(3, length - 1);
            }
        });
        text.check((value, model) -> {
            int middle = model.length() / 2;
            return value.length() == model.length()
                    && value.charAt(middle) == model.charAt(middle)
                    && Texts.indexOf(value, "v1", middle) == model.indexOf("v1", middle)
                    && Texts.lastIndexOf(value, "v2", middle) == model.lastIndexOf("v2", middle - 2)
                    && Texts.matches("a*v3*", value, false) == Glob.matches("a*v3*", model)
                    && ByteCount.of(value) == ByteCount.of(Value.of(model))
                    && value.is(model);
        });
    }

    @Example
    void whatNoVersionHoldsIsFreed() {
        ListValue oldList = ListValue.of(numbers(500)).plus(Value.of(0)).plus(Value.of(1));
        DictValue oldDict = DictValue.ofPairs(oldList).with("a", Value.of(0)).with("b", Value.of(1));
        Value passing = Value.of("passing");
        var reference = new WeakReference<>(passing);
        ListValue list = oldList.with(7, passing).plus(passing);
        list = list.with(7, Value.empty()).range(0, list.size() - 1);
        DictValue dict = oldDict.with("a", passing).with(passing, passing);
        dict = dict.with("a", Value.empty()).without(passing);
        passing = null;

        System.gc();

        assertThat(reference.get()).isNull();
        assertThat(list.size()).isEqualTo(oldList.size());
        assertThat(dict.size()).isEqualTo(oldDict.size());
    }

    private static List<Value> numbers(int count) {
        List<Value> numbers = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            numbers.add(Value.of(i));
        }
        return numbers;
    }

    private static ListValue pairs(Map<Value, Value> entries) {
        List<Value> pairs = new ArrayList<>();
        entries.forEach((key, value) -> pairs.addAll(List.of(key, value)));
        return ListValue.of(pairs);
    }
}
