package dev.fiberlab.orchestrator.internal.lab.audit;

import dev.fiberlab.path.internal.planning.verify.XorSpan;
import dev.fiberlab.proto.internal.ManagementProto.ConnectionOrder;
import dev.fiberlab.proto.internal.ManagementProto.ConnectionStatus;
import dev.fiberlab.proto.internal.RouteProto.GroupOrder;
import dev.fiberlab.proto.internal.RouteProto.StreamPart;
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
    private record Delivery(int from, int to, List<StreamPart> streams) {}

    private record Reception(int node, List<Integer> sources) {}

    private final TracedRoutes routes;
    private final Consumer<Violation> found;
    private final Map<String, List<Delivery>> deliveries = new HashMap<>();

    GroupCheck(TracedRoutes routes, Consumer<Violation> found) {
        this.routes = routes;
        this.found = found;
    }

    void run() {
        routes.working.stream()
                .filter(trace ->
                        trace.status.getOrder().hasLeg() && trace.fault().isEmpty())
                .forEach(trace -> deliver(
                        trace.status.getOrder(),
                        trace.streams(),
                        trace.status.getOrder().getRate()));
        routes.branches.stream()
                .filter(branch -> branch.violation().isEmpty())
                .forEach(branch ->
                        deliver(branch.status.getOrder(), branch.streams(), routes.switches.topology.capacity()));
        routes.switches.legsByGroup().forEach((group, legs) -> {
            if (legs.size() != group.getLegs()) {
                report(group, "has " + legs.size() + " of its " + group.getLegs() + " legs");
            } else if (legs.stream().allMatch(ConnectionStatus::getUp)) {
                decode(group);
            }
        });
    }

    private void deliver(ConnectionOrder leg, List<StreamPart> streams, int room) {
        GroupOrder group = leg.getLeg().getGroup();
        long units = streams.stream()
                .mapToLong(part -> Integer.toUnsignedLong(part.getUnits()))
                .sum();
        if (units > room) {
            report(group, "sends " + units + " units over " + leg.getId() + ", which holds " + room);
        } else {
            deliveries
                    .computeIfAbsent(group.getId(), unused -> new ArrayList<>())
                    .add(new Delivery(leg.getSource(), leg.getTarget(), streams));
        }
    }

    private void decode(GroupOrder group) {
        Map<Integer, XorSpan> knowledge = new HashMap<>();
        Function<Integer, XorSpan> at = node -> knowledge.computeIfAbsent(node, unused -> new XorSpan());
        group.getMembersList().forEach(member -> at.apply(member).learn(List.of(member)));
        Map<Reception, BitSet> received = new HashMap<>();
        for (boolean news = true; news; ) {
            news = false;
            for (Delivery delivery : deliveries.getOrDefault(group.getId(), List.of())) {
                for (StreamPart part : delivery.streams()) {
                    List<Integer> sources = part.getSourcesList();
                    if (part.getOffset() < 0
                            || !at.apply(delivery.from()).has(sources)
                            || at.apply(delivery.to()).has(sources)) {
                        continue;
                    }
                    BitSet units =
                            received.computeIfAbsent(new Reception(delivery.to(), sources), unused -> new BitSet());
                    units.set(Math.min(part.getOffset(), group.getRate()), (int)
                            Math.min((long) part.getOffset() + part.getUnits(), group.getRate()));
                    if (units.cardinality() == group.getRate()) {
                        at.apply(delivery.to()).learn(sources);
                        news = true;
                    }
                }
            }
        }
        ViolationWording wording = routes.switches.wording;
        for (int member : group.getMembersList()) {
            List<String> missing = group.getMembersList().stream()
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
        found.accept(new Violation(Violation.Kind.BROKEN_GROUP, "group " + group.getId() + " " + what));
    }
}
