package dev.stackmark.drivers.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.SortedMap;

/** A hash of all that goes into a build. Content decides, so touching or copying a file makes nothing stale. */
public final class Fingerprint {
    private final MessageDigest digest;

    public Fingerprint() {
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }

    public Fingerprint add(String text) {
        digest.update((text.length() + ":" + text).getBytes(UTF_8));
        return this;
    }

    /** Adds the names and contents of files. */
    public Fingerprint add(SortedMap<String, Path> files) throws IOException {
        for (Map.Entry<String, Path> file : files.entrySet()) {
            add(file.getKey()).add(Long.toString(Files.size(file.getValue())));
            try (InputStream in = Files.newInputStream(file.getValue())) {
                in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
            }
        }
        return this;
    }

    /** Ends the hash. */
    public String hex() {
        return HexFormat.of().formatHex(digest.digest());
    }
}
