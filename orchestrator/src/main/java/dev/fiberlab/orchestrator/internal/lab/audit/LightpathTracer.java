package dev.fiberlab.orchestrator.internal.lab.audit;

import dev.fiberlab.agent.internal.model.LspKey;
import dev.fiberlab.agent.internal.model.management.LightpathSnapshot;
import dev.fiberlab.agent.internal.model.switching.CrossConnect;
import dev.fiberlab.agent.internal.model.switching.Mode;
import dev.fiberlab.path.internal.core.model.Hop;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows the light of every transmitter from output to input. Cuts and settling times do not stop it here. */
final class LightpathTracer {
    private final Switches switches;
    private final Map<TerminationPoint, TracedLightpath> byTransmitter = new LinkedHashMap<>();

    private final Map<LspKey, TracedLightpath> byOwner = new HashMap<>();
    private final Map<TerminationPoint, LightpathSnapshot> statuses = new HashMap<>();

    LightpathTracer(Switches switches) {
        this.switches = switches;
        Map<LspKey, LightpathSnapshot> claims = new HashMap<>();
        switches.recoveringLightpaths().stream()
                .filter(LightpathSnapshot::isUp)
                .forEach(status -> claims.put(status.working(), status));
        switches.points.forEach((point, held) -> {
            if (point.side() == Side.INPUT && point.terminal().isTransceiver() && switches.exists(point)) {
                addTransmitter(
                        point,
                        held.stream().filter(first -> !Switches.isOfTree(first)).toList(),
                        claims);
            }
        });
    }

    private void addTransmitter(
            TerminationPoint transmitter,
            List<SwitchEntry<CrossConnect>> bridged,
            Map<LspKey, LightpathSnapshot> claims) {
        List<TracedLightpath> lit = new ArrayList<>();
        for (SwitchEntry<CrossConnect> first : bridged) {
            TracedLightpath instance = follow(transmitter, first);
            byOwner.putIfAbsent(instance.owner(), instance);
            LightpathSnapshot status = claims.get(instance.owner());
            if (status != null) {
                statuses.put(transmitter, status);
            }
            if (!Switches.isReserved(first) && first.item().mode() != Mode.IDLE) {
                lit.add(status == null ? lit.size() : 0, instance);
            }
        }
        // The tail end decides. The head end's word only settles a tie.
        lit.stream()
                .filter(TracedLightpath::isSelected)
                .findFirst()
                .or(() -> lit.stream().findFirst())
                .ifPresent(inUse -> byTransmitter.put(transmitter, inUse));
    }

    /** The instance in use. */
    @Nullable
    TracedLightpath from(TerminationPoint transmitter) {
        return byTransmitter.get(transmitter);
    }

    Optional<TracedLightpath> instance(LspKey owner) {
        return Optional.ofNullable(byOwner.get(owner));
    }

    /** Present if the lightpath recovers by itself. */
    Optional<LightpathSnapshot> status(TracedLightpath lightpath) {
        return Optional.ofNullable(statuses.get(lightpath.transmitter()));
    }

    /** The instance that the head end calls the backup, sound or not. */
    Optional<TracedLightpath> backup(TracedLightpath lightpath) {
        return status(lightpath).filter(LightpathSnapshot::hasBackup).flatMap(status -> instance(status.backup()));
    }

    /** None once the tail end has turned to the backup. */
    List<Hop> backupHops(TracedLightpath lightpath) {
        return backup(lightpath)
                .filter(backup -> !backup.equals(lightpath))
                .map(TracedLightpath::hops)
                .orElse(List.of());
    }

    /** The instances in use that reach a receiver. */
    List<TracedLightpath> complete() {
        return byTransmitter.values().stream()
                .filter(TracedLightpath::isComplete)
                .toList();
    }

    private TracedLightpath follow(TerminationPoint transmitter, SwitchEntry<CrossConnect> first) {
        LspKey owner = first.item().owner();
        Set<SwitchEntry<CrossConnect>> passed = new LinkedHashSet<>();
        List<Hop> hops = new ArrayList<>();
        SwitchEntry<CrossConnect> intrusion = null;
        String deadEnd = null;
        TerminationPoint input = transmitter;
        while (true) {
            List<SwitchEntry<CrossConnect>> entered = switches.on(input).stream()
                    .filter(held -> enters(first, held))
                    .toList();
            if (entered.isEmpty()) {
                deadEnd = "nothing takes " + switches.describe(input);
                break;
            }
            // Where an input is shared the light enters every cross-connect, and its owner's is followed.
            SwitchEntry<CrossConnect> next = entered.get(0);
            for (SwitchEntry<CrossConnect> held : entered) {
                if (held.item().owner().equals(owner)) {
                    next = held;
                } else if (intrusion == null) {
                    intrusion = held;
                }
            }
            var output =
                    new TerminationPoint(next.node(), Side.OUTPUT, next.item().output());
            if (!passed.add(next)) {
                deadEnd = "the light loops through " + switches.describe(input);
                break;
            }
            if (!switches.exists(output)) {
                deadEnd = switches.describe(output) + " does not exist";
                break;
            }
            if (output.terminal().isTransceiver()) {
                deadEnd = hops.isEmpty() ? switches.describe(transmitter) + " is joined straight to a receiver" : null;
                break;
            }
            Hop hop = switches.hop(output.node(), output.terminal().channel());
            hops.add(hop);
            input = new TerminationPoint(hop.to(), Side.INPUT, output.terminal());
        }
        return new TracedLightpath(owner, transmitter, List.copyOf(passed), hops, deadEnd, intrusion);
    }

    /** A reservation has no light to stray, and takes none from others. Nor does a bridge mix up its instances. */
    private static boolean enters(SwitchEntry<CrossConnect> first, SwitchEntry<CrossConnect> held) {
        LspKey owner = first.item().owner();
        LspKey other = held.item().owner();
        boolean bridged = held.item().input().isTransceiver() && other.tunnel().equals(owner.tunnel());
        return other.equals(owner) || !(bridged || Switches.isReserved(first) || Switches.isReserved(held));
    }
}
