package dev.fiberlab.orchestrator.internal.lab.audit;

import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.proto.internal.ManagementProto.ConnectionOrder;
import dev.fiberlab.proto.internal.ManagementProto.Event;
import dev.fiberlab.proto.internal.RouteProto.Layer;
import dev.fiberlab.proto.internal.RouteProto.LspKey;
import dev.fiberlab.proto.internal.SwitchProto.CrossConnect;
import dev.fiberlab.proto.internal.SwitchProto.FabricEntry;
import dev.fiberlab.proto.internal.SwitchProto.Mode;
import dev.fiberlab.proto.internal.SwitchProto.Terminal;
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
    private final Map<Switches.Socket, CrossConnect> channels = new HashMap<>();

    /** How many more branches than one are on a channel. */
    private final Map<Switches.Socket, Integer> siblings = new HashMap<>();

    private final Map<LspKey, CrossConnect> firstCrossConnects = new HashMap<>();
    private final Set<LspKey> carrying = new HashSet<>();
    private final Map<Switches.Socket, Integer> loads = new HashMap<>();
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
        targets.put(order.getId(), order.getTarget());
    }

    public void observe(Event event) {
        switch (event.getKind()) {
            case BLOCKED, RELEASED -> targets.remove(event.getConnection());
            case LIGHTPATH_UP -> beginsToCarry(event, event.getRoute(0).getInstance());
            case UP, PROTECTED, HOMEWARD -> beginsToCarry(event, event.getInstance());
            default -> {}
        }
    }

    private void beginsToCarry(Event event, long instance) {
        LspKey owner = LspKey.newBuilder()
                .setLayer(Layer.LIGHTPATH)
                .setId(event.getLightpath())
                .setHead(event.getNode())
                .setInstance(instance)
                .build();
        CrossConnect first = firstCrossConnects.get(owner);
        if (first != null) {
            carrying.add(owner);
            follow(event.getNode(), first);
        }
    }

    public void changed(int node, CrossConnect entry, boolean made) {
        if (entry.getMode() == Mode.RESERVED) {
            return;
        }
        for (Side side : Side.values()) {
            if (side.of(entry).hasChannel()) {
                hold(new Switches.Socket(node, side, side.of(entry)), entry, made);
            }
        }
        boolean first = entry.getInput().hasTransceiver();
        if (first && made) {
            firstCrossConnects.put(entry.getOwner(), entry);
        } else if (first) {
            firstCrossConnects.remove(entry.getOwner());
            carrying.remove(entry.getOwner());
        } else if (made) {
            lookUpstream(node, entry);
        }
    }

    private void hold(Switches.Socket socket, CrossConnect entry, boolean made) {
        CrossConnect holder = channels.get(socket);
        boolean sibling = holder != null
                && !entry.getTree().isEmpty()
                && entry.getTree().equals(holder.getTree())
                && entry.getInput().equals(holder.getInput());
        if (sibling && (made || siblings.containsKey(socket))) {
            siblings.merge(socket, made ? 1 : -1, (before, change) -> before + change == 0 ? null : before + change);
            return;
        }
        if (!made) {
            channels.computeIfPresent(
                    socket, (unused, held) -> sibling || held.getOwner().equals(entry.getOwner()) ? null : held);
            return;
        }
        CrossConnect rival = channels.put(socket, entry);
        if (rival != null) {
            report(wording.socket(socket) + " was held by " + ViolationWording.owner(rival.getOwner()) + " and "
                    + ViolationWording.owner(entry.getOwner()));
        }
    }

    private void lookUpstream(int node, CrossConnect entry) {
        int at = node;
        CrossConnect next = entry;
        for (int steps = channels.size(); next != null && next.getInput().hasChannel() && steps > 0; steps--) {
            at = across(at, next.getInput());
            next = channels.get(new Switches.Socket(at, Side.OUTPUT, next.getInput()));
        }
        if (next != null && next.getInput().hasTransceiver() && carrying.contains(next.getOwner())) {
            follow(at, next);
        }
    }

    private void follow(int head, CrossConnect first) {
        int at = head;
        CrossConnect next = first;
        while (next != null && next.getOutput().hasChannel()) {
            at = across(at, next.getOutput());
            next = channels.get(new Switches.Socket(at, Side.INPUT, next.getOutput()));
            if (next != null && !next.getOwner().equals(first.getOwner())) {
                report("the traffic of " + ViolationWording.owner(first.getOwner()) + " entered "
                        + ViolationWording.owner(next.getOwner()) + " at " + wording.node(at));
                return;
            }
        }
    }

    private int across(int node, Terminal terminal) {
        return topology.links().get(terminal.getChannel().getLink()).otherEnd(node);
    }

    public void changed(int node, FabricEntry entry, boolean made) {
        if (entry.getMode() == Mode.RESERVED) {
            return;
        }
        if (entry.hasTransmitter()) {
            Switches.Socket transmitter = Switches.transceiver(node, Side.INPUT, entry.getTransmitter());
            int load = loads.merge(transmitter, made ? entry.getRate() : -entry.getRate(), Integer::sum);
            if (made && load > topology.capacity()) {
                report(wording.socket(transmitter) + " carried " + load + " units");
            }
        } else if (made && targets.getOrDefault(entry.getOwner().getId(), node) != node) {
            report(ViolationWording.owner(entry.getOwner()) + " was delivered to " + wording.node(node));
        }
    }

    private void report(String finding) {
        if (findings.size() < MAX_FINDINGS) {
            findings.add("at " + BigDecimal.valueOf(clock.getAsLong(), 6).toPlainString() + " ms, " + finding);
        }
    }
}
