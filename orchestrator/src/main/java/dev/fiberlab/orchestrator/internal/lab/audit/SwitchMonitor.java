package dev.fiberlab.orchestrator.internal.lab.audit;

import dev.fiberlab.agent.internal.model.Layer;
import dev.fiberlab.agent.internal.model.LspKey;
import dev.fiberlab.agent.internal.model.management.ConnectionOrder;
import dev.fiberlab.agent.internal.model.management.Event;
import dev.fiberlab.agent.internal.model.switching.CrossConnect;
import dev.fiberlab.agent.internal.model.switching.FabricEntry;
import dev.fiberlab.agent.internal.model.switching.Mode;
import dev.fiberlab.agent.internal.model.switching.Terminal;
import dev.fiberlab.path.internal.core.model.Topology;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongSupplier;

/**
 * Checks each change of each switch as it is made, so that nothing can go wrong between two audits and be tidied away.
 * It looks for a wavelength with two owners, an overfull lightpath, and traffic that arrives where it should not. A
 * lightpath carries traffic from when its head end says that it is up until its first cross-connect goes.
 */
public final class SwitchMonitor {
    private static final int MAX_FINDINGS = 100;

    private final Topology topology;
    private final ViolationWording wording;
    private final LongSupplier clock;
    private final Map<TerminationPoint, CrossConnect> channels = new HashMap<>();

    /** How many more branches than one are on a channel. */
    private final Map<TerminationPoint, Integer> siblings = new HashMap<>();

    private final Map<LspKey, CrossConnect> firstCrossConnects = new HashMap<>();
    private final Set<LspKey> carrying = new HashSet<>();
    private final Map<TerminationPoint, Integer> loads = new HashMap<>();
    private final Map<String, Integer> targets = new HashMap<>();
    private final List<String> findings = new ArrayList<>();

    public SwitchMonitor(Topology topology, LongSupplier clock) {
        this.topology = topology;
        this.wording = new ViolationWording(topology);
        this.clock = clock;
    }

    public List<String> findings() {
        return List.copyOf(findings);
    }

    public void ordered(ConnectionOrder order) {
        targets.put(order.id(), order.target());
    }

    public void observe(Event event) {
        switch (event.kind()) {
            case BLOCKED, RELEASED -> targets.remove(event.connection());
            case LIGHTPATH_UP -> beginsToCarry(event, event.route().segment(0).instance());
            case UP, PROTECTED, HOMEWARD -> beginsToCarry(event, event.instance());
            default -> {}
        }
    }

    private void beginsToCarry(Event event, long instance) {
        LspKey owner = new LspKey(Layer.LIGHTPATH, event.lightpath(), event.node(), instance);
        CrossConnect first = firstCrossConnects.get(owner);
        if (first != null) {
            carrying.add(owner);
            follow(event.node(), first);
        }
    }

    public void changed(int node, CrossConnect entry, boolean made) {
        if (entry.mode() == Mode.RESERVED) {
            return;
        }
        for (Side side : Side.values()) {
            if (side.of(entry).isChannel()) {
                hold(new TerminationPoint(node, side, side.of(entry)), entry, made);
            }
        }
        boolean first = entry.input().isTransceiver();
        if (first && made) {
            firstCrossConnects.put(entry.owner(), entry);
        } else if (first) {
            firstCrossConnects.remove(entry.owner());
            carrying.remove(entry.owner());
        } else if (made) {
            lookUpstream(node, entry);
        }
    }

    private void hold(TerminationPoint point, CrossConnect entry, boolean made) {
        CrossConnect holder = channels.get(point);
        boolean sibling = holder != null
                && !entry.tree().isEmpty()
                && entry.tree().equals(holder.tree())
                && entry.input().equals(holder.input());
        if (sibling && (made || siblings.containsKey(point))) {
            siblings.merge(point, made ? 1 : -1, (before, change) -> before + change == 0 ? null : before + change);
            return;
        }
        if (!made) {
            channels.computeIfPresent(
                    point, (unused, held) -> sibling || held.owner().equals(entry.owner()) ? null : held);
            return;
        }
        CrossConnect other = channels.put(point, entry);
        if (other != null) {
            report(wording.point(point) + " was held by " + ViolationWording.owner(other.owner()) + " and "
                    + ViolationWording.owner(entry.owner()));
        }
    }

    private void lookUpstream(int node, CrossConnect entry) {
        int at = node;
        CrossConnect next = entry;
        for (int steps = channels.size(); next != null && next.input().isChannel() && steps > 0; steps--) {
            at = across(at, next.input());
            next = channels.get(new TerminationPoint(at, Side.OUTPUT, next.input()));
        }
        if (next != null && next.input().isTransceiver() && carrying.contains(next.owner())) {
            follow(at, next);
        }
    }

    private void follow(int head, CrossConnect first) {
        int at = head;
        CrossConnect next = first;
        while (next != null && next.output().isChannel()) {
            at = across(at, next.output());
            next = channels.get(new TerminationPoint(at, Side.INPUT, next.output()));
            if (next != null && !next.owner().equals(first.owner())) {
                report("the traffic of " + ViolationWording.owner(first.owner()) + " entered "
                        + ViolationWording.owner(next.owner()) + " at " + wording.node(at));
                return;
            }
        }
    }

    private int across(int node, Terminal terminal) {
        return topology.links().get(terminal.channel().link()).otherEnd(node);
    }

    public void changed(int node, FabricEntry entry, boolean made) {
        if (entry.mode() == Mode.RESERVED) {
            return;
        }
        if (entry.hasTransmitter()) {
            TerminationPoint transmitter = TerminationPoint.ofTransceiver(node, Side.INPUT, entry.transmitter());
            int load = loads.merge(transmitter, made ? entry.rate() : -entry.rate(), Integer::sum);
            if (made && load > topology.capacity()) {
                report(wording.point(transmitter) + " carried " + load + " units");
            }
        } else if (made && targets.getOrDefault(entry.owner().id(), node) != node) {
            report(ViolationWording.owner(entry.owner()) + " was delivered to " + wording.node(node));
        }
    }

    private void report(String finding) {
        if (findings.size() < MAX_FINDINGS) {
            findings.add("at " + BigDecimal.valueOf(clock.getAsLong(), 6).toPlainString() + " ms, " + finding);
        }
    }
}
