package dev.stackmark.recorder.internal.tide;

import dev.stackmark.recorder.internal.hooks.Hook;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** The listeners without which a census and its side work would be wrong. */
public final class ThreadHooks {
    private ThreadHooks() {}

    /** {@code ended} hears of each thread that ends, on that thread, unless it overflowed during side work. */
    public static Map<Hook, BiConsumer<Object, Object>> of(
            Census census, SideWork sideWork, Consumer<TrackedThread> ended) {
        Map<Hook, BiConsumer<Object, Object>> listeners = new EnumMap<>(Hook.class);
        listeners.put(Hook.THREAD_WAKES, (none, nothing) -> sideWork.wake());
        listeners.put(Hook.THREAD_ENDS, (none, nothing) -> {
            TrackedThread thread = census.endCurrent();
            if (thread != null && !sideWork.end(thread)) {
                ended.accept(thread);
            }
        });
        listeners.put(Hook.METER_STARTS, onCurrent(census, TrackedThread::meterStarts));
        listeners.put(Hook.METER_ENDS, onCurrent(census, TrackedThread::meterEnds));
        return listeners;
    }

    private static BiConsumer<Object, Object> onCurrent(Census census, Consumer<TrackedThread> action) {
        return (none, nothing) -> {
            TrackedThread thread = census.current();
            if (thread != null) {
                action.accept(thread);
            }
        };
    }
}
