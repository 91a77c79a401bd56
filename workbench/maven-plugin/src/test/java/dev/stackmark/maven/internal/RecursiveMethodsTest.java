package dev.stackmark.maven.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stackmark.drivers.usage.TestId;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class RecursiveMethodsTest {
    private final RecursiveMethods code = new RecursiveMethods(List.of(Path.of("target/test-classes")));

    interface Node {
        int height();
    }

    record Branch(Node child) implements Node {
        @Override
        public int height() {
            return 1 + child.height();
        }
    }

    static final class Sample {
        int throughAnInterface(Node node) {
            return node.height();
        }

        void throughALambda(List<List<String>> lists) {
            lists.forEach(list -> throughALambda(List.of()));
        }

        int flat() {
            return Math.max(1, 2);
        }
    }

    private List<String> reachedBy(String test) {
        return code.reachedBy(new TestId(Sample.class.getName(), test));
    }

    @Test
    void findsTheRecursionsThatATestReaches() {
        assertThat(reachedBy("throughAnInterface[2]"))
                .singleElement()
                .asString()
                .matches(".*Branch.height\\(RecursiveMethodsTest.java:\\d+\\)");
        assertThat(reachedBy("throughALambda")).hasSize(2).first().asString().contains("Sample.throughALambda(");
        assertThat(reachedBy("flat")).isEmpty();
    }

    @Test
    void tellsTheBuildsOwnFramesFromOthers() {
        assertThat(code.owns(Branch.class.getName() + ".height(RecursiveMethodsTest.java:9)"))
                .isTrue();
        assertThat(code.owns("java.lang.String.charAt(String.java)")).isFalse();
    }
}
