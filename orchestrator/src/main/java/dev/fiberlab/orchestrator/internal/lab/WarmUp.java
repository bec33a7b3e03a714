package dev.fiberlab.orchestrator.internal.lab;

import dev.fiberlab.agent.internal.environment.Timers;
import dev.fiberlab.path.internal.engine.Engine;
import dev.fiberlab.path.internal.network.Conversion;
import dev.fiberlab.path.internal.network.Link;
import dev.fiberlab.path.internal.network.Node;
import dev.fiberlab.path.internal.network.Topology;
import dev.fiberlab.path.internal.pricing.Policy;
import dev.fiberlab.proto.internal.ConnectionOrder;
import dev.fiberlab.proto.internal.ProtectionScheme;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Runs setups, cuts and teardowns through a small lab that is then thrown away. Until the JVM has loaded and compiled
 * that code, a message takes ten times as long, and a measurement would show the JVM and not the protocol.
 */
final class WarmUp {
    private static final int NODES = 6;
    private static final int ROUNDS = 12;
    private static final int CONNECTIONS_PER_ROUND = 40;
    private static final long MILLISECOND = TimeUnit.MILLISECONDS.toNanos(1);
    /** The search for new backups comes much later, and is not timed. */
    private static final long RECOVERY_NANOS = 40 * MILLISECOND;

    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(2);
    private static final List<ProtectionScheme> SCHEMES = List.of(
            ProtectionScheme.RESTORE, ProtectionScheme.DEDICATED, ProtectionScheme.RESTORE, ProtectionScheme.SHARED);
    private static final AtomicBoolean DONE = new AtomicBoolean();

    private WarmUp() {}

    static void once() {
        if (DONE.getAndSet(true)) {
            return;
        }
        Timers usual = Timers.DEFAULTS;
        var timers = new Timers(
                usual.helloNanos(),
                usual.deadNanos(),
                10 * MILLISECOND,
                MILLISECOND,
                usual.lsaRefreshNanos(),
                usual.stateRefreshNanos(),
                usual.setupTimeoutNanos(),
                usual.crankbacks(),
                usual.waitToRestoreNanos());
        try (Lab lab = new LocalLab(
                ring(),
                new LabSettings(
                        RuntimeKind.LOCAL, 1, 1, MILLISECOND / 50, true, 0, Engine.cgsp(Policy.BALANCED, 3), timers))) {
            var random = new SplittableRandom(1);
            for (int round = 0; round < ROUNDS; round++) {
                exercise(lab, round, random);
            }
        }
    }

    private static void exercise(Lab lab, int round, RandomGenerator random) {
        settle(lab);
        List<ConnectionOrder> orders = new ArrayList<>();
        for (int i = 0; i < CONNECTIONS_PER_ROUND; i++) {
            int source = random.nextInt(NODES);
            orders.add(ConnectionOrder.newBuilder()
                    .setId(round + "." + i)
                    .setSource(source)
                    .setTarget((source + random.nextInt(1, NODES)) % NODES)
                    .setProtection(SCHEMES.get(i % SCHEMES.size()))
                    .setLightpathLevel(round % 3 == 2)
                    .setRate(1 << (2 * random.nextInt(3)))
                    .build());
        }
        orders.forEach(lab::connect);
        settle(lab);
        Fault fault = Fault.ofLink(ring(), round % NODES);
        lab.setFault(fault, true);
        settle(lab, RECOVERY_NANOS);
        lab.setFault(fault, false);
        orders.forEach(lab::disconnect);
    }

    private static void settle(Lab lab) {
        settle(lab, PATIENCE_NANOS);
    }

    private static void settle(Lab lab, long patienceNanos) {
        long giveUpNanos = lab.nowNanos() + patienceNanos;
        while (lab.nowNanos() < giveUpNanos
                && (lab.next(lab.nowNanos() + 3 * MILLISECOND, Set.of()) != null || lab.snapshotIfQuiet() == null)) {
            // The events themselves are of no interest.
        }
    }

    private static Topology ring() {
        return new Topology(
                "warm-up",
                16,
                IntStream.range(0, NODES)
                        .mapToObj(node -> new Node("n" + node, null, Conversion.NONE, Node.UNLIMITED, false))
                        .toList(),
                IntStream.range(0, NODES)
                        .mapToObj(node -> new Link("l" + node, node, (node + 1) % NODES, 10, 64, 1, List.of(), false))
                        .toList());
    }
}
