package dev.stackmark.drivers.internal.watch;

import dev.stackmark.drivers.internal.jvm.Jvm;
import dev.stackmark.drivers.usage.Advice;
import dev.stackmark.drivers.usage.Environment;
import dev.stackmark.drivers.usage.SweepInfo;
import dev.stackmark.drivers.usage.TestId;
import dev.stackmark.recorder.intermodule.sighting.JvmSighting;
import dev.stackmark.recorder.intermodule.sighting.Launch;
import dev.stackmark.recorder.intermodule.sighting.Owner;
import dev.stackmark.recorder.intermodule.sighting.PoolSighting;
import dev.stackmark.recorder.intermodule.sighting.StackSighting;
import dev.stackmark.recorder.intermodule.sighting.TestSighting;
import dev.stackmark.records.intermodule.threads.ThreadPool;
import dev.stackmark.records.intermodule.threads.Watched;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Makes one set of records out of what the agent saw in several JVMs. */
public final class JvmRecords {
    private final List<WatchedJvm> jvms;
    private final List<WatchedJvm> programs;
    private final ProgramNames names;
    private final ObservedRows rows = new ObservedRows();
    private final Map<TestId, PoolSighting> sightings =
            new TreeMap<>(Comparator.comparing(TestId::file).thenComparing(TestId::test));
    private final Map<TestId, Long> overheads = new HashMap<>();
    private final Map<TestId, StackSighting> stacks = new HashMap<>();

    private JvmRecords(List<WatchedJvm> jvms) {
        this.jvms = jvms;
        programs = jvms.stream().filter(jvm -> !jvm.isBuildTool()).toList();
        names = new ProgramNames(jvms);
    }

    /** There must be at least one JVM. */
    public static Watched of(List<WatchedJvm> jvms) {
        var records = new JvmRecords(jvms);
        jvms.forEach(records::add);
        return records.finish();
    }

    private void add(WatchedJvm watched) {
        String threadsFile = names.threadsFile(watched);
        for (PoolSighting pool : watched.jvm().pools()) {
            var id = new TestId(threadsFile, pool.name());
            boolean tools = watched.isBuildTool() && pool.owner() == Owner.PROGRAM;
            sightings.merge(id, tools ? pool.ownedBy(Owner.BUILD_TOOL) : pool, PoolSighting::then);
            overheads.merge(
                    id,
                    pool.owner() == Owner.JVM && pool.ownSize()
                            ? 0
                            : watched.jvm().overheadBytes(),
                    Math::max);
        }
        watched.tests().forEach(test -> rows.addTest(names.testFile(watched, test.className()), test));
        for (StackSighting stack : watched.jvm().stacks()) {
            String file = stack.className().isEmpty() ? threadsFile : names.testFile(watched, stack.className());
            stacks.merge(
                    new TestId(file, stack.name()), stack, (one, other) -> other.bytes() > one.bytes() ? other : one);
        }
    }

    private Watched finish() {
        List<ThreadPool> pools = new ArrayList<>();
        sightings.forEach((id, pool) -> pools.add(PoolNeeds.of(
                id,
                pool,
                ThreadPool.Sizing.XSS,
                overheads.getOrDefault(id, 0L),
                Optional.ofNullable(stacks.get(id)).map(StackSighting::bytes).orElse(0L))));
        pools.stream().filter(pool -> pool.owner() == ThreadPool.Owner.PROGRAM).forEach(rows::addPool);
        stacks.forEach((id, stack) -> rows.find(id).ifPresent(row -> rows.addTrace(id, stack)));

        List<WatchedJvm> described = programs.isEmpty() ? jvms : programs;
        var environment = new Environment(
                joined(described, Launch::jvm),
                joined(described, Launch::platform),
                joined(described, Launch::mode),
                "",
                joined(described, JvmRecords::frameOptions),
                Environment.HIGH_WATER_MARK);
        JvmSighting first = described.get(0).jvm();
        Optional<Advice> advice = PoolNeeds.advice(pools, new Jvm(first.launch().java(), List.of()).smallestStackKb());
        var info = new SweepInfo(environment, first.overheadBytes(), advice, Optional.empty(), caveats());
        return new Watched(rows.finish(info), pools);
    }

    private static String joined(List<WatchedJvm> jvms, Function<Launch, String> property) {
        return jvms.stream()
                .map(WatchedJvm::launch)
                .map(property)
                .filter(text -> !text.isEmpty())
                .distinct()
                .sorted()
                .collect(Collectors.joining("; "));
    }

    /** Only the JVM's own switches. Properties and agents have paths and secrets, which must not reach a baseline. */
    public static String frameOptions(Launch launch) {
        return launch.options().stream()
                .filter(option -> option.matches("-X(ss\\w+|int|comp|batch|X:[+-]\\w+|X:\\w+=\\d+\\w?)"))
                .collect(Collectors.joining(" "));
    }

    private List<String> caveats() {
        List<String> caveats = new ArrayList<>();
        if (programs.isEmpty()) {
            caveats.add("only the build tool's own JVM ran, and no test or program; was the build up to date?");
        }
        if (programs.stream().anyMatch(program -> !program.jvm().finished())) {
            caveats.add("a JVM was killed or is still running, so its last moments are missing");
        }
        if (programs.stream().anyMatch(program -> program.jvm().virtualThreads())) {
            caveats.add(
                    "virtual threads were measured on their carriers, the ForkJoinPool workers; frames that lay on the heap"
                            + " while a thread was parked went unmeasured");
        }
        if (programs.stream().flatMap(program -> program.tests().stream()).anyMatch(TestSighting::parallel)) {
            caveats.add(
                    "tests ran in parallel, so what they handed to other threads counts only for those threads' pools");
        }
        return caveats;
    }
}
