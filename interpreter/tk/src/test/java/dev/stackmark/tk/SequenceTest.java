package dev.stackmark.tk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stackmark.tcl.Interpreter;
import dev.stackmark.tcl.TclError;
import dev.stackmark.tk.internal.input.Sequence;
import dev.stackmark.tk.internal.words.Arguments;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** The text of bindings: their sequences, and what is substituted in their scripts. */
class SequenceTest {
    @Provide
    Arbitrary<String> fragments() {
        return Arbitraries.of(
                        "<",
                        ">",
                        "<<",
                        ">>",
                        "-",
                        " ",
                        "Control-",
                        "Double-",
                        "B1-",
                        "Key",
                        "Button",
                        "1",
                        "a",
                        "less",
                        "<Alt-x>",
                        "é")
                .list()
                .ofMaxSize(7)
                .map(pieces -> String.join("", pieces));
    }

    @Property(seed = "18", tries = 2000)
    void aSequenceIsRefusedOrReadsBackAsItIsPrinted(@ForAll("fragments") String text) {
        Sequence sequence;
        try {
            sequence = Sequence.parse(text);
        } catch (TclError refused) {
            assertThat(refused.errorCode().toString()).startsWith("TK EVENT");
            return;
        }
        assertThat(Sequence.parse(sequence.toString())).isEqualTo(sequence);
    }

    @Provide
    Arbitrary<String> awkward() {
        return Arbitraries.strings().withChars("a #%$[]{}\"\\;\n\t\r").ofMaxLength(8);
    }

    @Property(seed = "18", tries = 200)
    void whatIsSubstitutedStaysOneWord(@ForAll("awkward") String data) {
        try (Interpreter tcl = Interpreter.create()) {
            String script = Arguments.substitute("list %d", letter -> data);

            assertThat(tcl.eval(script).asList()).map(Object::toString).isEqualTo(List.of(data));
        }
    }
}
