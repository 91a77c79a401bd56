package dev.stackmark.tcl.struct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CellStackTest {
    private final List<String> released = new ArrayList<>();
    private final Consumer<String> release = released::add;
    private final CellStack<String> stack = new CellStack<>(release);

    @BeforeEach
    void fill() {
        stack.push("a");
        stack.pushAll(List.of("b", "c", "d", "e"));
    }

    @Test
    void countsFromEitherEnd() {
        assertThat(List.of(stack.top(), stack.at(1), stack.bottom(), stack.atFromBottom(1)))
                .containsExactly("e", "d", "a", "b");
        assertThat(stack.slice(1, 2)).containsExactly("c", "d");
        assertThat(stack.sliceFromBottom(1, 2)).containsExactly("b", "c");
    }

    @Test
    void releasesWhatItDiscardsAndNotWhatItDrops() {
        stack.pop(1);
        stack.drop(1);
        stack.trim(9);
        stack.trim(2);
        assertThat(released).containsExactly("e", "c");
        stack.close();
        stack.push("f");
        stack.dropAll();
        assertThat(released).containsExactly("e", "c", "b", "a");
        assertThat(stack.size()).isZero();
    }

    @Test
    void rotatesTheTopmostCells() {
        stack.rotate(3, 1);
        assertThat(cellsOf(stack)).containsExactly("a", "b", "e", "c", "d");
        stack.rotate(3, -4);
        assertThat(cellsOf(stack)).containsExactly("a", "b", "c", "d", "e");
    }

    @Test
    void movingReversesCellsAndReleasesNone() {
        CellStack<String> other = new CellStack<>(release);
        other.moveFrom(stack, 2);
        assertThat(cellsOf(other)).containsExactly("e", "d");
        other.moveAllFrom(stack);
        assertThat(cellsOf(other)).containsExactly("e", "d", "c", "b", "a");
        assertThat(stack.size()).isZero();
        assertThat(released).isEmpty();
    }

    @Test
    void whatCannotBeDoneChangesNothing() {
        assertThatIndexOutOfBoundsException().isThrownBy(() -> stack.pop(6));
        assertThatIndexOutOfBoundsException().isThrownBy(() -> stack.drop(-1));
        assertThatIndexOutOfBoundsException().isThrownBy(() -> stack.trim(-1));
        assertThatIndexOutOfBoundsException().isThrownBy(() -> stack.slice(4, 2));
        assertThatIndexOutOfBoundsException().isThrownBy(() -> new CellStack<String>().top());
        assertThatIllegalArgumentException().isThrownBy(() -> new CellStack<String>().moveAllFrom(stack));
        assertThatIllegalArgumentException().isThrownBy(() -> stack.moveFrom(stack, 1));
        assertThat(stack.size()).isEqualTo(5);
        assertThat(released).isEmpty();
    }

    @Test
    void keepsClientData() {
        assertThat(stack.clientData()).isNull();
        stack.setClientData(7);
        assertThat(stack.clientData()).isEqualTo(7);
    }

    private static List<String> cellsOf(CellStack<String> stack) {
        return stack.slice(0, stack.size());
    }
}
