package dev.stackmark.tcl.internal.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;

/** The kinds of file, with their names in {@code file type} and their letters in {@code glob -types}. */
enum FileKind {
    FIFO(1, "fifo", 'p'),
    CHARACTER_DEVICE(2, "characterSpecial", 'c'),
    DIRECTORY(4, "directory", 'd'),
    BLOCK_DEVICE(6, "blockSpecial", 'b'),
    REGULAR(8, "file", 'f'),
    LINK(10, "link", 'l'),
    SOCKET(12, "socket", 's');

    private static final int KIND_SHIFT = 12;

    final String word;
    final char letter;
    private final int code;

    FileKind(int code, String word, char letter) {
        this.code = code;
        this.word = word;
        this.letter = letter;
    }

    static int modeOf(Path path, LinkOption... links) throws IOException {
        return (Integer) Files.getAttribute(path, "unix:mode", links);
    }

    static FileKind of(Path path, LinkOption... links) throws IOException {
        int code = modeOf(path, links) >> KIND_SHIFT;
        for (FileKind kind : values()) {
            if (kind.code == code) {
                return kind;
            }
        }
        return REGULAR;
    }
}
