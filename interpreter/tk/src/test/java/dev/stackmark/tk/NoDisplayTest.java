package dev.stackmark.tk;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** With no display, loading fails as it does in Tk, each time, and the interpreter goes on. */
@EnabledOnOs(OS.LINUX)
class NoDisplayTest {
    @ParameterizedTest
    @CsvSource({
        "'', no display name and no $DISPLAY environment variable, TK NO_DISPLAY",
        "unix:4711, couldn't connect to display \"unix:4711\", TK DISPLAY CONNECT"
    })
    void failsAsTkDoes(String display, String message, String code) throws Exception {
        String script =
                "foreach try {1 2} {catch {package require Tk} m; puts $m; puts $errorCode[info commands winfo]}\n";

        assertThat(VirtualScreen.run(VirtualScreen.shell(), display, script).lines())
                .satisfiesExactly(
                        first -> assertThat(first).startsWith(message),
                        first -> assertThat(first).isEqualTo(code),
                        second -> assertThat(second).startsWith(message),
                        second -> assertThat(second).isEqualTo(code));
    }
}
