package dev.fiberlab.path.internal.core.pce;

/** Names what a request or a report is about, across all of its routes: a connection, or a lightpath that recovers by itself. */
public record TunnelId(boolean isLightpath, int head, String id) {
    static TunnelId connection(int head, String id) {
        return new TunnelId(false, head, id);
    }

    static TunnelId lightpath(int head, String name) {
        return new TunnelId(true, head, name);
    }
}
