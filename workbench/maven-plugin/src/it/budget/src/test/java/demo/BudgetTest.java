package demo;

import dev.stackmark.drivers.budget.StackBudget;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class BudgetTest {
    static int down(int levels) {
        return levels == 0 ? 0 : 1 + down(levels - 1);
    }

    @Test
    @StackBudget(kb = 64)
    void within() {
        down(100);
    }

    @Test
    @StackBudget(kb = 64)
    void over() {
        down(5000);
    }

    @Test
    void notesItsClassPath() throws Exception {
        Files.writeString(Path.of("target/class-path"), System.getProperty("java.class.path"));
    }
}
