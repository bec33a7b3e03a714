package dev.fiberlab.path.internal.core.pce;

import org.jspecify.annotations.Nullable;

/** Names what a request or a report is about, across all of its routes: a connection, or a lightpath that recovers by itself. */
public record TunnelId(boolean isLightpath, int head, String id) {
    // A record's own versions of these two are slow until the optimizing compiler has seen them.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TunnelId that
                && head == that.head
                && isLightpath == that.isLightpath
                && id.equals(that.id);
    }

    @Override
    public int hashCode() {
        return (Boolean.hashCode(isLightpath) * 31 + head) * 31 + id.hashCode();
    }

    static TunnelId connection(int head, String id) {
        return new TunnelId(false, head, id);
    }

    static TunnelId lightpath(int head, String name) {
        return new TunnelId(true, head, name);
    }
}
