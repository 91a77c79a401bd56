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
import org.objectweb.asm.ClassWriter;

/** Takes ASM's debug data out of the recorder's jar, which joins users' class paths. That is a tenth of its size. */
final class SlimJar {
    /** Nothing reads these: the POM's copy, and the folders and annotations of packages that are not API. */
    private static final String NEEDLESS =
            "META-INF/maven/(.*/|.*pom.xml)?|.*/(internal|intermodule)/(.*/|.*package-info.class)?";

    private SlimJar() {}

    public static void main(String[] args) throws IOException {
        Path jar = Path.of(args[0]);
        var slim = new ByteArrayOutputStream();
        try (var in = new ZipFile(jar.toFile());
                var out = new ZipOutputStream(slim)) {
            out.setLevel(Deflater.BEST_COMPRESSION);
            for (ZipEntry entry : Collections.list(in.entries())) {
                String name = entry.getName();
                if (!name.matches(NEEDLESS)) {
                    byte[] content = in.getInputStream(entry).readAllBytes();
                    var copy = new ZipEntry(name);
                    copy.setTimeLocal(entry.getTimeLocal());
                    out.putNextEntry(copy);
                    out.write(name.matches(".*/asm/.*\\.class") ? withoutDebugData(content) : content);
                }
            }
        }
        Files.write(jar, slim.toByteArray());
    }

    private static byte[] withoutDebugData(byte[] classFile) {
        var writer = new ClassWriter(0);
        new ClassReader(classFile).accept(writer, ClassReader.SKIP_DEBUG);
        return writer.toByteArray();
    }
}
