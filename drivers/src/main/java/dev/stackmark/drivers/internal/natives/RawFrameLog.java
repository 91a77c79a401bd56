package dev.stackmark.drivers.internal.natives;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stackmark.drivers.internal.natives.unwind.Addr2line;
import dev.stackmark.recorder.log.FrameLog;
import dev.stackmark.recorder.log.FrameRow;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The {@code struct log} that {@code hooks.c} leaves of one program, in which functions are addresses. */
public final class RawFrameLog {
    private static final int MOST_MODULES = 256;
    private static final int PATH_SIZE = 4096;
    private static final int MOST_EDGES = 1 << 19;

    private static final int MODULE_COUNT = 0;
    private static final int EDGE_COUNT = 4;
    private static final int DEEPEST_COUNT = 8;
    private static final int HAS_LOST_CALLS = 12;
    private static final int MODULES = 32;
    private static final int MODULE_SIZE = 3 * Long.BYTES + PATH_SIZE;
    private static final int EDGES = MODULES + MOST_MODULES * MODULE_SIZE;
    private static final int EDGE_SIZE = 3 * Long.BYTES;
    private static final int DEEPEST = EDGES + MOST_EDGES * EDGE_SIZE;

    private final ByteBuffer log;

    private record Edge(long function, long caller, long bytes) {}

    public RawFrameLog(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file)) {
            // A program may have been killed before it had given the file its size.
            log = channel.size() < DEEPEST
                    ? ByteBuffer.allocate(MODULES)
                    : channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size());
        }
        log.order(ByteOrder.nativeOrder());
    }

    /** Whether there were more distinct rows, or deeper calls, than the hooks have room for. */
    public boolean hasLostCalls() {
        return log.getInt(HAS_LOST_CALLS) != 0;
    }

    /** Names the functions. */
    public FrameLog resolve(Addr2line symbols) throws IOException {
        List<Edge> edges = IntStream.range(0, log.getInt(EDGE_COUNT))
                .map(index -> EDGES + index * EDGE_SIZE)
                .mapToObj(
                        at -> new Edge(log.getLong(at), log.getLong(at + Long.BYTES), log.getLong(at + 2 * Long.BYTES)))
                .toList();
        Map<Long, Addr2line.Function> functions = functionsOf(edges, symbols);
        List<FrameRow> rows = edges.stream().map(edge -> row(edge, functions)).toList();
        List<FrameRow> deepest = IntStream.range(0, log.getInt(DEEPEST_COUNT))
                .map(depth -> log.getInt(DEEPEST + depth * Integer.BYTES))
                .takeWhile(index -> index < rows.size())
                .mapToObj(rows::get)
                .toList();
        return new FrameLog(rows, deepest);
    }

    private Map<Long, Addr2line.Function> functionsOf(List<Edge> edges, Addr2line symbols) throws IOException {
        Map<Long, Addr2line.Function> functions = new HashMap<>();
        for (int module = 0; module < Math.min(MOST_MODULES, log.getInt(MODULE_COUNT)); module++) {
            int at = MODULES + module * MODULE_SIZE;
            long start = log.getLong(at);
            long end = log.getLong(at + Long.BYTES);
            long bias = log.getLong(at + 2 * Long.BYTES);
            List<Long> offsets = edges.stream()
                    .map(Edge::function)
                    .filter(address -> start <= address && address < end)
                    .distinct()
                    .map(address -> address - bias)
                    .toList();
            symbols.functionsAt(pathAt(at + 3 * Long.BYTES), offsets)
                    .forEach((offset, function) -> functions.put(offset + bias, function));
        }
        return functions;
    }

    private String pathAt(int at) {
        byte[] bytes = new byte[PATH_SIZE];
        log.get(at, bytes);
        return new String(bytes, UTF_8).replaceFirst("(?s)\0.*", "");
    }

    private static FrameRow row(Edge edge, Map<Long, Addr2line.Function> functions) {
        var unknown = new Addr2line.Function("(unknown)", "", 0);
        Addr2line.Function function = functions.getOrDefault(edge.function(), unknown);
        String caller = edge.caller() == 0
                ? ""
                : functions.getOrDefault(edge.caller(), unknown).name();
        return new FrameRow(function.name(), function.file(), function.line(), caller, edge.bytes());
    }
}
