package dev.fiberlab.path.internal.core.pce;

import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.path.internal.core.model.NetworkState;
import dev.fiberlab.path.internal.core.model.PackedHop;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.core.protection.Reserves;
import dev.fiberlab.path.internal.core.protection.UndoScope;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Takes from the mirror, for one search, what the request must do without. */
final class Restrictions {
    private final TrafficDatabase database;
    private final NetworkState state;
    private final Reserves reserves;
    private final UndoScope trial;

    Restrictions(TrafficDatabase database, UndoScope trial) {
        this.database = database;
        this.trial = trial;
        state = database.view.state();
        reserves = database.view.reserves();
    }

    void apply(PathRequest query) {
        query.exclusions().forEach(this::exclude);
        if (query.need() == PathRequest.Need.HOME) {
            IntStream.range(0, state.topology().arcLimit())
                    .filter(arc -> !query.homeLinks().contains(Topology.linkOf(arc)))
                    .forEach(trial::takeDown);
            cut(hop -> !query.homeLinks().contains(hop.link()));
        }
    }

    private void exclude(Exclusion exclusion) {
        Topology topology = state.topology();
        int linkCount = topology.links().size();
        if (exclusion instanceof Exclusion.DeadLink dead && dead.link() < linkCount) {
            trial.takeDown(2 * dead.link());
            trial.takeDown(2 * dead.link() + 1);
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
                trial.takeDown(arc);
            }
            cut(hop -> hop.link() == dark.link() && hop.to() == dark.to() && hop.isOn(dark.fibers()));
        } else if (exclusion instanceof Exclusion.FullLink full && full.link() < linkCount) {
            // The link stays up, so that a block is put down to its wavelengths.
            occupy(topology.arcFrom(full.link(), full.from()), -1L);
        } else if (exclusion instanceof Exclusion.Transmitters at && at.node() < state.nodeCount()) {
            trial.setFreeTransmitters(at.node(), 0);
        } else if (exclusion instanceof Exclusion.Receivers at && at.node() < state.nodeCount()) {
            trial.setFreeReceivers(at.node(), 0);
        } else if (exclusion instanceof Exclusion.SilentNode silent) {
            IntStream.range(0, topology.arcLimit())
                    .filter(arc -> topology.from(arc) == silent.node() || topology.to(arc) == silent.node())
                    .forEach(trial::takeDown);
            database.lightpaths.all().stream()
                    .filter(lightpath -> lightpath.head == silent.node() || lightpath.tail == silent.node())
                    .forEach(lightpath -> restrict(lightpath, true));
        } else if (exclusion instanceof Exclusion.Lightpath named) {
            restrict(database.lightpaths.named(named.name()), true);
        }
    }

    private void occupy(int arc, long fibers) {
        Link link = state.topology().linkAlong(arc);
        for (int fiber = 0; fiber < link.fibers(); fiber++) {
            for (int wavelength = 0; (fibers >>> fiber & 1) != 0 && wavelength < link.wavelengths(); wavelength++) {
                long hop = PackedHop.of(arc, fiber, wavelength);
                trial.setChannelFree(hop, false);
                trial.setSharers(hop, null);
            }
        }
    }

    private void cut(Predicate<Hop> dark) {
        for (KnownLightpath lightpath : database.lightpaths.all()) {
            boolean isCut = lightpath.hops.stream().anyMatch(dark);
            if (isCut || lightpath.backup().stream().anyMatch(dark)) {
                restrict(lightpath, isCut);
            }
        }
    }

    /** Leaves the lightpath no backup and nothing to share and, if it is closed, no room either. */
    private void restrict(@Nullable KnownLightpath lightpath, boolean closed) {
        if (lightpath != null && lightpath.handle != KnownLightpath.ABSENT) {
            trial.onClose(() -> database.view.refreshLightpath(lightpath));
            reserves.setLightpath(lightpath.handle, null, lightpath.recovery, true);
            if (closed) {
                state.setFreeCapacity(lightpath.handle, 0);
            }
        }
    }
}
