package dev.fiberlab.agent.internal.model;

import dev.fiberlab.path.internal.core.model.RouteSegment;
import dev.fiberlab.path.internal.core.pce.TunnelId;
import org.jspecify.annotations.Nullable;

/**
 * One instance of a label switched path: RSVP's SESSION and SENDER_TEMPLATE (RFC 3209 s4.6). Every attempt to set one up
 * is a new instance, so a late message cannot touch its successor.
 */
public record LspKey(Layer layer, String id, int head, long instance) {
    /** Of the LSP that lights a segment of a recorded route. */
    public static LspKey of(RouteSegment recorded) {
        return new LspKey(Layer.LIGHTPATH, recorded.name(), recorded.source(), recorded.instance());
    }

    public TunnelId tunnel() {
        return new TunnelId(layer == Layer.LIGHTPATH, head, id);
    }

    // A record's own versions of these two are slow until the optimizing compiler has seen them.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LspKey key
                && instance == key.instance
                && head == key.head
                && layer == key.layer
                && id.equals(key.id);
    }

    @Override
    public int hashCode() {
        return (id.hashCode() * 31 + head) * 31 + Long.hashCode(instance);
    }
}
