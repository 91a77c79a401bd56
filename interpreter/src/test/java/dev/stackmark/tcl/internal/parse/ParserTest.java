package dev.stackmark.tcl.internal.parse;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.TclException;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class ParserTest {
    private static final String SEED = "86";

    @Provide
    Arbitrary<String> noise() {
        return Arbitraries.strings().withChars("a1 #{}[]()$;:*+?,\"\\\n").ofMaxLength(12);
    }

    @Provide
    Arbitrary<List<String>> words() {
        return noise().list().ofMinSize(1).ofMaxSize(4);
    }

    @Property(seed = SEED)
    void aListIsOneCommandOfItsElements(@ForAll("words") List<String> words) {
        Script script = Parser.script(Source.of(ListValue.ofStrings(words).toString()));

        assertThat(script.error()).isNull();
        assertThat(script.statements()).hasSize(1);
        assertThat(script.statements().get(0).words())
                .allMatch(Word::isConstant)
                .map(word -> word.value().toString())
                .isEqualTo(words);
    }

    @Property(seed = SEED)
    void aScriptIsReadTheSameInsideOtherText(@ForAll("noise") String text, @ForAll("noise") String around) {
        Source inside = Source.of(around + text + around).range(around.length(), around.length() + text.length());

        assertThat(outline(inside)).isEqualTo(outline(Source.of(text)));
    }

    @Property(seed = SEED)
    void anExpressionParsesOrNamesItsFault(@ForAll("noise") String text) {
        try {
            assertThat(ExpressionParser.parse(Source.of(text))).isNotNull();
        } catch (TclException fault) {
            assertThat(fault.errorCode().toString()).startsWith("TCL PARSE EXPR ");
        }
    }

    private static String outline(Source source) {
        Script script = Parser.script(source);
        List<String> commands = script.statements().stream()
                .map(statement ->
                        source.range(statement.start(), statement.end()).content())
                .toList();
        return commands + (script.error() == null ? "" : script.error().getMessage());
    }
}
