package dev.stackmark.shrinker.intermodule;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntConsumer;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.ClassNode;

/** Writes a class with its constant pool in the order that compresses best: like beside like, and texts sorted. */
final class ClassFiles {
    private static final int UTF8 = 1;
    private static final int CLASS = 7;
    private static final int STRING = 8;
    private static final int NAME_AND_TYPE = 12;

    private final byte[] draft;
    private final ClassReader pool;
    private final char[] buffer;
    private final ClassWriter writer = new ClassWriter(0);

    private ClassFiles(byte[] draft) {
        this.draft = draft;
        this.pool = new ClassReader(draft);
        this.buffer = new char[pool.getMaxStringLength()];
    }

    static byte[] write(ClassNode type) {
        var draft = new ClassWriter(0);
        type.accept(draft);
        ClassWriter sorted = new ClassFiles(draft.toByteArray()).writerWithSortedPool();
        type.accept(sorted);
        return sorted.toByteArray();
    }

    private ClassWriter writerWithSortedPool() {
        SortedSet<String> texts = new TreeSet<>();
        forEach(UTF8, offset -> texts.add(text(offset)));
        texts.forEach(writer::newUTF8);
        forEach(STRING, offset -> writer.newConst(pool.readUTF8(offset, buffer)));
        forEach(CLASS, offset -> writer.newClass(pool.readUTF8(offset, buffer)));
        forEach(
                NAME_AND_TYPE,
                offset -> writer.newNameType(pool.readUTF8(offset, buffer), pool.readUTF8(offset + 2, buffer)));
        return writer;
    }

    private void forEach(int tag, IntConsumer action) {
        for (int index = 1; index < pool.getItemCount(); index++) {
            int offset = pool.getItem(index);
            if (offset > 0 && draft[offset - 1] == tag) { // The slot after a long or a double has no offset.
                action.accept(offset);
            }
        }
    }

    private String text(int offset) {
        try {
            return new DataInputStream(new ByteArrayInputStream(draft, offset, draft.length)).readUTF();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
