package dev.fiberlab.path.internal.core.pce;

import dev.fiberlab.path.internal.core.ledger.Reservation;
import dev.fiberlab.path.internal.core.ledger.SharingGroup;
import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.ServiceSpec;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The connections that the PCE has routed or heard reported, and their reservations in its ledger. */
final class KnownConnections {
    /** One chain of a connection, and whether its head end has confirmed it. */
    record Chain(List<KnownLightpath> lightpaths, boolean reported, boolean shared) {
        static final Chain NONE = new Chain(List.of(), false, false);
    }

    /** The working hops stay when a cut takes their lightpaths, since a shared backup is still reserved for their risks. */
    private record Connection(
            int number,
            ServiceSpec service,
            Chain working,
            Chain secondary,
            List<Hop> workingHops,
            List<Reservation> reservations) {
        Stream<KnownLightpath> lightpaths() {
            return Stream.concat(working.lightpaths().stream(), secondary.lightpaths().stream());
        }
    }

    private final TedView view;
    private final KnownLightpaths lightpaths;
    private final Map<TunnelId, Connection> connections = new LinkedHashMap<>();

    /** Those that head ends have confirmed, and so flooding will have shown. */
    private final Set<Reservation> reported = new HashSet<>();

    private int nextNumber;

    KnownConnections(TedView view, KnownLightpaths lightpaths) {
        this.view = view;
        this.lightpaths = lightpaths;
    }

    /** Replaces all that the connection had. */
    void book(TunnelId id, ServiceSpec service, Chain working, Chain secondary, List<Hop> workingHops) {
        Connection before = connections.get(id);
        int number = before == null ? nextNumber++ : before.number();
        List<Reservation> reservations = new ArrayList<>(2);
        for (Chain chain : List.of(working, secondary)) {
            SharingGroup group = chain.shared()
                    ? new SharingGroup.Standby(view.ledger().risks().along(service, workingHops))
                    : SharingGroup.NONE;
            var reservation = new Reservation(number, service.rate(), group, chain.lightpaths());
            reservations.add(reservation);
            if (chain.reported()) {
                reported.add(reservation);
            }
        }
        replace(id, new Connection(number, service, working, secondary, workingHops, reservations));
    }

    Stream<TunnelId> ids() {
        return connections.keySet().stream();
    }

    void release(TunnelId id) {
        replace(id, null);
    }

    /** Takes back what was handed out and has not been reported. */
    void expire(TunnelId id) {
        Connection connection = connections.get(id);
        if (connection != null && !connection.working().reported()) {
            release(id);
        } else if (connection != null && !connection.secondary().reported()) {
            book(id, connection.service(), connection.working(), Chain.NONE, connection.workingHops());
        }
    }

    /** After a restart, a report can come before flooding has told of its links' SRLGs. */
    void reassessRisks() {
        new LinkedHashMap<>(connections).forEach((id, connection) -> {
            if (connection.secondary().shared()) {
                book(id, connection.service(), connection.working(), connection.secondary(), connection.workingHops());
            }
        });
    }

    /** Bandwidth that a head end gives up is credited to the advertisement, until a newer one arrives. */
    private void replace(TunnelId id, @Nullable Connection next) {
        Connection before = next == null ? connections.remove(id) : connections.put(id, next);
        Map<KnownLightpath, Integer> reportedUnits = new LinkedHashMap<>();
        Stream.ofNullable(before)
                .flatMap(Connection::lightpaths)
                .forEach(lightpath -> reportedUnits.put(lightpath, reportedUnits(lightpath)));
        view.ledger().replace(reservationsOf(before), reservationsOf(next));
        reservationsOf(before).forEach(reported::remove);
        reportedUnits.forEach((lightpath, units) -> {
            int released = units - reportedUnits(lightpath);
            if (released > 0) {
                lightpath.floodedFree = Math.min(lightpath.capacity(), lightpath.floodedFree + released);
            }
            lightpaths.settle(lightpath);
        });
    }

    private int reportedUnits(KnownLightpath lightpath) {
        return lightpath.floodedFree == KnownLightpath.ABSENT ? 0 : lightpath.takenBy(reported::contains);
    }

    private static List<Reservation> reservationsOf(@Nullable Connection connection) {
        return connection == null ? List.of() : connection.reservations();
    }
}
