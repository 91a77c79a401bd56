package dev.stackmark.recorder.internal.residue;

import dev.stackmark.recorder.intermodule.Leftovers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Names a recursion whose frames no longer link up. One that makes calls on its way back overwrites each level as it
 * leaves it, but every level of compiled code still holds a return address into its method.
 */
record Remains(StackCopy stack, CodeCache code, MethodReader methods) {
    private static final int FEWEST_LEVELS = 16;

    /** One return address, and the places on the stack that hold it, from the deep end on. */
    private record Trail(VmMethod method, List<Long> places) {
        int levels() {
            return places.size();
        }

        /** What the levels take at their usual distance. Earlier work leaves scraps in gaps, which cover little. */
        long coveredBytes() {
            long[] steps = IntStream.range(1, levels())
                    .mapToLong(i -> places.get(i) - places.get(i - 1))
                    .sorted()
                    .toArray();
            return steps[steps.length / 2] * levels();
        }

        boolean isInTheJdk() {
            return method.name().matches("(java|jdk|sun)\\..*");
        }
    }

    /** The methods that ran at each level of a recursion that filled much of the copy. */
    Optional<Chain> recursion() {
        List<Trail> cycle = trails().stream()
                .filter(trail -> trail.coveredBytes() > (stack.to() - stack.from()) / 3)
                // What the JDK left is most likely from the calls on the way back.
                .filter(trail -> !trail.isInTheJdk())
                .sorted(Comparator.comparing((Trail trail) -> trail.method.name()))
                .toList();
        return cycle.stream().min(Comparator.comparingInt(Trail::levels)).map(shortest -> {
            List<String> turn = cycle.stream()
                    .map(trail -> trail.method.frameAt(trail.method.code()))
                    .distinct()
                    .toList();
            List<String> frames = new ArrayList<>(List.of(Leftovers.REMARK));
            Collections.nCopies(shortest.levels(), turn).forEach(frames::addAll);
            return new Chain(frames, stack.base() - shortest.places.get(0), false);
        });
    }

    private List<Trail> trails() {
        Map<Long, List<Long>> places = new HashMap<>();
        for (long at = stack.from(); at < stack.to(); at += Long.BYTES) {
            long word = stack.word(at, 0);
            if (code.contains(word) && !code.isInterpreter(word)) {
                places.computeIfAbsent(word, unseen -> new ArrayList<>()).add(at);
            }
        }
        return places.entrySet().stream()
                .filter(address -> address.getValue().size() >= FEWEST_LEVELS)
                .flatMap(address -> methodAt(address.getKey()).map(it -> new Trail(it, address.getValue())).stream())
                .toList();
    }

    private Optional<VmMethod> methodAt(long address) {
        return code.blobAt(address)
                .filter(blob -> blob.method() != 0)
                .flatMap(blob -> methods.at(blob.method()))
                .filter(method -> !method.isHidden());
    }
}
