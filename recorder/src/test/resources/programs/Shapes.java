package demo;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.function.IntSupplier;

/** Every way in and out of a method, in Java 8. After each, main calls {@code next}, whose caller must be main. */
public class Shapes {
    static final Object LOCK = new Object();

    interface Named {
        default String name() {
            return "named";
        }
    }

    static class Base implements Named {
        Base(int size) {
            if (size < 0) throw new IllegalArgumentException("base");
        }
    }

    static class Derived extends Base {
        Derived(int size) {
            super(size == 0 ? fail() : size);
            if (size == 1) throw new IllegalArgumentException("body");
        }

        Derived() {
            this(new Derived(2).name().length());
        }
    }

    static class Listing extends ArrayList<String> {
        Listing(int capacity) {
            super(capacity);
        }
    }

    static class Copy extends HashSet<String> {
        Copy() {
            super(Collections.singleton("one"));
        }

        @Override
        public boolean add(String element) {
            return super.add(element);
        }
    }

    static int fail() {
        throw new IllegalArgumentException("argument");
    }

    static synchronized long locked(long n) {
        synchronized (LOCK) {
            if (n < 0) fail();
            return n;
        }
    }

    static double loopFirst(int n) {
        while (n > 3) n--;
        try {
            return 6 / n;
        } finally {
            System.out.println("finally");
        }
    }

    static void next(long a, long b, long c, long d, long e) {}

    /** The exception is caught in the JDK, where no handler is instrumented. */
    static Runnable quietly(Callable<?> code) {
        return new FutureTask<>(code);
    }

    public static void main(String[] args) {
        for (int size = -1; size <= 2; size++) {
            try {
                System.out.println(new Derived(size).name());
            } catch (IllegalArgumentException e) {
                System.out.println(e.getMessage());
            }
            next(0, 0, 0, 0, 0);
        }
        for (int i = 0; i < 2; i++) {
            try {
                new Listing(-1);
            } catch (IllegalArgumentException e) {
                System.out.println("listing");
            }
        }
        next(0, 0, 0, 0, 0);
        quietly(() -> new Listing(-1)).run();
        quietly(() -> locked(-1)).run();
        quietly(() -> loopFirst(0)).run();
        next(0, 0, 0, 0, 0);
        IntSupplier lambda = () -> new Copy().size();
        System.out.println(lambda.getAsInt() + " " + locked(2) + " " + loopFirst(9) + " " + new Derived().name());
    }
}
