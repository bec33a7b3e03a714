package example;

import dev.fiberlab.path.extension.Arc;
import dev.fiberlab.path.extension.Lightpath;
import dev.fiberlab.path.extension.Network;
import dev.fiberlab.path.extension.Request;
import dev.fiberlab.path.extension.RoutingAlgorithm;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Queue;

/** Carries each request on one lightpath: one with room, or else a new one on the lowest wavelength that works. */
public final class SingleHop implements RoutingAlgorithm {
    @Override
    public String name() {
        return "single-hop";
    }

    @Override
    public void route(Network network, Request request) {
        for (Lightpath lightpath : network.lightpathsFrom(request.source())) {
            if (lightpath.target() == request.target() && request.ride(lightpath)) {
                return;
            }
        }
        int wavelengths = network.arcsFrom(request.source()).stream()
                .mapToInt(Arc::wavelengths)
                .max()
                .orElse(0);
        for (int wavelength = 0; wavelength < wavelengths; wavelength++) {
            List<Arc> path = fewestArcs(network, request, wavelength);
            if (!path.isEmpty() && request.light(path, Collections.nCopies(path.size(), wavelength))) {
                return;
            }
        }
    }

    /** A breadth-first search of the arcs that have the wavelength free. Empty if they do not reach the target. */
    private static List<Arc> fewestArcs(Network network, Request request, int wavelength) {
        Arc[] arrivals = new Arc[network.nodeCount()];
        Queue<Integer> queue = new ArrayDeque<>(List.of(request.source()));
        while (!queue.isEmpty()) {
            for (Arc arc : network.arcsFrom(queue.remove())) {
                if (arc.isUp()
                        && arc.isFree(wavelength)
                        && arc.to() != request.source()
                        && arrivals[arc.to()] == null) {
                    arrivals[arc.to()] = arc;
                    queue.add(arc.to());
                }
            }
        }
        List<Arc> path = new ArrayList<>();
        for (Arc arc = arrivals[request.target()]; arc != null; arc = arrivals[arc.from()]) {
            path.add(0, arc);
        }
        return path;
    }
}
