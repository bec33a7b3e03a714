package dev.fiberlab.agent.internal.model;

import org.jspecify.annotations.Nullable;

/** Names an advertisement across all of its instances (RFC 2328 s12.1). */
public record LsaKey(int origin, Kind kind, int link, String lightpath) {
    public enum Kind {
        NODE,
        LINK,
        LIGHTPATH
    }

    public static LsaKey node(int origin) {
        return new LsaKey(origin, Kind.NODE, 0, "");
    }

    public static LsaKey link(int origin, int link) {
        return new LsaKey(origin, Kind.LINK, link, "");
    }

    public static LsaKey lightpath(int origin, String id) {
        return new LsaKey(origin, Kind.LIGHTPATH, 0, id);
    }

    // A record's own versions of these two are slow until the optimizing compiler has seen them.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LsaKey key
                && origin == key.origin
                && kind == key.kind
                && link == key.link
                && lightpath.equals(key.lightpath);
    }

    @Override
    public int hashCode() {
        return (origin * 8191 + link) * 31 + (kind == Kind.LINK ? 1 : 0) + lightpath.hashCode();
    }
}
