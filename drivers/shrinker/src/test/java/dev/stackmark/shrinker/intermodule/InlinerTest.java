package dev.stackmark.shrinker.intermodule;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.LongFunction;
import java.util.function.LongUnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassReader;

/** Inlines small programs, has the JVM verify them, and compares what they do with what they did. */
class InlinerTest {
    /** Each method is a shape of code that copying could break. */
    public static final class Awkward implements LongFunction<String> {
        private long total;

        @Override
        public String apply(long n) {
            int small = (int) (n % 7);
            total = 0;
            return List.of(
                            changesParameter(n, small) + n,
                            ordered(small, small++, small),
                            1 + catches(small - 1),
                            reusesWideSlots(n, small, n / 3.0),
                            new Shape(n).scaled(small).applyAsLong(n),
                            (small % 2 == 0 ? new Shape(n) : new Square()).sides(),
                            factorial(small),
                            escapes(small))
                    + " " + total;
        }

        private static long changesParameter(long n, int times) {
            for (int i = 0; i < times; i++) {
                n += i;
            }
            return n;
        }

        private static int ordered(int first, int second, int third) {
            return first * 100 + second * 10 + third;
        }

        private int catches(int divisor) {
            try {
                return 100 / divisor;
            } catch (ArithmeticException zero) {
                return -1;
            } finally {
                total++;
            }
        }

        private static double reusesWideSlots(long n, int small, double third) {
            int low = (int) n + small;
            double sum = third + low;
            long rounded = (long) sum;
            return rounded > 0 ? rounded + sum : sum - low;
        }

        private static long factorial(int n) {
            return n <= 1 ? 1 : n * factorial(n - 1);
        }

        private static String escapes(int n) {
            String stage = "early";
            try {
                String inner = handlesOnlyItsOwn(n);
                stage = "late";
                return inner + 10 / (n - 3);
            } catch (RuntimeException passed) {
                return stage;
            }
        }

        private static String handlesOnlyItsOwn(int n) {
            try {
                return "ab".substring(4 / n);
            } catch (ArithmeticException zero) {
                return "inner";
            }
        }
    }

    private static class Shape {
        private final long size;

        Shape(long size) {
            this.size = size;
        }

        final LongUnaryOperator scaled(int factor) {
            return offset -> size * factor + offset;
        }

        int sides() {
            return 0;
        }
    }

    private static final class Square extends Shape {
        Square() {
            super(1);
        }

        @Override
        int sides() {
            return super.sides() + 4;
        }
    }

    /** Tells in which method its innermost code runs. */
    public static final class Chain implements LongFunction<String> {
        @Override
        public String apply(long n) {
            return outer();
        }

        private static String outer() {
            return inner().strip();
        }

        private static String inner() {
            return new Throwable().getStackTrace()[0].getMethodName();
        }
    }

    @Test
    void inlinedCodeGivesTheSameResults() throws Exception {
        LongFunction<?> inlined = load(Awkward.class);

        new Random(7)
                .longs(500, -1000, 1000)
                .forEach(n -> assertThat(inlined.apply(n)).isEqualTo(new Awkward().apply(n)));
    }

    @Test
    void aChainOfSingleCallersBecomesOneFrame() throws Exception {
        assertThat(new Chain().apply(0)).isEqualTo("inner");
        assertThat(load(Chain.class).apply(0)).isEqualTo("apply");
    }

    @Test
    void theOutputIsReproducible() throws IOException {
        assertThat(inline()).containsExactlyElementsOf(inline());
    }

    private static List<byte[]> inline() throws IOException {
        List<byte[]> classFiles = new ArrayList<>();
        for (Class<?> type : List.of(Awkward.class, Shape.class, Square.class, Chain.class)) {
            try (InputStream in = type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
                classFiles.add(Objects.requireNonNull(in).readAllBytes());
            }
        }
        return Inliner.inline(classFiles, name -> false);
    }

    private static LongFunction<?> load(Class<?> entry) throws Exception {
        return (LongFunction<?>)
                loaderOf(inline()).loadClass(entry.getName()).getConstructor().newInstance();
    }

    static ClassLoader loaderOf(List<byte[]> classFiles) {
        Map<String, byte[]> classes = classFiles.stream()
                .collect(Collectors.toMap(
                        bytes -> new ClassReader(bytes).getClassName().replace('/', '.'), bytes -> bytes));
        return new ClassLoader(null) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                byte[] bytes = classes.get(name);
                return bytes == null ? super.findClass(name) : defineClass(name, bytes, 0, bytes.length);
            }
        };
    }
}
