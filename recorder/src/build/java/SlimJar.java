import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.Opcodes;

/** Takes ASM's debug data and constants out of the recorder's jar, which joins users' class paths. That is a tenth of its size. */
final class SlimJar {
    /** Nothing reads these: the POM's copy, and the folders and annotations of packages that are not API. */
    private static final String NEEDLESS =
            "META-INF/maven/(.*/|.*pom.xml)?|.*/(internal|intermodule)/(.*/|.*package-info.class)?";

    private SlimJar() {}

    public static void main(String[] args) throws IOException {
        Path jar = Path.of(args[0]);
        var slimmed = new ByteArrayOutputStream();
        try (var in = new ZipFile(jar.toFile());
                var out = new ZipOutputStream(slimmed)) {
            out.setLevel(Deflater.BEST_COMPRESSION);
            for (ZipEntry entry : Collections.list(in.entries())) {
                String name = entry.getName();
                if (!name.matches(NEEDLESS)) {
                    byte[] content = in.getInputStream(entry).readAllBytes();
                    var copy = new ZipEntry(name);
                    copy.setTimeLocal(entry.getTimeLocal());
                    out.putNextEntry(copy);
                    out.write(name.matches(".*/asm/.*\\.class") ? slim(content) : content);
                }
            }
        }
        Files.write(jar, slimmed.toByteArray());
    }

    private static byte[] slim(byte[] classFile) {
        var writer = new ClassWriter(0);
        var withoutConstants = new ClassVisitor(Opcodes.ASM9, writer) {
            @Override
            public FieldVisitor visitField(int access, String name, String type, String signature, Object value) {
                // Compilers copy a constant to wherever it is used.
                return value != null && (access & Opcodes.ACC_STATIC) != 0 ? null : super.visitField(access, name, type, signature, value);
            }
        };
        new ClassReader(classFile).accept(withoutConstants, ClassReader.SKIP_DEBUG);
        return writer.toByteArray();
    }
}
