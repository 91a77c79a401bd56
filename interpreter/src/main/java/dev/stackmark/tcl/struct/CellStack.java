package dev.stackmark.tcl.struct;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A stack that can tell its owner when it discards a cell. It is what the Tcl package {@code struct::stack} 2 is built on.
 *
 * <p>Index 0 is the top, except in the methods that say they count from the bottom. A slice is always in the order in
 * which its cells were pushed. An index or count that the stack cannot meet throws {@link IndexOutOfBoundsException} and
 * changes nothing. The class is not thread-safe.
 *
 * @param <T> the type of the cells
 */
public final class CellStack<T> implements AutoCloseable {
    private final List<T> cells = new ArrayList<>();
    private final @Nullable Consumer<? super T> release;
    private @Nullable Object clientData;

    /** An empty stack whose cells need no releasing. */
    public CellStack() {
        this(null);
    }

    /** An empty stack that calls {@code release} on each cell that it discards, topmost first. */
    public CellStack(@Nullable Consumer<? super T> release) {
        this.release = release;
    }

    /** The number of cells. */
    public int size() {
        return cells.size();
    }

    /** The cell that was pushed last. */
    public T top() {
        return at(0);
    }

    /** The cell that was pushed first. */
    public T bottom() {
        return atFromBottom(0);
    }

    /** The cell that has {@code index} cells above it. */
    public T at(int index) {
        return cells.get(size() - 1 - Objects.checkIndex(index, size()));
    }

    /** The cell that has {@code index} cells below it. */
    public T atFromBottom(int index) {
        return cells.get(index);
    }

    /** A copy of {@code count} cells: the one {@link #at} {@code index} and those below it. */
    public List<T> slice(int index, int count) {
        Objects.checkFromIndexSize(index, count, size());
        return sliceFromBottom(size() - index - count, count);
    }

    /** A copy of {@code count} cells: the one {@link #atFromBottom} {@code index} and those above it. */
    public List<T> sliceFromBottom(int index, int count) {
        Objects.checkFromIndexSize(index, count, size());
        return new ArrayList<>(cells.subList(index, index + count));
    }

    /** Puts a cell on top. */
    public void push(T cell) {
        cells.add(cell);
    }

    /** Pushes each cell in turn, so that the last ends up on top. */
    public void pushAll(Collection<? extends T> slice) {
        cells.addAll(slice);
    }

    /** Removes the topmost {@code count} cells and releases them. */
    public void pop(int count) {
        Objects.checkFromIndexSize(0, count, size());
        for (int left = count; left > 0; left--) {
            T cell = cells.remove(size() - 1);
            if (release != null) {
                release.accept(cell);
            }
        }
    }

    /** Removes and releases all cells. */
    public void clear() {
        pop(size());
    }

    /** Removes and releases cells until at most {@code newSize} are left. */
    public void trim(int newSize) {
        pop(newSize < size() ? size() - newSize : 0);
    }

    /** Removes the topmost {@code count} cells without releasing them, for a caller that has taken them over. */
    public void drop(int count) {
        topmost(count).clear();
    }

    /** Removes all cells without releasing them. */
    public void dropAll() {
        cells.clear();
    }

    /** Rotates the topmost {@code count} cells. Each step moves the top one below the others; a negative one undoes that. */
    public void rotate(int count, int steps) {
        Collections.rotate(topmost(count), steps);
    }

    /**
     * Moves the topmost {@code count} cells of {@code source} here one by one, which reverses them. None is released.
     *
     * @throws IllegalArgumentException if the source is this stack, or releases its cells with another callback
     */
    public void moveFrom(CellStack<? extends T> source, int count) {
        if (source == this || !Objects.equals(release, source.release)) {
            throw new IllegalArgumentException(
                    "cells move only between two stacks that have the same release callback");
        }
        List<? extends T> moved = source.topmost(count);
        for (int i = count - 1; i >= 0; i--) {
            cells.add(moved.get(i));
        }
        moved.clear();
    }

    /** Like {@link #moveFrom}, for all cells of {@code source}. */
    public void moveAllFrom(CellStack<? extends T> source) {
        moveFrom(source, source.size());
    }

    /** Whatever was last given to {@link #setClientData}; at first null. */
    public @Nullable Object clientData() {
        return clientData;
    }

    /** Keeps an object with the stack, which makes no use of it. */
    public void setClientData(@Nullable Object data) {
        clientData = data;
    }

    /** Releases the cells that are left, as {@link #clear} does. */
    @Override
    public void close() {
        clear();
    }

    private List<T> topmost(int count) {
        Objects.checkFromIndexSize(0, count, size());
        return cells.subList(size() - count, size());
    }
}
