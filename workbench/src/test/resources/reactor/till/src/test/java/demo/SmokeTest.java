package demo;

import static org.junit.jupiter.api.Assertions.*;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class SmokeTest {
    static int down(int n) {
        return n == 0 ? 0 : down(n - 1) + 1;
    }

    @Test
    void hasTheBuildsSettings() {
        assertEquals("yes", System.getProperty("from.argline"));
        assertEquals("till", System.getProperty("module"));
        assertEquals("yes", System.getenv("FROM_POM"));
        assertTrue(Files.exists(Path.of("../till/pom.xml")));
        assertTrue(SmokeTest.class.desiredAssertionStatus());
    }

    @Test
    void overflowsInTheBuild() {
        down(20_000);
    }

    @Test
    void passesOnlyInTheBuild() throws IOException {
        Files.createFile(Path.of("once"));
    }

    @Test
    void fails() {
        fail("on purpose");
    }

    @Test
    @Tag("harmful")
    void isExcluded() throws IOException {
        Files.writeString(Path.of("harm"), "done");
    }
}
