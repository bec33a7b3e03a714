package dev.fiberlab.path.internal.grooming;

import dev.fiberlab.path.internal.network.Hop;
import dev.fiberlab.path.internal.network.NetworkState;
import dev.fiberlab.path.internal.network.Topology;
import java.util.Arrays;
import java.util.List;

/**
 * The accounting of the constrained integrated grooming algorithm (figure 6): lights the new lightpaths of a route,
 * takes its bandwidth, and tears a lightpath down when its last user leaves. A lightpath that was added to the state
 * in another way is used but never torn down.
 *
 * <p>Use one for each state. Not thread-safe.
 */
public final class Ciga {
    private final NetworkState state;
    /** By handle, the circuits on a lightpath that was lit here, and 0 for any other. */
    private int[] users = new int[16];

    public Ciga(NetworkState state) {
        this.state = state;
    }

    /**
     * Takes all that the route needs.
     *
     * @throws IllegalStateException having changed nothing, if something that the route needs is no longer there
     */
    public Circuit provision(Route route) {
        for (int segment = 0; segment < route.segmentCount(); segment++) {
            if (!isAvailable(route, segment)) {
                throw new IllegalStateException("segment " + segment + " of the route is no longer available");
            }
        }
        int[] lightpaths = new int[route.segmentCount()];
        for (int segment = 0; segment < lightpaths.length; segment++) {
            int lightpath = route.lightpath(segment);
            if (lightpath == Route.NEW) {
                lightpath = light(route.hops(segment));
            } else if (isLitHere(lightpath)) {
                users[lightpath]++;
            }
            state.setFreeCapacity(lightpath, state.freeCapacity(lightpath) - route.rate());
            lightpaths[segment] = lightpath;
        }
        return new Circuit(lightpaths, route.rate());
    }

    public void release(Circuit circuit) {
        circuit.markReleased();
        for (int segment = 0; segment < circuit.segmentCount(); segment++) {
            int lightpath = circuit.lightpath(segment);
            state.setFreeCapacity(lightpath, state.freeCapacity(lightpath) + circuit.rate());
            if (isLitHere(lightpath) && --users[lightpath] == 0) {
                setResourcesFree(lightpath, true);
                state.removeLightpath(lightpath);
            }
        }
    }

    private boolean isAvailable(Route route, int segment) {
        int lightpath = route.lightpath(segment);
        List<Hop> hops = route.hops(segment);
        if (lightpath != Route.NEW) {
            return state.hasLightpath(lightpath)
                    && state.hops(lightpath).equals(hops)
                    && state.freeCapacity(lightpath) >= route.rate();
        }
        for (int i = 0; i < hops.size(); i++) {
            Hop hop = hops.get(i);
            if (!state.isArcUp(hop.arc()) || !state.isChannelFree(hop.arc(), hop.fiber(), hop.wavelength())) {
                return false;
            }
        }
        Topology topology = state.topology();
        return state.freeTransmitters(topology.from(hops.get(0).arc())) > 0
                && state.freeReceivers(topology.to(hops.get(hops.size() - 1).arc())) > 0;
    }

    private boolean isLitHere(int lightpath) {
        return lightpath < users.length && users[lightpath] > 0;
    }

    private int light(List<Hop> hops) {
        int lightpath = state.addLightpath(hops, state.topology().capacity());
        setResourcesFree(lightpath, false);
        if (lightpath >= users.length) {
            users = Arrays.copyOf(users, 2 * lightpath);
        }
        users[lightpath] = 1;
        return lightpath;
    }

    private void setResourcesFree(int lightpath, boolean free) {
        List<Hop> hops = state.hops(lightpath);
        for (int i = 0; i < hops.size(); i++) {
            Hop hop = hops.get(i);
            state.setChannelFree(hop.arc(), hop.fiber(), hop.wavelength(), free);
        }
        int change = free ? 1 : -1;
        int source = state.source(lightpath);
        int target = state.target(lightpath);
        state.setFreeTransmitters(source, state.freeTransmitters(source) + change);
        state.setFreeReceivers(target, state.freeReceivers(target) + change);
    }
}
