package example;

import dev.fiberlab.path.extension.Arc;
import dev.fiberlab.path.extension.GroomingPolicy;
import dev.fiberlab.path.extension.Lightpath;
import dev.fiberlab.path.extension.Network;

/** Keeps new lightpaths off links that are filling up. */
public final class LeastLoaded implements GroomingPolicy {
    @Override
    public String name() {
        return "least-loaded";
    }

    /** 1 for an empty link, and 2 for one that is half full. A full link is never asked about. */
    @Override
    public double arcCost(Network network, Arc arc) {
        return (double) arc.fibers() * arc.wavelengths() / arc.freeChannels();
    }

    @Override
    public double transmitterCost(Network network, int node) {
        return 1;
    }

    @Override
    public double lightpathCost(Network network, Lightpath lightpath, int rate) {
        return lightpath.arcs().size();
    }
}
