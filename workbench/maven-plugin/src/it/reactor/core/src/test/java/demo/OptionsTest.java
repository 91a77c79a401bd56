package demo;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class OptionsTest {
    @Test
    void keepsArgLine() {
        assertEquals("kept", System.getProperty("from.argLine"));
    }
}
