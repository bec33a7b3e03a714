package dev.fiberlab.path.internal.pce;

/** Names what a request or a report is about, across all of its routes: a connection, or a lightpath that recovers by itself. */
public record Subject(boolean isLightpath, int head, String id) {
    static Subject connection(int head, String id) {
        return new Subject(false, head, id);
    }

    static Subject lightpath(int head, String name) {
        return new Subject(true, head, name);
    }
}
