package dev.stackmark.drivers.intermodule.flags;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class FlagSetTest {
    @Test
    void eachStepOfTheLadderImpliesThoseBeforeIt() {
        assertThat(new FlagSet(List.of(Flag.TCL_NRE_CALLBACKS)))
                .hasToString("-DTCL_NRE -DTCL_NRE_EVAL -DTCL_NRE_CALLBACKS");
    }

    @Test
    void modularSetsFifteenCutsAndMinimalSetsAll() {
        var modular = new FlagSet(List.of(Flag.MODULAR_TCL));
        var minimal = new FlagSet(List.of(Flag.TCL_MINIMAL));
        assertThat(Flag.Group.MODULAR.flags()).hasSize(15).allMatch(modular::has);
        assertThat(Flag.values()).allMatch(flag -> minimal.has(flag) == flag.isCut());
    }

    @Test
    void theBundledInterpreterHasTheConstantsOfStackAll() throws IOException {
        String bundled = Files.readString(Path.of("../interpreter/src/main/java", FlagSet.CONSTANTS_FILE));
        String generated = new FlagSet(List.of(Flag.TCL_NRE_CALLBACKS, Flag.TCL_FLAT_NESTING)).constantsSource();
        assertThat(constants(bundled)).isNotEmpty().isEqualTo(constants(generated));
    }

    private static List<String> constants(String source) {
        return source.lines().filter(line -> line.contains("boolean")).toList();
    }
}
