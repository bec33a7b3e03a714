package dev.fiberlab.path.internal.core.pce;

import dev.fiberlab.path.internal.core.ledger.NetworkState;
import dev.fiberlab.path.internal.core.ledger.UndoScope;
import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.path.internal.core.model.PackedHop;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Takes from the ledger, for one search, what the request must do without. */
final class Restrictions {
    private final TrafficDatabase database;
    private final NetworkState state;

    private final UndoScope scope;

    Restrictions(TrafficDatabase database, UndoScope scope) {
        this.database = database;
        this.scope = scope;
        state = database.view.currentLedger().state();
    }

    void apply(PathRequest request) {
        request.exclusions().forEach(this::exclude);
        if (request.need() == PathRequest.Need.HOME) {
            IntStream.range(0, state.topology().arcLimit())
                    .filter(arc -> !request.homeLinks().contains(Topology.linkOf(arc)))
                    .forEach(scope::takeDown);
            cut(hop -> !request.homeLinks().contains(hop.link()));
        }
    }

    private void exclude(Exclusion exclusion) {
        Topology topology = state.topology();
        int linkCount = topology.links().size();
        if (exclusion instanceof Exclusion.DeadLink dead && dead.link() < linkCount) {
            scope.takeDown(2 * dead.link());
            scope.takeDown(2 * dead.link() + 1);
            // Once flooding has told of the cut, no lightpath on the link is known any more.
            Link link = topology.links().get(dead.link());
            if (!database.adverts.isCut(dead.link(), link.a()) && !database.adverts.isCut(dead.link(), link.b())) {
                cut(hop -> hop.link() == dead.link());
            }
        } else if (exclusion instanceof Exclusion.DarkFibers dark && dark.link() < linkCount) {
            int arc = topology.arcFrom(dark.link(), dark.to()) ^ 1;
            occupy(arc, dark.fibers());
            if (Long.numberOfTrailingZeros(~dark.fibers())
                    >= topology.links().get(dark.link()).fibers()) {
                scope.takeDown(arc);
            }
            cut(hop -> hop.link() == dark.link() && hop.to() == dark.to() && hop.isOn(dark.fibers()));
        } else if (exclusion instanceof Exclusion.FullLink full && full.link() < linkCount) {
            // The link stays up, so that a block is put down to its wavelengths.
            occupy(topology.arcFrom(full.link(), full.from()), -1L);
        } else if (exclusion instanceof Exclusion.Transmitters at && at.node() < state.nodeCount()) {
            scope.setFreeTransmitters(at.node(), 0);
        } else if (exclusion instanceof Exclusion.Receivers at && at.node() < state.nodeCount()) {
            scope.setFreeReceivers(at.node(), 0);
        } else if (exclusion instanceof Exclusion.SilentNode silent) {
            IntStream.range(0, topology.arcLimit())
                    .filter(arc -> topology.from(arc) == silent.node() || topology.to(arc) == silent.node())
                    .forEach(scope::takeDown);
            database.lightpaths.all().stream()
                    .filter(lightpath -> lightpath.head == silent.node() || lightpath.tail == silent.node())
                    .forEach(lightpath -> scope.distrust(lightpath, true));
        } else if (exclusion instanceof Exclusion.FailedLightpath named) {
            Optional.ofNullable(database.lightpaths.named(named.name()))
                    .ifPresent(lightpath -> scope.distrust(lightpath, true));
        }
    }

    private void occupy(int arc, long fibers) {
        Link link = state.topology().linkAlong(arc);
        for (int fiber = 0; fiber < link.fibers(); fiber++) {
            for (int wavelength = 0; (fibers >>> fiber & 1) != 0 && wavelength < link.wavelengths(); wavelength++) {
                scope.excludeChannel(PackedHop.of(arc, fiber, wavelength));
            }
        }
    }

    private void cut(Predicate<Hop> dark) {
        for (KnownLightpath lightpath : database.lightpaths.all()) {
            boolean isCut = lightpath.hops.stream().anyMatch(dark);
            if (isCut || lightpath.backup().stream().anyMatch(dark)) {
                scope.distrust(lightpath, isCut);
            }
        }
    }
}
