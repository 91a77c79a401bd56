package dev.stackmark.tcl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** However a script gets hold of a variable's value, later changes to the variable do not show in it. */
class AliasingTest {
    /** Each gives the name of a variable, after what it takes to use that in a method. */
    private static final List<List<String>> HOLDERS = List.of(
            List.of("", "v"),
            List.of("global v", "v"),
            List.of("my variable v", "v"),
            List.of("upvar 1 outer v", "v"),
            List.of("", "::v"),
            List.of("", "v(element)"));

    /** Each keeps the value an even list, and so a dictionary too. */
    private static final List<String> LIST_CHANGES =
            List.of("lappend V $i $i", "lappend V $i; lappend V 0", "lset V 1 $i", "lset V end 0 $i");

    private static final List<String> DICT_CHANGES = List.of(
            "dict set V k$i $i",
            "dict set V 0 $i",
            "dict set V inner k $i",
            "dict unset V [expr {$i + 2}]",
            "dict incr V count",
            "dict lappend V list $i",
            "dict append V text $i");

    /** Each gives the value as a whole. */
    private static final List<String> READS = List.of(
            "set V",
            "lindex $V",
            "lindex $V {}",
            "lindex [list $V] 0",
            "dict get [dict create k $V] k",
            "expr {$i >= 0 ? $V : 0}",
            "set name {V}; set $name",
            "eval {set V}",
            "apply {{} {upvar 1 {V} w; set w}}",
            "subst {$V}",
            "string cat $V[list]",
            "lindex [lmap x 1 {set V}] 0",
            "catch {return $V} result; set result");

    private static final List<String> GLANCES =
            List.of("llength $V", "lindex $V end", "dict exists $V 0", "expr {$V eq {}}", "string length $V");

    @Property(seed = "86", tries = 150)
    void aValueThatWasReadNeverChanges(@ForAll Random random) {
        List<String> holder = pick(random, HOLDERS);
        List<String> changes = random.nextBoolean() ? LIST_CHANGES : DICT_CHANGES;
        var body = new StringBuilder(holder.get(0))
                .append(
                        "\nset V {0 0 1 1}; set spelt {}; set kept {}; for {set i 2} {$i < %d} {incr i} {lappend V $i $i}\n"
                                .formatted(random.nextInt(80)));
        for (int step = 0; step < 40; step++) {
            String change = pick(random, changes);
            body.append("set i %d; %s; %s\n".formatted(step, change, pick(random, GLANCES)));
            if (random.nextInt(3) == 0) {
                String read = random.nextInt(4) == 0 ? change : pick(random, READS);
                body.append("lappend kept [%s]; lappend spelt [string reverse [lindex $kept end]]\n".formatted(read));
            }
        }
        body.append("list [lmap value $kept {string reverse $value}] $spelt");

        try (Interpreter tcl = Interpreter.create()) {
            tcl.eval("oo::object create holder");
            tcl.call(
                    "oo::objdefine",
                    "holder",
                    "method",
                    "run",
                    "",
                    body.toString().replace("V", holder.get(1)));
            List<TclValue> results = tcl.eval("holder run").asList();
            assertThat(results.get(0)).isEqualTo(results.get(1));
        }
    }

    private static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
