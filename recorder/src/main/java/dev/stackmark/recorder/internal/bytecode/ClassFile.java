package dev.stackmark.recorder.internal.bytecode;

import java.nio.ByteBuffer;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.ClassNode;

/** The bytes of a class file. Whatever is wrong with them comes out as a {@link MalformedClassException}. */
public final class ClassFile {
    private static final int MAGIC = 0xCAFEBABE;
    private static final int HEADER_BYTES = 8;
    private static final int MAJOR_VERSION_AT = 6;
    private static final int MAJOR_VERSION_OF_JAVA_0 = 44;

    private final byte[] bytes;
    private final ClassReader reader;
    private final String name;

    public ClassFile(byte[] bytes) throws MalformedClassException {
        if (bytes.length < HEADER_BYTES || ByteBuffer.wrap(bytes).getInt() != MAGIC) {
            throw new MalformedClassException("not a class file", null);
        }
        this.bytes = bytes;
        try {
            reader = new ClassReader(bytes);
            name = reader.getClassName().replace('/', '.');
        } catch (RuntimeException e) {
            throw damaged(e);
        }
    }

    /** The binary name, such as {@code demo.Tree$Node}. */
    public String name() {
        return name;
    }

    byte[] bytes() {
        return bytes;
    }

    ClassNode parse() throws MalformedClassException {
        ClassNode node = new ClassNode();
        try {
            reader.accept(node, 0);
        } catch (RuntimeException e) {
            throw damaged(e);
        }
        return node;
    }

    /** Keeps the constant pool in place, since attributes of other languages may point into it. */
    byte[] write(ClassNode changed) {
        ClassWriter writer = new ClassWriter(reader, 0);
        changed.accept(writer);
        return writer.toByteArray();
    }

    private MalformedClassException damaged(RuntimeException cause) {
        if (String.valueOf(cause.getMessage()).contains("major version")) {
            int java = ByteBuffer.wrap(bytes).getShort(MAJOR_VERSION_AT) - MAJOR_VERSION_OF_JAVA_0;
            return new MalformedClassException("class files of Java " + java + " are too new", cause);
        }
        return new MalformedClassException("the class file is damaged or cut short", cause);
    }
}
