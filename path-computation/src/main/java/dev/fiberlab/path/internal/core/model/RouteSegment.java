package dev.fiberlab.path.internal.core.model;

import java.util.List;

/**
 * One lightpath of a {@link Route}, and how it is known. A ledger knows a lit lightpath by a handle. Agents know one by
 * its name, whether it is lit yet or not.
 *
 * @param handle in the ledger that was searched, or else {@link #NEW}
 * @param name empty until the PCE has given it one
 * @param instance of the LSP that lights it, or 0 until signaling has recorded that
 */
public record RouteSegment(Lightpath lightpath, int handle, String name, long instance) {
    /** In place of a handle. */
    public static final int NEW = -1;

    /** As a search finds it: lit under this handle, or {@link #NEW}. */
    public RouteSegment(Lightpath lightpath, int handle) {
        this(lightpath, handle, "", 0);
    }

    /** As agents speak of it. */
    public RouteSegment(String name, Lightpath lightpath, long instance) {
        this(lightpath, NEW, name, instance);
    }

    /** In an explicit route, which names no instance. */
    public RouteSegment(String name, Lightpath lightpath) {
        this(name, lightpath, 0);
    }

    /** Whether the search that found it would have it lit. */
    public boolean isNew() {
        return handle == NEW;
    }

    public List<Hop> hops() {
        return lightpath.hops();
    }

    public List<Hop> backup() {
        return lightpath.backup();
    }

    public int source() {
        return lightpath.source();
    }

    public int target() {
        return lightpath.target();
    }

    public RouteSegment withHops(List<Hop> hops) {
        return new RouteSegment(lightpath.withHops(hops), handle, name, instance);
    }

    public RouteSegment withBackup(List<Hop> hops) {
        return new RouteSegment(lightpath.withBackup(hops), handle, name, instance);
    }
}
