package dev.stackmark.recorder.intermodule.proc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A thread as the kernel knows it, with the stack that it runs on.
 *
 * @param name at most its first 15 bytes
 * @param stack absent if it could not be found
 */
public record KernelThread(int id, String name, Optional<Mapping> stack) {
    /** The C library keeps its description of a thread, with the thread's id, this near the top of the stack. */
    private static final int DESCRIPTOR_BYTES = 8192;

    /** The threads of a process that are alive. */
    public static List<KernelThread> of(Path process, ProcessMemory memory) throws IOException {
        NavigableMap<Long, Mapping> mappings = Mapping.of(process);
        List<KernelThread> threads = new ArrayList<>();
        try (Stream<Path> tasks = Files.list(process.resolve("task"))) {
            for (Path task : tasks.sorted().toList()) {
                try {
                    int id = Integer.parseInt(String.valueOf(task.getFileName()));
                    String name = new String(Files.readAllBytes(task.resolve("comm")), UTF_8).strip();
                    threads.add(new KernelThread(id, name, stackOf(task, id, mappings, memory)));
                } catch (IOException e) {
                    if (Files.exists(task.resolve("comm"))) {
                        throw e;
                    }
                }
            }
        }
        return threads;
    }

    /** The kernel tells the stack pointer only of a thread that waits. A busy one is looked for in every stack. */
    private static Optional<Mapping> stackOf(
            Path task, int id, NavigableMap<Long, Mapping> mappings, ProcessMemory memory) throws IOException {
        String[] call = Files.readString(task.resolve("syscall")).strip().split(" ", -1);
        if (call.length >= 3) {
            long pointer = Long.parseUnsignedLong(call[call.length - 2].substring("0x".length()), 16);
            return Optional.ofNullable(mappings.floorEntry(pointer))
                    .map(Map.Entry::getValue)
                    .filter(mapping -> pointer < mapping.end());
        }
        boolean first = Files.readString(task.resolve("status"), ISO_8859_1).contains("\nTgid:\t" + id + "\n");
        Mapping below = null;
        for (Mapping mapping : mappings.values()) {
            boolean guarded = below != null && below.isGuard() && below.end() == mapping.start();
            if (first ? mapping.isMainStack() : guarded && mapping.isAnonymousMemory() && names(mapping, id, memory)) {
                return Optional.of(mapping);
            }
            below = mapping;
        }
        return Optional.empty();
    }

    /** A descriptor has the id and a pointer to itself, which tells it from a heap that happens to hold that number. */
    private static boolean names(Mapping stack, int id, ProcessMemory memory) throws IOException {
        long from = Math.max(stack.start(), stack.end() - DESCRIPTOR_BYTES);
        long lastPage = stack.end() - memory.pageBytes();
        if (memory.lowestTouchedPage(lastPage, stack.end()) != lastPage) {
            return false;
        }
        boolean hasId = false;
        boolean pointsAtItself = false;
        for (long word : memory.words(from, stack.end())) {
            hasId |= (int) word == id || (int) (word >>> Integer.SIZE) == id;
            pointsAtItself |= word >= from && word < stack.end();
        }
        return hasId && pointsAtItself;
    }
}
