package dev.fiberlab.orchestrator.internal.benchmark;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.orchestrator.internal.cli.ScenarioCommand;
import dev.fiberlab.orchestrator.internal.lab.hosting.HostSettings;
import dev.fiberlab.orchestrator.internal.lab.run.LabController;
import dev.fiberlab.orchestrator.internal.lab.runtime.Lab;
import dev.fiberlab.orchestrator.internal.lab.scenario.Scenario;
import dev.fiberlab.proto.internal.ManagementProto.ConnectionOrder;
import dev.fiberlab.proto.internal.ManagementProto.Event;
import dev.fiberlab.proto.internal.RouteProto.ProtectionScheme;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;

/** A million setups and teardowns in one lab, with the heap weighed along the way. Run it with {@code ./benchmark heap [local]}. */
public final class HeapBenchmark {
    private static final int SETUPS = 1_000_000;
    private static final int WEIGHINGS = 10;
    private static final int STANDING = 100;
    private static final int IN_FLIGHT = 32;
    private static final Set<Event.Kind> OUTCOMES = Set.of(Event.Kind.UP, Event.Kind.BLOCKED);

    private final Lab lab;
    private final int nodes;
    private final SplittableRandom random = new SplittableRandom(1);
    private final Map<String, ConnectionOrder> pending = new HashMap<>();
    private final Queue<ConnectionOrder> standing = new ArrayDeque<>();
    private long requests;
    private int tornDown;

    private HeapBenchmark(Lab lab, int nodes) {
        this.lab = lab;
        this.nodes = nodes;
    }

    public static void main(String[] args) {
        Scenario scenario = ScenarioCommand.read("--runtime " + (args.length > 0 ? args[0] : "virtual"));
        try (Lab lab = Lab.start(scenario.topology(), scenario.lab(), HostSettings.PLAIN)) {
            new LabController(lab, scenario.lab().timers(), event -> {}).settle();
            var benchmark = new HeapBenchmark(lab, scenario.topology().nodes().size());
            System.out.printf("| Set up and torn down | Heap in use after a full collection (MB) |%n| --- | --- |%n");
            for (int weighing = 1; weighing <= WEIGHINGS; weighing++) {
                benchmark.churnUntil(weighing * (SETUPS / WEIGHINGS));
                System.gc();
                System.out.printf(
                        "| %,d | %.1f |%n",
                        benchmark.tornDown,
                        ManagementFactory.getMemoryPoolMXBeans().stream()
                                        .filter(pool -> pool.getType() == MemoryType.HEAP)
                                        .mapToLong(pool ->
                                                pool.getCollectionUsage().getUsed())
                                        .sum()
                                / 1e6);
            }
        }
    }

    private void churnUntil(int teardowns) {
        while (tornDown < teardowns) {
            while (pending.size() < IN_FLIGHT) {
                request();
            }
            Event event = requireNonNull(
                    lab.next(lab.nowNanos() + TimeUnit.MINUTES.toNanos(1), OUTCOMES), "the lab is stuck");
            ConnectionOrder order = OUTCOMES.contains(event.getKind()) ? pending.remove(event.getConnection()) : null;
            if (order != null && event.getKind() == Event.Kind.UP) {
                standing.add(order);
            }
            if (order != null
                    && !standing.isEmpty()
                    && (standing.size() > STANDING || event.getKind() == Event.Kind.BLOCKED)) {
                lab.disconnect(standing.remove());
            }
            tornDown += event.getKind() == Event.Kind.RELEASED ? 1 : 0;
        }
    }

    /** Of every scheme, at both levels. */
    private void request() {
        int source = random.nextInt(nodes);
        int scheme = random.nextInt(4);
        ConnectionOrder order = ConnectionOrder.newBuilder()
                .setId("c" + ++requests)
                .setSource(source)
                .setTarget((source + 1 + random.nextInt(nodes - 1)) % nodes)
                .setRate(1)
                .setProtectionValue(scheme)
                .setLightpathLevel(scheme != ProtectionScheme.NONE_VALUE && random.nextInt(4) == 0)
                .build();
        pending.put(order.getId(), order);
        lab.connect(order);
    }
}
