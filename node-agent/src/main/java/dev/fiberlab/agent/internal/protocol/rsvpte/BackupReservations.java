package dev.fiberlab.agent.internal.protocol.rsvpte;

import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The bandwidth that shared backups reserve on one lightpath: enough for those that any one risk would activate. */
final class BackupReservations {
    private final Map<String, Integer> unitsByRisk = new TreeMap<>();

    void add(Set<String> risks, int units) {
        risks.forEach(
                risk -> unitsByRisk.merge(risk, units, (before, added) -> before + added == 0 ? null : before + added));
    }

    int reserve() {
        return unitsByRisk.isEmpty() ? 0 : Collections.max(unitsByRisk.values());
    }

    /** The reserve that one more backup would make. */
    int reserveWith(Set<String> risks, int units) {
        return Math.max(reserve(), worst(risks) + units);
    }

    /** The most that any of these risks would activate. */
    int worst(Set<String> risks) {
        return risks.stream()
                .mapToInt(risk -> unitsByRisk.getOrDefault(risk, 0))
                .max()
                .orElse(0);
    }
}
