package dev.stackmark.tcl.internal.channel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stackmark.tcl.internal.boot.Features;
import dev.stackmark.tcl.internal.encoding.ByteQueue;
import dev.stackmark.tcl.internal.encoding.Encoding;
import dev.stackmark.tcl.internal.encoding.Encodings;
import dev.stackmark.tcl.internal.runtime.Interp;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Objects;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

/** However the bytes arrive and however they are asked for, a channel gives the same text. */
class InputTest {
    @Provide
    Arbitrary<String> text() {
        return Arbitraries.strings().withChars("a\r\n日本").ofMaxLength(40);
    }

    @Provide
    Arbitrary<Encoding> encoding() {
        return Arbitraries.of("utf-8", "unicode", "shiftjis", "iso2022-jp").map(Encodings::named);
    }

    @Property(seed = "1", tries = 300)
    void readsTranslatedText(
            @ForAll("text") String text,
            @ForAll("encoding") Encoding encoding,
            @ForAll LineEnd lineEnd,
            @ForAll @IntRange(min = 1, max = 9) int bufferSize,
            @ForAll @IntRange(min = 1, max = 9) int count)
            throws IOException {
        Input input = inputOf(encode(text, encoding), encoding, lineEnd, bufferSize);
        StringBuilder read = new StringBuilder();
        while (!input.isAtEnd()) {
            read.append(input.read(count));
        }

        assertThat(read)
                .hasToString(lineEnd == LineEnd.AUTO ? LineEnd.normalize(text) : text.replace(lineEnd.written, "\n"));
    }

    @Property(seed = "2", tries = 300)
    void readsLines(
            @ForAll("text") String text,
            @ForAll("encoding") Encoding encoding,
            @ForAll LineEnd lineEnd,
            @ForAll @IntRange(min = 1, max = 9) int bufferSize)
            throws IOException {
        Input input = inputOf(encode(text + "z", encoding), encoding, lineEnd, bufferSize);

        for (String line : (text + "z").split(lineEnd == LineEnd.AUTO ? "\r\n|\r|\n" : lineEnd.written, -1)) {
            assertThat(input.readLine()).isEqualTo(line);
        }
        assertThat(input.readLine()).isNull();
    }

    @Property(seed = "3", tries = 300)
    void decodesAnyBytesAsIfTheyCameAtOnce(
            @ForAll byte[] bytes,
            @ForAll("encoding") Encoding encoding,
            @ForAll @IntRange(min = 1, max = 9) int bufferSize)
            throws IOException {
        assertThat(inputOf(bytes, encoding, LineEnd.LF, bufferSize).readAll())
                .isEqualTo(encoding.forStream().decode(bytes, 0, bytes.length));
    }

    private static byte[] encode(String text, Encoding encoding) {
        ByteQueue bytes = new ByteQueue();
        encoding.forStream().encode(text, bytes);
        return Arrays.copyOf(bytes.bytes, bytes.end);
    }

    private static Input inputOf(byte[] bytes, Encoding encoding, LineEnd lineEnd, int bufferSize) {
        Interp interp = Features.newInterp();
        ByteArrayOutputStream unused = new ByteArrayOutputStream();
        interp.provide(
                StandardStreams.class, new StandardStreams(new ByteArrayInputStream(bytes), unused, unused, false));
        Channel stdin = Objects.requireNonNull(OpenChannels.standard(interp, 0));
        stdin.setEncoding(encoding);
        stdin.setLineEnds(lineEnd, LineEnd.LF);
        stdin.bufferSize = bufferSize;
        return stdin.input;
    }
}
