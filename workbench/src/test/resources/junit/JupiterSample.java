package demo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.*;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JupiterSample {
    static final ThreadLocal<String> CONTEXT = new ThreadLocal<>();

    static void f(int n) {
        if (n > 0) f(n - 1);
    }

    @Test
    void thousand() {
        f(1000);
    }

    @Test
    void twoThousand() {
        f(2000);
    }

    @Test
    void empty() {}

    @ParameterizedTest
    @ValueSource(ints = {100, 200})
    void levels(int n) {
        f(n);
    }

    @TestFactory
    Stream<DynamicTest> made() {
        return Stream.of(100, 200).map(n -> dynamicTest("on " + new Object(), () -> f(n)));
    }

    @Test
    void fails() {
        assertEquals(1, 2);
    }

    @Test
    @Disabled("not today")
    void disabled() {}

    @Test
    void assumes() {
        assumeTrue(false);
    }

    @Test
    void eatsItAll() {
        assertThrows(StackOverflowError.class, () -> f(Integer.MAX_VALUE));
    }

    @Test
    void delegates() {
        CompletableFuture.runAsync(() -> f(500)).join();
    }

    @Test
    @Tag("slow")
    void tagged() {}

    @Test
    void seesNoneOfOurLibraries() {
        assertThrows(ClassNotFoundException.class, () -> Class.forName("org.apache.commons.csv.CSVFormat"));
    }

    @Nested
    class Inner {
        @BeforeEach
        void deepSetUp() {
            CONTEXT.set("set up");
            f(300);
        }

        @Test
        void inherits() {
            assertEquals("set up", CONTEXT.get());
        }
    }

    @Nested
    class Broken {
        @BeforeAll
        static void fail() {
            throw new IllegalStateException("no database");
        }

        @Test
        void neverRuns() {}
    }
}
