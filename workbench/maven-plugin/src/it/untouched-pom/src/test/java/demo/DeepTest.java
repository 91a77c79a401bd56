package demo;

import org.junit.jupiter.api.Test;

class DeepTest {
    static int down(int levels) {
        return levels == 0 ? 0 : 1 + down(levels - 1);
    }

    @Test
    void deep() {
        down(1000);
    }
}
