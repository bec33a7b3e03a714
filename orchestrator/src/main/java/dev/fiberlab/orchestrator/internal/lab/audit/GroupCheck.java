package dev.fiberlab.orchestrator.internal.lab.audit;

import dev.fiberlab.agent.internal.model.GroupOrder;
import dev.fiberlab.agent.internal.model.StreamPart;
import dev.fiberlab.agent.internal.model.management.ConnectionOrder;
import dev.fiberlab.agent.internal.model.management.ConnectionSnapshot;
import dev.fiberlab.path.internal.planning.verify.XorSpan;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Follows every member's stream to every other member, by what the switches send over the legs that have light. A node
 * can send only what it can work out by XOR from its own stream and those that it has received whole.
 */
final class GroupCheck {
    /** A leg that has light from end to end. */
    private record StreamDelivery(int from, int to, List<StreamPart> streams) {}

    private record Reception(int node, List<Integer> sources) {}

    private final TracedRoutes routes;
    private final Consumer<Violation> found;
    private final Map<String, List<StreamDelivery>> deliveries = new HashMap<>();

    GroupCheck(TracedRoutes routes, Consumer<Violation> found) {
        this.routes = routes;
        this.found = found;
    }

    void run() {
        routes.working.stream()
                .filter(trace -> trace.status.order().isLeg() && trace.fault().isEmpty())
                .forEach(trace -> deliver(
                        trace.status.order(),
                        trace.streams(),
                        trace.status.order().rate()));
        routes.branches.stream()
                .filter(branch -> branch.violation().isEmpty())
                .forEach(branch -> deliver(
                        branch.status.order(), branch.streams(), routes.switches.capacity(branch.transmitter())));
        routes.switches.legsByGroup().forEach((group, legs) -> {
            if (legs.size() != group.legs()) {
                report(group, "has " + legs.size() + " of its " + group.legs() + " legs");
            } else if (legs.stream().allMatch(ConnectionSnapshot::isUp)) {
                decode(group);
            }
        });
    }

    private void deliver(ConnectionOrder leg, List<StreamPart> streams, int room) {
        GroupOrder group = leg.group();
        long units = streams.stream()
                .mapToLong(part -> Integer.toUnsignedLong(part.units()))
                .sum();
        if (units > room) {
            report(group, "sends " + units + " units over " + leg.id() + ", which holds " + room);
        } else {
            deliveries
                    .computeIfAbsent(group.id(), unused -> new ArrayList<>())
                    .add(new StreamDelivery(leg.source(), leg.target(), streams));
        }
    }

    private void decode(GroupOrder group) {
        Map<Integer, XorSpan> knowledge = new HashMap<>();
        Function<Integer, XorSpan> at = node -> knowledge.computeIfAbsent(node, unused -> new XorSpan());
        group.members().forEach(member -> at.apply(member).learn(List.of(member)));
        Map<Reception, BitSet> received = new HashMap<>();
        for (boolean learned = true; learned; ) {
            learned = false;
            for (StreamDelivery delivery : deliveries.getOrDefault(group.id(), List.of())) {
                for (StreamPart part : delivery.streams()) {
                    List<Integer> sources = part.sources();
                    if (part.offset() < 0
                            || !at.apply(delivery.from()).has(sources)
                            || at.apply(delivery.to()).has(sources)) {
                        continue;
                    }
                    BitSet units =
                            received.computeIfAbsent(new Reception(delivery.to(), sources), unused -> new BitSet());
                    units.set(Math.min(part.offset(), group.rate()), (int)
                            Math.min((long) part.offset() + part.units(), group.rate()));
                    if (units.cardinality() == group.rate()) {
                        at.apply(delivery.to()).learn(sources);
                        learned = true;
                    }
                }
            }
        }
        ViolationWording wording = routes.switches.wording;
        for (int member : group.members()) {
            List<String> missing = group.members().stream()
                    .filter(other -> !at.apply(member).has(List.of(other)))
                    .map(wording::node)
                    .toList();
            if (!missing.isEmpty()) {
                report(
                        group,
                        "is up, but " + wording.node(member) + " cannot make out the stream of "
                                + String.join(", ", missing));
            }
        }
    }

    private void report(GroupOrder group, String what) {
        found.accept(new Violation(Violation.Kind.BROKEN_GROUP, "group " + group.id() + " " + what));
    }
}
