package dev.fiberlab.path.internal.core.pce;

import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.path.internal.core.model.Topology;

/** One wavelength of one fiber, by the numbers that flooding gives to links and nodes. */
public record FiberHop(int link, int from, int to, int fiber, int wavelength) {
    static FiberHop of(Topology topology, Hop hop) {
        return new FiberHop(
                Topology.linkOf(hop.arc()),
                topology.from(hop.arc()),
                topology.to(hop.arc()),
                hop.fiber(),
                hop.wavelength());
    }

    boolean isIn(Topology topology) {
        if (link >= topology.links().size()) {
            return false;
        }
        int arc = topology.arcFrom(link, from);
        Link shape = topology.links().get(link);
        return topology.hasArc(arc)
                && topology.from(arc) == from
                && topology.to(arc) == to
                && fiber < shape.fibers()
                && wavelength < shape.wavelengths();
    }

    Hop in(Topology topology) {
        return new Hop(topology.arcFrom(link, from), fiber, wavelength);
    }

    /** Given a bit for each of some fibers. */
    boolean isOn(long fibers) {
        return (fibers >>> fiber & 1) != 0;
    }
}
