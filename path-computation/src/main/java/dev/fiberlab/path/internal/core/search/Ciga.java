package dev.fiberlab.path.internal.core.search;

import dev.fiberlab.path.internal.core.model.NetworkState;
import dev.fiberlab.path.internal.core.model.PackedHop;
import dev.fiberlab.path.internal.core.model.RouteSegment;
import java.util.Arrays;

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
    public Circuit provision(RouteBuffer route) {
        for (int segment = 0; segment < route.segmentCount(); segment++) {
            if (!isAvailable(route, segment)) {
                throw new IllegalStateException("segment " + segment + " of the route is no longer available");
            }
        }
        int[] lightpaths = new int[route.segmentCount()];
        for (int segment = 0; segment < lightpaths.length; segment++) {
            int lightpath = route.lightpath(segment);
            if (lightpath == RouteSegment.NEW) {
                lightpath = light(route, segment);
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

    private boolean isAvailable(RouteBuffer route, int segment) {
        int lightpath = route.lightpath(segment);
        if (lightpath != RouteSegment.NEW) {
            return state.hasLightpath(lightpath) && state.freeCapacity(lightpath) >= route.rate();
        }
        int first = route.firstHop(segment);
        int end = route.firstHop(segment + 1);
        for (int i = first; i < end; i++) {
            if (!state.isArcUp(PackedHop.arc(route.newHops[i])) || !state.isChannelFree(route.newHops[i])) {
                return false;
            }
        }
        return state.freeTransmitters(state.tail(PackedHop.arc(route.newHops[first]))) > 0
                && state.freeReceivers(state.head(PackedHop.arc(route.newHops[end - 1]))) > 0;
    }

    private boolean isLitHere(int lightpath) {
        return lightpath < users.length && users[lightpath] > 0;
    }

    private int light(RouteBuffer route, int segment) {
        int first = route.firstHop(segment);
        int lightpath = state.addLightpath(
                route.newHops,
                first,
                route.firstHop(segment + 1) - first,
                state.topology().capacity());
        setResourcesFree(lightpath, false);
        if (lightpath >= users.length) {
            users = Arrays.copyOf(users, 2 * lightpath);
        }
        users[lightpath] = 1;
        return lightpath;
    }

    private void setResourcesFree(int lightpath, boolean free) {
        long[] hops = state.packedHops(lightpath);
        for (int i = 0, count = state.hopCount(lightpath); i < count; i++) {
            state.setChannelFree(hops[i], free);
        }
        state.setEndsFree(state.source(lightpath), state.target(lightpath), free);
    }
}
