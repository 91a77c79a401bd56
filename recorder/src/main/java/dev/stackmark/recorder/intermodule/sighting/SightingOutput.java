package dev.stackmark.recorder.intermodule.sighting;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Encodes sightings for {@link SightingInput}. A string that occurs again, as a frame of a recursion does, is a number. */
final class SightingOutput {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final Map<String, Integer> seen = new HashMap<>();

    /** What was written, after its length. */
    byte[] toBlock() {
        return ByteBuffer.allocate(Integer.BYTES + out.size())
                .putInt(out.size())
                .put(out.toByteArray())
                .array();
    }

    SightingOutput jvm(JvmSighting jvm) {
        Launch launch = jvm.launch();
        texts(List.of(
                launch.program(),
                launch.directory().toString(),
                launch.java().toString(),
                launch.jvm(),
                launch.platform()));
        texts(launch.options());
        number(jvm.overheadBytes()).flag(jvm.finished()).flag(jvm.virtualThreads());
        number(jvm.pools().size());
        jvm.pools().forEach(this::pool);
        number(jvm.stacks().size());
        jvm.stacks().forEach(this::stack);
        flag(jvm.setting().isPresent());
        jvm.setting().ifPresent(this::setting);
        return this;
    }

    void test(TestSighting test) {
        text(test.className())
                .text(test.name())
                .text(test.method())
                .text(test.result().name())
                .text(test.reason());
        number(test.ownBytes())
                .number(test.otherBytes())
                .number(test.busyMillis())
                .flag(test.overflowed())
                .flag(test.parallel());
    }

    private void pool(PoolSighting pool) {
        text(pool.name()).text(pool.owner().name()).flag(pool.ownSize()).number(pool.threads());
        number(pool.peakBytes()).number(pool.stackBytes()).number(pool.leastRoomBytes());
        number(pool.residentBytes()).number(pool.reservedBytes()).number(pool.overflows());
    }

    private void stack(StackSighting stack) {
        text(stack.className())
                .text(stack.name())
                .number(stack.bytes())
                .flag(stack.whole())
                .texts(stack.frames());
    }

    private void setting(TestSetting setting) {
        texts(setting.classPath());
        for (Map<String, String> map : List.of(setting.properties(), setting.environment())) {
            texts(map.keySet());
            texts(map.values());
        }
        flag(setting.assertions());
    }

    private void texts(Collection<String> texts) {
        number(texts.size());
        texts.forEach(this::text);
    }

    private SightingOutput text(String text) {
        Integer earlier = seen.putIfAbsent(text, seen.size() + 1);
        number(earlier == null ? 0 : earlier);
        if (earlier == null) {
            byte[] bytes = text.getBytes(UTF_8);
            number(bytes.length);
            out.writeBytes(bytes);
        }
        return this;
    }

    private SightingOutput flag(boolean flag) {
        return number(flag ? 1 : 0);
    }

    /** Seven bits to a byte, with the eighth set where more follow. */
    private SightingOutput number(long number) {
        long rest = number;
        for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
            out.write((int) (rest & 0x7F) | 0x80);
        }
        out.write((int) rest);
        return this;
    }
}
