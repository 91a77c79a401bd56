package dev.stackmark.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the real {@code ./stackmark} in a checkout whose stand-in for Maven packs a script that echoes. */
class LauncherTest {
    @TempDir
    Path home;

    @BeforeEach
    void checkOut() throws Exception {
        Cli setUp = Shell.run(home, """
                set -e
                mkdir -p tools "my checkout/workbench/src/main"
                cp "$CHECKOUT/stackmark" "my checkout"
                echo 'printf "[%s]" "$@"' > "my checkout/workbench/src/main/program"
                touch -t 200201010000 "my checkout/workbench/src/main/program" "my checkout/workbench/src/main"
                ln -s "../my checkout/stackmark" tools/stackmark
                cat > tools/mvn <<'END'
                #!/bin/sh
                echo chatter
                echo built >> ../builds
                grep -q broken workbench/src/main/program && echo '[ERROR] it is broken' && exit 1
                mkdir -p workbench/target/stackmark-1/bin && cd workbench/target
                cp ../src/main/program stackmark-1/bin/stackmark && chmod +x stackmark-1/bin/stackmark
                tar -czf stackmark-1.tar.gz stackmark-1
                END
                chmod +x tools/mvn
                """);
        assertThat(setUp.status()).as(setUp.err()).isZero();
    }

    @Test
    void buildsOnceWhenSeveralStartTogether() throws Exception {
        Cli run = run("stackmark 'a b' & stackmark 'a b' & stackmark 'a b' & wait; stackmark 'a b'");
        assertThat(run.out()).isEqualTo("[a b]".repeat(4));
        assertThat(Files.readAllLines(home.resolve("builds"))).hasSize(1);
    }

    @Test
    void buildsAgainWhenASourceChanges() throws Exception {
        assertThat(run("stackmark old; " + changeProgramTo("printf new") + "; stackmark")
                        .out())
                .isEqualTo("[old]new");
    }

    @Test
    void aFailedBuildSaysWhyAndRunsNothing() throws Exception {
        Cli run = run("stackmark >/dev/null; " + changeProgramTo("broken") + "; stackmark again");
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("it is broken");
    }

    private static String changeProgramTo(String text) {
        return "file='my checkout/workbench/src/main/program'; echo " + text
                + " > \"$file\"; touch -t 209901010000 \"$file\"";
    }

    private Cli run(String script) throws Exception {
        return Shell.run(home, "PATH=$PWD/tools:$PATH\n" + script);
    }
}
