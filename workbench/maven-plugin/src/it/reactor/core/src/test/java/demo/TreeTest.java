package demo;

import org.junit.jupiter.api.Test;

class TreeTest {
    @Test
    void deep() {
        Tree.down(Integer.getInteger("levels", 1000));
    }
}
