package dev.fiberlab.path.internal.core.pce;

import dev.fiberlab.path.internal.core.model.Protection;
import dev.fiberlab.path.internal.core.model.Route;
import dev.fiberlab.path.internal.core.model.ServiceSpec;
import java.util.List;
import java.util.Set;

/**
 * A request to the PCE.
 *
 * @param working for a backup or the way home, the path in use, which stays
 * @param homeLinks the only links that the way home may cross
 */
public record PathRequest(
        TunnelId subject,
        int target,
        int rate,
        Need need,
        Protection protection,
        Route working,
        Set<Integer> homeLinks,
        List<Exclusion> exclusions,
        LegShape leg) {
    public enum Need {
        SETUP,
        RESTORATION,
        BACKUP,
        HOME;

        /** Whether the answer is a secondary beside a path in use. */
        boolean isSecondary() {
            return this == BACKUP || this == HOME;
        }
    }

    public PathRequest with(Route inUse, List<Exclusion> excluded) {
        return new PathRequest(subject, target, rate, need, protection, inUse, homeLinks, excluded, leg);
    }

    ServiceSpec demand() {
        // A connection that is protected from below has no backup of its own to ask for.
        boolean lightpathLevel = subject.isLightpath() || (protection.lightpathLevel() && need != Need.BACKUP);
        return new ServiceSpec(
                subject.head(),
                target,
                rate,
                new Protection(protection.scheme(), lightpathLevel, protection.diversity()));
    }
}
