package dev.stackmark.tcl.internal.notifier;

import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.TclException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Decides what happens next in a family of interpreters. It only hands out events; its caller runs their handlers. */
public final class EventLoop {
    /** Something that is asked at each turn whether it has an event. */
    public interface Source {
        /** A new event, if there is cause for one. */
        @Nullable
        Event poll();
    }

    /** A call that waits for its time, or for the loop to be idle. */
    public final class Call implements Comparable<Call> {
        private final long serial = nextSerial++;
        private final boolean timer;
        private final long due;
        private final Supplier<EvalOutcome> handler;

        private Call(boolean timer, long due, Supplier<EvalOutcome> handler) {
            this.timer = timer;
            this.due = due;
            this.handler = handler;
        }

        public boolean isTimer() {
            return timer;
        }

        public void cancel() {
            (timer ? timers : idleCalls).remove(this);
        }

        @Override
        public int compareTo(Call other) {
            return due != other.due ? Long.compare(due, other.due) : Long.compare(serial, other.serial);
        }
    }

    /** Far enough to be never, and near enough for nanoseconds to count. */
    private static final long LONGEST_DELAY_MILLIS = TimeUnit.DAYS.toMillis(36_500);

    private final long origin = System.nanoTime();
    private final TreeSet<Call> timers = new TreeSet<>();
    private final TreeSet<Call> idleCalls = new TreeSet<>();
    private final Set<Source> sources = new LinkedHashSet<>();
    private final Deque<Event> queue = new ArrayDeque<>();
    private volatile Sleeper sleeper = new Sleeper();
    private final Queue<Supplier<EvalOutcome>> posted = new ConcurrentLinkedQueue<>();
    private final List<BooleanSupplier> reasonsToStay = new ArrayList<>();
    private long nextSerial;
    private @Nullable TclException lastOverflow;

    private EventLoop() {}

    public static EventLoop of(Interp interp) {
        return interp.root().service(EventLoop.class, root -> new EventLoop());
    }

    public Call after(long millis, Supplier<EvalOutcome> handler) {
        long delay = TimeUnit.MILLISECONDS.toNanos(Math.max(0, Math.min(millis, LONGEST_DELAY_MILLIS)));
        return schedule(new Call(true, now() + delay, handler));
    }

    public Call whenIdle(Supplier<EvalOutcome> handler) {
        return schedule(new Call(false, 0, handler));
    }

    private Call schedule(Call call) {
        (call.timer ? timers : idleCalls).add(call);
        return call;
    }

    public void add(Source source) {
        sources.add(source);
    }

    public void remove(Source source) {
        sources.remove(source);
    }

    public void setSleeper(Sleeper newSleeper) {
        sleeper = newSleeper;
    }

    /** Has a handler run at the next turn. Any thread may call this. */
    public void post(Supplier<EvalOutcome> handler) {
        posted.add(handler);
        wake();
    }

    /** Has the shell go on handling events after its script, for as long as {@code reason} holds. */
    public void stayWhile(BooleanSupplier reason) {
        reasonsToStay.add(reason);
    }

    public boolean hasReasonToStay() {
        reasonsToStay.removeIf(reason -> !reason.getAsBoolean());
        return !reasonsToStay.isEmpty();
    }

    /** Takes note of how a handler ended. */
    public void handlerEnded(EvalOutcome outcome) {
        if (outcome instanceof TclException error && error.getMessage().startsWith("out of stack space")) {
            lastOverflow = error;
        }
    }

    /** The latest overflow of the Java stack that has cut a handler short. */
    public @Nullable TclException lastOverflow() {
        return lastOverflow;
    }

    /** Has the sources polled again. Any thread may call this. */
    public void wake() {
        sleeper.wake();
    }

    /** The next event, or null if none comes in {@code patienceMillis}, or the wait is cut short. */
    public @Nullable Event next(long patienceMillis) {
        if (queue.isEmpty()) {
            collect(0);
        }
        if (queue.isEmpty() && idleCalls.isEmpty() && patienceMillis > 0) {
            long untilTimer = timers.isEmpty()
                    ? Long.MAX_VALUE
                    : TimeUnit.NANOSECONDS.toMillis(timers.first().due - now() + 999_999);
            collect(Math.min(patienceMillis, untilTimer));
        }
        return queue.isEmpty() ? nextIdle() : queue.remove();
    }

    /** The event that runs the idle calls, if there are any. */
    public @Nullable Event nextIdle() {
        return idleCalls.isEmpty() ? null : new DueCalls(idleCalls);
    }

    private void collect(long sleepMillis) {
        sleeper.sleep(sleepMillis);
        for (Supplier<EvalOutcome> handler = posted.poll(); handler != null; handler = posted.poll()) {
            after(0, handler);
        }
        for (Source source : sources) {
            Event event = source.poll();
            if (event != null) {
                queue.add(event);
            }
        }
        if (!timers.isEmpty() && timers.first().due <= now()) {
            queue.add(new DueCalls(timers));
        }
    }

    private long now() {
        return System.nanoTime() - origin;
    }

    /** Runs the calls that are due when the first of them starts. Those that they make wait for another turn. */
    private final class DueCalls implements Event {
        private final SortedSet<Call> calls;
        private long time = -1;
        private long firstNewSerial;

        DueCalls(SortedSet<Call> calls) {
            this.calls = calls;
        }

        @Override
        public @Nullable EvalOutcome nextHandler() {
            if (time < 0) {
                time = now();
                firstNewSerial = nextSerial;
            }
            Call first = calls.isEmpty() ? null : calls.first();
            if (first == null || first.due > time || first.serial >= firstNewSerial) {
                return null;
            }
            first.cancel();
            return first.handler.get();
        }
    }
}
