package demo;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class BracketsTest {
    @Test
    void siblingsDoNotAddUp() {
        assertEquals(2, Brackets.depth("[[][]][]"));
    }

    @Test
    void nestsUpToTheLimit() {
        int limit = Brackets.MAX_DEPTH;
        assertEquals(limit, Brackets.depth("[".repeat(limit) + "]".repeat(limit)));
    }
}
