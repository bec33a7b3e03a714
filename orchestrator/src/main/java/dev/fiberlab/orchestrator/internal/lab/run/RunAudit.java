package dev.fiberlab.orchestrator.internal.lab.run;

import dev.fiberlab.orchestrator.internal.formats.text.Choices;
import dev.fiberlab.orchestrator.internal.formats.text.Names;
import dev.fiberlab.orchestrator.internal.lab.audit.Audit;
import dev.fiberlab.orchestrator.internal.lab.audit.NetworkSnapshot;
import dev.fiberlab.orchestrator.internal.lab.audit.Violation;
import dev.fiberlab.orchestrator.internal.lab.measurement.ConnectionHistory;
import dev.fiberlab.orchestrator.internal.lab.measurement.Tracker;
import dev.fiberlab.orchestrator.internal.lab.scenario.ConnectionStatus;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Audits a network, and holds it against what its events have said. */
final class RunAudit {
    private RunAudit() {}

    /** While the control plane is impaired, only the traffic is checked. */
    static List<String> of(Tracker tracker, NetworkSnapshot snapshot) {
        return snapshot.impaired() ? ofTraffic(tracker, snapshot) : ofAll(tracker, snapshot);
    }

    /** Holds at any moment, provided that every event up to the snapshot has been taken in. */
    static List<String> ofTraffic(Tracker tracker, NetworkSnapshot snapshot) {
        Set<String> up = tracker.connectionsAndLegs().stream()
                .filter(connection -> connection.status() == ConnectionStatus.UP && !connection.racedACut())
                .map(connection -> connection.order().id())
                .collect(Collectors.toSet());
        return Audit.checkTraffic(snapshot, up).stream().map(Violation::message).toList();
    }

    /** Includes every connection of which the events tell a different story than its head end. */
    private static List<String> ofAll(Tracker tracker, NetworkSnapshot snapshot) {
        List<String> findings = new ArrayList<>(
                Audit.check(snapshot).stream().map(Violation::message).toList());
        if (!snapshot.quiet()) {
            findings.add("the network did not become quiet");
            return findings;
        }
        Map<String, ConnectionStatus> held = new HashMap<>();
        snapshot.speakers()
                .forEach(speaker -> speaker.connections()
                        .forEach(connection -> held.put(
                                connection.order().id(),
                                connection.isUp() ? ConnectionStatus.UP : ConnectionStatus.DOWN)));
        for (ConnectionHistory connection : tracker.connectionsAndLegs()) {
            ConnectionStatus atHead = held.get(connection.order().id());
            if (connection.hasEnded() ? atHead != null : atHead != connection.status()) {
                findings.add("connection " + Names.quote(connection.order().id()) + " is "
                        + Choices.name(connection.status()) + " by its events, but "
                        + (atHead == null ? "unknown" : Choices.name(atHead)) + " at its head end");
            }
        }
        return findings;
    }
}
