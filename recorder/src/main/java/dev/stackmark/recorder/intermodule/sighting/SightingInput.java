package dev.stackmark.recorder.intermodule.sighting;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;

/** Decodes one block of a {@link SightingOutput}. Damage comes out as a {@link RuntimeException}. */
final class SightingInput {
    private final ByteBuffer in;
    private final List<String> seen = new ArrayList<>();

    SightingInput(ByteBuffer in) {
        this.in = in;
    }

    JvmSighting jvm() {
        List<String> names = list(this::text);
        var launch = new Launch(
                names.get(0),
                Path.of(names.get(1)),
                Path.of(names.get(2)),
                names.get(3),
                names.get(4),
                list(this::text));
        return new JvmSighting(
                launch,
                number(),
                flag(),
                flag(),
                list(this::pool),
                list(this::stack),
                flag() ? Optional.of(setting()) : Optional.empty());
    }

    List<TestSighting> tests() {
        List<TestSighting> tests = new ArrayList<>();
        while (in.hasRemaining()) {
            tests.add(new TestSighting(
                    text(),
                    text(),
                    text(),
                    TestSighting.Result.valueOf(text()),
                    text(),
                    number(),
                    number(),
                    number(),
                    flag(),
                    flag()));
        }
        return tests;
    }

    private PoolSighting pool() {
        return new PoolSighting(
                text(),
                Owner.valueOf(text()),
                flag(),
                number(),
                number(),
                number(),
                number(),
                number(),
                number(),
                number());
    }

    private StackSighting stack() {
        return new StackSighting(text(), text(), number(), flag(), list(this::text));
    }

    private TestSetting setting() {
        return new TestSetting(list(this::text), map(), map(), flag());
    }

    private Map<String, String> map() {
        List<String> keys = list(this::text);
        Iterator<String> values = list(this::text).iterator();
        Map<String, String> map = new TreeMap<>();
        keys.forEach(key -> map.put(key, values.next()));
        return map;
    }

    private <T> List<T> list(Supplier<T> element) {
        List<T> list = new ArrayList<>();
        for (long left = number(); left > 0; left--) {
            list.add(element.get());
        }
        return list;
    }

    private String text() {
        int earlier = Math.toIntExact(number());
        if (earlier > 0) {
            return seen.get(earlier - 1);
        }
        int length = Math.toIntExact(number());
        String text = UTF_8.decode(in.slice(in.position(), length)).toString();
        in.position(in.position() + length);
        seen.add(text);
        return text;
    }

    private boolean flag() {
        return number() != 0;
    }

    private long number() {
        long number = 0;
        byte part = -1;
        for (int shift = 0; part < 0; shift += 7) {
            part = in.get();
            number |= (part & 0x7FL) << shift;
        }
        return number;
    }
}
