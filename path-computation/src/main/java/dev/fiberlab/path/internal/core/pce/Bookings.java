package dev.fiberlab.path.internal.core.pce;

import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.ServiceSpec;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The bandwidth that each connection takes or reserves on its lightpaths. */
final class Bookings {
    /** One chain of a connection. */
    record Leg(List<KnownLightpath> lightpaths, boolean reported, boolean shared) {
        static final Leg NONE = new Leg(List.of(), false, false);
    }

    /** The working hops and their risks stay when a cut takes their lightpaths. */
    private record Booking(ServiceSpec demand, Leg working, Leg spare, List<Hop> workingHops, BitSet risks) {
        Stream<KnownLightpath> lightpaths() {
            return Stream.concat(working.lightpaths().stream(), spare.lightpaths().stream());
        }
    }

    private final Advertisements adverts;
    private final KnownLightpaths lightpaths;
    private final Map<TunnelId, Booking> bookings = new LinkedHashMap<>();

    Bookings(Advertisements adverts, KnownLightpaths lightpaths) {
        this.adverts = adverts;
        this.lightpaths = lightpaths;
    }

    /** Replaces all that the connection had. */
    void book(TunnelId connection, ServiceSpec demand, Leg working, Leg spare, List<Hop> workingHops) {
        BitSet risks = spare.shared() ? adverts.risksOf(demand, workingHops) : new BitSet();
        replace(connection, new Booking(demand, working, spare, workingHops, risks));
    }

    Stream<TunnelId> connections() {
        return bookings.keySet().stream();
    }

    void release(TunnelId connection) {
        replace(connection, null);
    }

    /** Takes back what was handed out and has not been reported. */
    void expire(TunnelId connection) {
        Booking booking = bookings.get(connection);
        if (booking != null && !booking.working().reported()) {
            release(connection);
        } else if (booking != null && !booking.spare().reported()) {
            book(connection, booking.demand(), booking.working(), Leg.NONE, booking.workingHops());
        }
    }

    /** After a restart, a report can come before flooding has told of its links' SRLGs. */
    void reassessRisks() {
        new LinkedHashMap<>(bookings).forEach((connection, booking) -> {
            if (booking.spare().shared()) {
                book(connection, booking.demand(), booking.working(), booking.spare(), booking.workingHops());
            }
        });
    }

    private void replace(TunnelId connection, @Nullable Booking next) {
        Booking before = next == null ? bookings.remove(connection) : bookings.put(connection, next);
        Map<KnownLightpath, Integer> reportedUnits = new LinkedHashMap<>();
        Stream.ofNullable(before)
                .flatMap(Booking::lightpaths)
                .forEach(lightpath -> reportedUnits.put(lightpath, lightpath.reported.units()));
        count(next, 1);
        count(before, -1);
        reportedUnits.forEach((lightpath, units) -> {
            int released = units - lightpath.reported.units();
            if (released > 0 && lightpath.floodedFree != KnownLightpath.ABSENT) {
                lightpath.floodedFree = Math.min(adverts.capacity(), lightpath.floodedFree + released);
            }
            lightpaths.settle(lightpath);
        });
        Stream.ofNullable(next).flatMap(Booking::lightpaths).forEach(lightpaths::settle);
    }

    private static void count(@Nullable Booking booking, int change) {
        if (booking == null) {
            return;
        }
        int units = change * booking.demand().rate();
        for (Leg leg : List.of(booking.working(), booking.spare())) {
            for (KnownLightpath lightpath : leg.lightpaths()) {
                lightpath.users += change;
                add(lightpath.counted, leg, booking.risks(), units);
                add(lightpath.reported, leg, booking.risks(), leg.reported() ? units : 0);
            }
        }
    }

    private static void add(KnownLightpath.Usage usage, Leg leg, BitSet risks, int units) {
        if (leg.shared()) {
            usage.pool.add(risks, units);
        } else {
            usage.load += units;
        }
    }
}
