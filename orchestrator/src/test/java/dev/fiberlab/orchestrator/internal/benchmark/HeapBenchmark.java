package dev.fiberlab.orchestrator.internal.benchmark;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.agent.internal.model.management.ConnectionOrder;
import dev.fiberlab.agent.internal.model.management.Event;
import dev.fiberlab.orchestrator.internal.cli.ScenarioCommand;
import dev.fiberlab.orchestrator.internal.lab.hosting.HostSettings;
import dev.fiberlab.orchestrator.internal.lab.run.LabController;
import dev.fiberlab.orchestrator.internal.lab.runtime.Lab;
import dev.fiberlab.orchestrator.internal.lab.scenario.Scenario;
import dev.fiberlab.path.internal.core.model.Diversity;
import dev.fiberlab.path.internal.core.model.Protection;
import dev.fiberlab.path.internal.core.model.Scheme;
import dev.fiberlab.path.internal.core.model.ServiceSpec;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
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
            ConnectionOrder order = OUTCOMES.contains(event.kind()) ? pending.remove(event.connection()) : null;
            if (order != null && event.kind() == Event.Kind.UP) {
                standing.add(order);
            }
            if (order != null
                    && !standing.isEmpty()
                    && (standing.size() > STANDING || event.kind() == Event.Kind.BLOCKED)) {
                lab.disconnect(standing.remove());
            }
            tornDown += event.kind() == Event.Kind.RELEASED ? 1 : 0;
        }
    }

    /** Of every scheme, at both levels. */
    private void request() {
        int source = random.nextInt(nodes);
        Scheme scheme = List.of(Scheme.values()).get(random.nextInt(4));
        int target = (source + 1 + random.nextInt(nodes - 1)) % nodes;
        var protection = new Protection(scheme, scheme != Scheme.NONE && random.nextInt(4) == 0, Diversity.SRLG);
        var order = new ConnectionOrder("c" + ++requests, new ServiceSpec(source, target, 1, protection));
        pending.put(order.id(), order);
        lab.connect(order);
    }
}
