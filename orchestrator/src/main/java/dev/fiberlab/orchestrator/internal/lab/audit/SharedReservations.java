package dev.fiberlab.orchestrator.internal.lab.audit;

import dev.fiberlab.agent.internal.model.LspKey;
import dev.fiberlab.agent.internal.model.switching.CrossConnect;
import dev.fiberlab.agent.internal.model.switching.FabricEntry;
import dev.fiberlab.agent.internal.model.switching.Mode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What shared backups have reserved, and whether it suffices for every single risk. */
final class SharedReservations {
    /** A shortage, and the backups that it leaves in doubt. */
    record Shortage(String message, List<LspKey> backups) {}

    private final TracedRoutes routes;
    private final Switches switches;
    private final Map<TerminationPoint, List<FabricEntry>> reservations = new LinkedHashMap<>();

    SharedReservations(TracedRoutes routes) {
        this.routes = routes;
        switches = routes.switches;
        for (SwitchEntry<FabricEntry> held : switches.fabric) {
            FabricEntry entry = held.item();
            if (entry.mode() == Mode.RESERVED && entry.hasTransmitter()) {
                reservations
                        .computeIfAbsent(
                                TerminationPoint.ofTransceiver(held.node(), Side.INPUT, entry.transmitter()),
                                unused -> new ArrayList<>())
                        .add(entry);
            }
        }
    }

    /** The most traffic units that one risk would move onto the transmitter's lightpath. */
    long reserve(TerminationPoint transmitter) {
        return unitsByRisk(transmitter).values().stream()
                .max(Comparator.naturalOrder())
                .orElse(0L);
    }

    List<Shortage> shortages() {
        List<Shortage> shortages = new ArrayList<>();
        reservations.forEach(
                (transmitter, entries) -> inLightpath(transmitter, entries).ifPresent(shortages::add));
        switches.points.forEach((point, holders) -> {
            if (point.side() == Side.OUTPUT && point.terminal().isChannel() && holders.size() > 1) {
                shortages.addAll(inChannel(point, holders));
            }
        });
        return shortages;
    }

    private Map<String, Long> unitsByRisk(TerminationPoint transmitter) {
        Map<String, Long> units = new LinkedHashMap<>();
        for (FabricEntry entry : reservations.getOrDefault(transmitter, List.of())) {
            routes.workingRisks(entry.owner())
                    .names()
                    .forEach(risk -> units.merge(risk, Integer.toUnsignedLong(entry.rate()), Long::sum));
        }
        return units;
    }

    private Optional<Shortage> inLightpath(TerminationPoint transmitter, List<FabricEntry> entries) {
        long load = switches.loads.getOrDefault(transmitter, 0L);
        int capacity = switches.capacity(transmitter);
        Map<String, Long> excessive = unitsByRisk(transmitter);
        excessive.values().removeIf(units -> load + units <= capacity);
        TracedLightpath lightpath = routes.lightpaths.from(transmitter);
        String name = lightpath == null
                ? switches.describe(transmitter)
                : "lightpath " + lightpath.owner().id();
        return excessive.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(worst -> new Shortage(
                        name + " carries " + load + " units, and a failure of " + worst.getKey() + " would add "
                                + worst.getValue() + ", but it holds " + capacity,
                        entries.stream()
                                .map(FabricEntry::owner)
                                .filter(owner -> !Collections.disjoint(
                                        routes.workingRisks(owner).names(), excessive.keySet()))
                                .toList()));
    }

    private List<Shortage> inChannel(TerminationPoint channel, List<SwitchEntry<CrossConnect>> holders) {
        List<LspKey> backups = holders.stream()
                .filter(Switches::isReserved)
                .map(held -> held.item().owner())
                .toList();
        List<Shortage> shortages = new ArrayList<>();
        for (int i = 0; i < backups.size(); i++) {
            LspKey backup = backups.get(i);
            String reserved = switches.describe(channel) + " is reserved for " + ViolationWording.owner(backup);
            holders.stream()
                    .filter(held -> !Switches.isReserved(held))
                    .findFirst()
                    .ifPresent(user -> shortages.add(new Shortage(
                            reserved + ", but in use by "
                                    + ViolationWording.owner(user.item().owner()),
                            List.of(backup))));
            for (LspKey other : backups.subList(i + 1, backups.size())) {
                routes.workingRisks(backup)
                        .sharedWith(routes.workingRisks(other))
                        .ifPresent(risk -> shortages.add(new Shortage(
                                reserved + " and " + ViolationWording.owner(other) + ", but a failure of " + risk
                                        + " would hit both working paths",
                                List.of(backup, other))));
            }
        }
        return shortages;
    }
}
