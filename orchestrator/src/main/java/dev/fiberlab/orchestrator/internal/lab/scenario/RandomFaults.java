package dev.fiberlab.orchestrator.internal.lab.scenario;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.agent.internal.host.transport.ChannelImpairment;
import dev.fiberlab.orchestrator.internal.formats.text.Setting;
import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;

/** The faults of {@code --faults}: of every kind, overlapping, and each ended again. */
final class RandomFaults {
    static final Setting<Integer> COUNT = Setting.integer("faults", 0, 100_000)
            .help("Inject this many random faults of every kind amid traffic, repair them all, and audit.");

    private static final long GAP_NANOS = TimeUnit.MILLISECONDS.toNanos(400);
    /** From well within a setup, to well beyond the dead timer. */
    private static final double SHORTEST_NANOS = 1e6;

    private static final double LONGEST_NANOS = 12e9;

    private enum Kind {
        LINK,
        FIBER,
        SRLG,
        NODE,
        FLAP,
        AGENT,
        PCE,
        CHANNEL,
        PARTITION,
        NOISE
    }

    private final Topology topology;
    private final FaultNames names;
    private final RandomGenerator random;
    private final List<TimedAction> actions = new ArrayList<>();
    /** A fault that is drawn again while it lasts follows on. */
    private final Map<String, Long> endsAtNanos = new HashMap<>();

    private long nowNanos;

    private RandomFaults(Topology topology, RandomGenerator random) {
        this.topology = topology;
        this.names = new FaultNames(topology);
        this.random = random;
    }

    /** For how long traffic should arrive. */
    static long spanNanos(int count) {
        return (count + 1) * GAP_NANOS;
    }

    /** Half of them begin right after one of the other actions, or after another fault, where races are. */
    static List<TimedAction> draw(int count, Topology topology, List<TimedAction> others, RandomGenerator random) {
        var faults = new RandomFaults(topology, random);
        for (int i = 0; i < count; i++) {
            List<TimedAction> near = random.nextBoolean() ? others : faults.actions;
            faults.nowNanos = near.isEmpty() || random.nextBoolean()
                    ? random.nextLong(spanNanos(count))
                    : Math.min(spanNanos(count), faults.oneOf(near).atNanos()) + faults.logUniform(1e4, 1e8);
            faults.add(faults.oneOf(List.of(Kind.values())));
        }
        return faults.actions;
    }

    private void add(Kind kind) {
        int link = random.nextInt(topology.links().size());
        int node = random.nextInt(topology.nodes().size());
        String linkId = topology.links().get(link).id();
        switch (kind) {
            case LINK -> add(Fault.ofLink(topology, link), lifetime());
            case FIBER -> add(fiberOf(link), lifetime());
            case SRLG ->
                add(
                        topology.srlgs().isEmpty()
                                ? Fault.ofLink(topology, link)
                                : names.ofSrlg(oneOf(topology.srlgs())),
                        lifetime());
            case NODE -> add(names.ofNode(topology.links().get(link).a()), lifetime());
            case FLAP -> {
                for (int times = random.nextInt(2, 7); times > 0; times--) {
                    add(Fault.ofLink(topology, link), logUniform(1e5, 3e8));
                    nowNanos = requireNonNull(endsAtNanos.get(linkId)) + logUniform(1e5, 3e8);
                }
            }
            case AGENT -> add(new ControlFault.Crash(topology.nodes().get(node).id(), node));
            case PCE -> add(new ControlFault.Crash("PCE", topology.nodes().size()));
            case CHANNEL ->
                add(new ControlFault.Impairment("control of " + linkId, Set.of(link), ChannelImpairment.SILENCE));
            case PARTITION -> add(partitionAround(node));
            case NOISE -> add(noise(random.nextBoolean() ? link : -1));
        }
    }

    private Fault fiberOf(int link) {
        Link ends = topology.links().get(link);
        int arc = 2 * link + (ends.oneWay() ? 0 : random.nextInt(2));
        int fiber = random.nextInt(ends.fibers());
        return new Fault(
                "fiber " + fiber + " of " + ends.id() + " from "
                        + topology.nodes().get(topology.from(arc)).id(),
                new TreeMap<>(Map.of(arc, 1L << fiber)));
    }

    /** Grows a side from one node, over random links. */
    private ControlFault partitionAround(int node) {
        Set<Integer> side = new TreeSet<>(Set.of(node));
        for (int size = random.nextInt(topology.nodes().size() / 2 + 1); size > 1; size--) {
            List<Integer> border = topology.linksLeaving(side).toList();
            if (!border.isEmpty()) {
                Link link = topology.links().get(oneOf(border));
                side.addAll(List.of(link.a(), link.b()));
            }
        }
        return new ControlFault.Impairment(
                "partition of "
                        + side.stream()
                                .map(each -> topology.nodes().get(each).id())
                                .collect(Collectors.joining(", ")),
                Set.copyOf(topology.linksLeaving(side).toList()),
                ChannelImpairment.SILENCE);
    }

    /** On one link or, given none, on all. */
    private ControlFault noise(int link) {
        return new ControlFault.Impairment(
                "noise on "
                        + (link < 0 ? "every link" : topology.links().get(link).id()),
                link < 0 ? topology.linksWhere(any -> true).collect(Collectors.toSet()) : Set.of(link),
                new ChannelImpairment(
                        chance(0.4), random.nextBoolean() ? 0 : logUniform(1e6, 3e8), chance(0.5), chance(0.5)));
    }

    private double chance(double most) {
        return random.nextInt(3) == 0 ? 0 : random.nextDouble(most);
    }

    private void add(Fault fault, long lastsNanos) {
        add(fault.name(), lastsNanos, new Action.CutFibers(fault), new Action.RepairFibers(fault));
    }

    private void add(ControlFault fault) {
        add("control " + fault.name(), lifetime(), new Action.Impair(fault), new Action.Heal(fault));
    }

    private void add(String name, long lastsNanos, Action begin, Action end) {
        long beginNanos = Math.max(nowNanos, endsAtNanos.getOrDefault(name, -1L) + 1);
        endsAtNanos.put(name, beginNanos + lastsNanos);
        actions.add(new TimedAction(beginNanos, begin));
        actions.add(new TimedAction(beginNanos + lastsNanos, end));
    }

    private long lifetime() {
        return logUniform(random.nextBoolean() ? SHORTEST_NANOS : GAP_NANOS, LONGEST_NANOS);
    }

    private long logUniform(double least, double most) {
        return (long) (least * StrictMath.pow(most / least, random.nextDouble()));
    }

    private <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
