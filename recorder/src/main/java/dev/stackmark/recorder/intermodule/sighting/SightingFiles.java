package dev.stackmark.recorder.intermodule.sighting;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The two files of one watched JVM. That of its threads is replaced as they change, and that of its tests grows, so a JVM
 * that is killed leaves what was known until then. They are read by the version of Stackmark that wrote them.
 */
public record SightingFiles(Path threadsFile) {
    private static final String THREADS = ".jvm";
    private static final byte[] HEADER = "Stackmark sighting 1\n".getBytes(UTF_8);

    /** Those of the JVM that is running. Its start tells it from an earlier one with the same process id. */
    public static SightingFiles forThisJvm(Path directory) throws IOException {
        Files.createDirectories(directory);
        String name = System.currentTimeMillis() + "-"
                + Path.of("/proc/self").toRealPath().getFileName();
        return new SightingFiles(directory.resolve(name + THREADS));
    }

    /** Those of every JVM in a directory, in the order in which they started. */
    public static List<SightingFiles> in(Path directory) throws IOException {
        try (Stream<Path> files = Files.list(directory)) {
            return files.filter(file -> file.toString().endsWith(THREADS))
                    .sorted()
                    .map(SightingFiles::new)
                    .toList();
        }
    }

    // These two use no channel, which an interrupt of the thread that ends the JVM would close.
    public void replace(JvmSighting jvm) throws IOException {
        File draft = new File(threadsFile + ".draft");
        try (OutputStream out = new FileOutputStream(draft)) {
            out.write(HEADER);
            out.write(new SightingOutput().jvm(jvm).toBlock());
        }
        Files.move(draft.toPath(), threadsFile, StandardCopyOption.ATOMIC_MOVE);
    }

    public void append(List<TestSighting> tests) throws IOException {
        var block = new SightingOutput();
        tests.forEach(block::test);
        try (OutputStream out = new FileOutputStream(testsFile().toFile(), true)) {
            out.write(block.toBlock());
        }
    }

    public JvmSighting readJvm() throws IOException {
        ByteBuffer in = ByteBuffer.wrap(Files.readAllBytes(threadsFile));
        if (in.remaining() < HEADER.length || !in.slice(0, HEADER.length).equals(ByteBuffer.wrap(HEADER))) {
            throw new IOException("it was not written by this version's agent");
        }
        try {
            return new SightingInput(in.position(HEADER.length + Integer.BYTES)).jvm();
        } catch (RuntimeException e) {
            throw new IOException("it is damaged", e);
        }
    }

    /** A last block that was cut short is left out. */
    public List<TestSighting> readTests() throws IOException {
        ByteBuffer in = ByteBuffer.wrap(Files.exists(testsFile()) ? Files.readAllBytes(testsFile()) : new byte[0]);
        List<TestSighting> tests = new ArrayList<>();
        try {
            while (in.remaining() >= Integer.BYTES && in.getInt(in.position()) <= in.remaining() - Integer.BYTES) {
                int length = in.getInt();
                tests.addAll(new SightingInput(in.slice(in.position(), length)).tests());
                in.position(in.position() + length);
            }
        } catch (RuntimeException e) {
            throw new IOException("the file of its tests is damaged", e);
        }
        return tests;
    }

    private Path testsFile() {
        return threadsFile.resolveSibling(threadsFile.getFileName() + ".tests");
    }
}
