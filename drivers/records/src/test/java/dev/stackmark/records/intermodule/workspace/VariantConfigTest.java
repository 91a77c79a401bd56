package dev.stackmark.records.intermodule.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stackmark.drivers.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VariantConfigTest {
    @TempDir
    Path directory;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "title   = Stack (Zero)\nsources = tcl\nflags   = -O -DTCL_NRE\n",
                "\uFEFFFLAGS=-O   -DTCL_NRE\r\n\r\n  Title\t=  Stack (Zero)  \r\n",
                "My variant, second try\n# a comment\ntitle = Stack (Zero)\nowner = qa\nflags = -O -DTCL_NRE",
                "title: Stack (Zero)\nflags: -O -DTCL_NRE\n",
                "title\tStack (Zero)\nflags\t-O -DTCL_NRE\n",
                "title;Stack (Zero);\n;;\n\"flags\";\"-O -DTCL_NRE\";\n",
                "title = \"Stack (Zero)\"\nflags = \"-O -DTCL_NRE\"\n",
                "title = Stack (Zero)\nflags = -O -DTCL_NRE  # was -DMODULAR_TCL\n"
            })
    void readsSettingsAsPeopleWriteThem(String text) throws IOException {
        VariantConfig config = read(text);
        assertThat(config.settings().text("title", "").replace("\"", "")).isEqualTo("Stack (Zero)");
        assertThat(config.flags()).containsExactly("-O", "-DTCL_NRE");
        assertThat(config.kind()).isEqualTo(Kind.TCL);
    }

    @Test
    void quotesKeepBlanksInsideAWord() throws IOException {
        VariantConfig config = read("JVM Options = -Xmx1g -Dname='a b' \"-Dother=it's\"\nmode = C1\n");
        assertThat(config.jvmOptions()).containsExactly("-Xmx1g", "-Dname=a b", "-Dother=it's");
        assertThat(config.mode()).contains(Mode.C1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "flgas = -O|line 2: unknown key \"flgas\"; did you mean flags?",
                "Title = B|line 2: Title is already set on line 1",
                "flags -O|line 2: expected key = value",
                "kind = rust|line 2: kind \"rust\" is not one of tcl, junit, command",
                "flags = \"-O|line 2: flags \"\"-O\" has a quote that is not closed",
                "jdk = nowhere|line 2: jdk \"nowhere\" is not a JDK"
            })
    void namesTheLineAndTheCause(String line, String message) {
        assertThatThrownBy(() -> {
                    VariantConfig config = read("title = A\n" + line + "\n");
                    assertThat(config.kind()).isNotNull();
                    assertThat(config.flags()).isNotNull();
                    assertThat(config.java()).isNotNull();
                })
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("cdrive.cfg: " + message);
    }

    private VariantConfig read(String text) throws IOException {
        return VariantConfig.read(Files.writeString(directory.resolve("cdrive.cfg"), text));
    }
}
