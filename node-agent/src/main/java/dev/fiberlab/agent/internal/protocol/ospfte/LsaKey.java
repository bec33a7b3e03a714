package dev.fiberlab.agent.internal.protocol.ospfte;

import dev.fiberlab.proto.internal.FloodingProto.LsaHeader;
import org.jspecify.annotations.Nullable;

/** Names an advertisement across all of its instances (RFC 2328 s12.1). */
public record LsaKey(int origin, LsaHeader.Kind kind, int link, String lightpath) {
    public static LsaKey of(LsaHeader header) {
        return new LsaKey(header.getOrigin(), header.getKind(), header.getLink(), header.getLightpath());
    }

    public static LsaKey node(int origin) {
        return new LsaKey(origin, LsaHeader.Kind.NODE, 0, "");
    }

    public static LsaKey link(int origin, int link) {
        return new LsaKey(origin, LsaHeader.Kind.LINK, link, "");
    }

    public static LsaKey lightpath(int origin, String id) {
        return new LsaKey(origin, LsaHeader.Kind.LIGHTPATH, 0, id);
    }

    boolean names(LsaHeader header) {
        return origin == header.getOrigin()
                && link == header.getLink()
                && kind == header.getKind()
                && lightpath.equals(header.getLightpath());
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
        return (origin * 8191 + link) * 31 + (kind == LsaHeader.Kind.LINK ? 1 : 0) + lightpath.hashCode();
    }

    LsaHeader.Builder header() {
        return LsaHeader.newBuilder()
                .setOrigin(origin)
                .setKind(kind)
                .setLink(link)
                .setLightpath(lightpath);
    }
}
