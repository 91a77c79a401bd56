package dev.stackmark.workbench.internal.bench;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class GrowthTableTest {
    @Test
    void onlyAPairThatGrowsMuchFasterThanInTclshIsACliff() {
        var tclsh = GrowthTable.parse("tclsh", "linear\t1\t0.4\nboth quadratic\t1\t9\ncliff\t2\t2\n");
        var ours = GrowthTable.parse("ours", "linear\t3\t4\nboth quadratic\t1\t12\ncliff\t1\t8\n");

        assertThat(ours.format(tclsh)).isEqualTo("""
                ours: 1 of 3 pairs grow more than twice as fast as in tclsh
                   80 times against  10  cliff
                """);
    }
}
