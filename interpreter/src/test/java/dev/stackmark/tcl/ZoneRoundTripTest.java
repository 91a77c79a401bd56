package dev.stackmark.tcl;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code clock scan} reads what {@code clock format} prints. tclsh does not in every zone, so this is no Tcl test. */
class ZoneRoundTripTest {
    private final Interpreter tcl = Interpreter.create();

    @AfterEach
    void close() {
        tcl.close();
    }

    @ParameterizedTest
    @ValueSource(longs = {63_072_000, 646_790_400, 1_104_537_600, 1_720_000_000, 1_736_000_000})
    void inEveryZoneOfTheDatabase(long time) {
        tcl.eval("""
                proc misread {time zones} {
                    lmap zone $zones {
                        set text [clock format $time -timezone :$zone]
                        set read [list [clock scan $text -gmt 1] [clock scan $text -format %+ -gmt 1]]
                        if {$read eq [list $time $time]} continue
                        list $zone $text
                    }
                }""");

        assertThat(tcl.call("misread", time, ZoneId.getAvailableZoneIds()).asList())
                .isEmpty();
    }

    @Test
    void namesOfOneZoneAloneAreReadInThatZone() {
        for (String zone : List.of("ABC3DEF", "CST-8", "+05:30", "-033015", ":America/Detroit")) {
            for (long time : new long[] {-2_500_000_000L, 1_720_000_000}) {
                TclValue text = tcl.call("clock", "format", time, "-timezone", zone);

                assertThat(tcl.call("clock", "scan", text, "-timezone", zone).asLong())
                        .as("%s", text)
                        .isEqualTo(time);
                assertThat(tcl.call("clock", "scan", text, "-format", "%+", "-timezone", zone)
                                .asLong())
                        .isEqualTo(time);
            }
        }
    }
}
