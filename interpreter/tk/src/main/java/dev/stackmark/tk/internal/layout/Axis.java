package dev.stackmark.tk.internal.layout;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The rows or the columns of a grid: what is asked of each, and where the edges between them fall. */
final class Axis {
    /** What {@code rowconfigure} or {@code columnconfigure} sets. */
    static final class Track {
        int minimum;
        int pad;
        int weight;
        String uniform = "";

        boolean isPlain() {
            return minimum == 0 && pad == 0 && weight == 0 && uniform.isEmpty();
        }
    }

    /** A window that needs {@code size} pixels from edge {@code from} to edge {@code to}. */
    record Demand(int from, int to, int size) {}

    private final Map<Integer, Track> configured = new HashMap<>();

    Track configure(int index) {
        return configured.computeIfAbsent(index, unused -> new Track());
    }

    Track track(int index) {
        return configured.getOrDefault(index, new Track());
    }

    /** The number of tracks, given how many of them hold windows. */
    int count(int occupied) {
        configured.values().removeIf(Track::isPlain);
        return configured.keySet().stream().mapToInt(index -> index + 1).reduce(occupied, Math::max);
    }

    /** The edges of the smallest layout that meets the demands. The first is zero. */
    int[] edges(List<Demand> demands) {
        int count = count(demands.stream().mapToInt(Demand::to).max().orElse(0));
        int[] sizes = ownSizes(demands, count);
        List<Demand> spans =
                demands.stream().filter(demand -> demand.to - demand.from > 1).toList();
        int[] edges = new int[count + 1];
        for (int edge = 1; edge <= count; edge++) {
            edges[edge] = earliest(edge, edges, sizes, spans);
        }
        int[] latest = latestEdges(edges[count], sizes, spans);

        // An edge that can move shares out the slack that lies before the next edge that cannot.
        int[] firstFound = edges.clone();
        int start = 0;
        for (int edge = 1; edge < count; edge++) {
            int end = edge;
            while (firstFound[end] < latest[end]) {
                end++;
            }
            int slack = latest[end] - edges[start] - sum(sizes, start, end);
            int fair = edges[start] + sum(sizes, start, edge) + shareOf(slack, start, edge, end);
            edges[edge] = Math.min(latest[edge], Math.max(fair, earliest(edge, edges, sizes, spans)));
            start = edges[edge] != fair || end == edge ? edge : start;
        }
        return edges;
    }

    /** What each track needs for the windows that lie in it alone, and for its uniform group. */
    private int[] ownSizes(List<Demand> demands, int count) {
        int[] sizes = IntStream.range(0, count).map(i -> track(i).minimum).toArray();
        for (Demand demand : demands) {
            if (demand.to - demand.from == 1) {
                sizes[demand.from] = Math.max(sizes[demand.from], demand.size + track(demand.from).pad);
            }
        }
        Map<String, Integer> units = new HashMap<>();
        configured.forEach((i, track) ->
                units.merge(track.uniform, -Math.floorDiv(-sizes[i], Math.max(1, track.weight)), Math::max));
        configured.forEach((i, track) -> {
            if (!track.uniform.isEmpty()) {
                sizes[i] = units.getOrDefault(track.uniform, 0) * Math.max(1, track.weight);
            }
        });
        return sizes;
    }

    private static int earliest(int edge, int[] edges, int[] sizes, List<Demand> spans) {
        return spans.stream()
                .filter(span -> span.to == edge)
                .mapToInt(span -> edges[span.from] + span.size)
                .reduce(edges[edge - 1] + sizes[edge - 1], Math::max);
    }

    private static int[] latestEdges(int total, int[] sizes, List<Demand> spans) {
        int[] latest = new int[sizes.length + 1];
        latest[sizes.length] = total;
        for (int edge = sizes.length - 1; edge > 0; edge--) {
            latest[edge] = latest[edge + 1] - sizes[edge];
            for (Demand span : spans) {
                latest[edge] = span.from == edge ? Math.min(latest[edge], latest[span.to] - span.size) : latest[edge];
            }
        }
        return latest;
    }

    private static int sum(int[] sizes, int from, int to) {
        return Arrays.stream(sizes, from, to).sum();
    }

    /** The part of {@code amount} that falls before {@code edge}: by weight, or evenly if no track has any. */
    private int shareOf(int amount, int from, int edge, int to) {
        long total = weight(from, to);
        return (int) (total == 0 ? (long) amount * (edge - from) / (to - from) : amount * weight(from, edge) / total);
    }

    private long weight(int from, int to) {
        return IntStream.range(from, to).mapToLong(i -> track(i).weight).sum();
    }

    /** Stretches or squeezes the tracks that have weight, towards a total of {@code room}. None goes below its minimum. */
    void fit(int[] edges, int room) {
        int count = edges.length - 1;
        while (edges[count] != room) {
            int change = room - edges[count];
            long[] weights = new long[count];
            long total = 0;
            for (int i = 0; i < count; i++) {
                weights[i] = change > 0 || spare(edges, i) > 0 ? track(i).weight : 0;
                total += weights[i];
            }
            if (total == 0) {
                return;
            }
            // Squeezing stops where the first track reaches its minimum, and goes on with the others.
            for (int i = 0; i < count && change < 0; i++) {
                change = weights[i] == 0 ? change : (int) Math.max(change, -spare(edges, i) * total / weights[i]);
            }
            long passed = 0;
            for (int i = 0; i < count; i++) {
                passed += weights[i];
                edges[i + 1] += (int) (change * passed / total);
            }
        }
    }

    private int spare(int[] edges, int index) {
        return edges[index + 1] - edges[index] - track(index).minimum;
    }
}
