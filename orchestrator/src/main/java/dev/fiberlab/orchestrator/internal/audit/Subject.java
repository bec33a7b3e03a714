package dev.fiberlab.orchestrator.internal.audit;

import dev.fiberlab.proto.internal.LsaHeader;

/** What an advertisement is about. A database holds at most one for each subject. */
record Subject(int origin, LsaHeader.Kind kind, int link, String lightpath) {
    static Subject of(LsaHeader header) {
        return new Subject(header.getOrigin(), header.getKind(), header.getLink(), header.getLightpath());
    }

    static Subject ofNode(int origin) {
        return new Subject(origin, LsaHeader.Kind.NODE, 0, "");
    }

    static Subject ofLink(int origin, int link) {
        return new Subject(origin, LsaHeader.Kind.LINK, link, "");
    }

    static Subject ofLightpath(int origin, String id) {
        return new Subject(origin, LsaHeader.Kind.LIGHTPATH, 0, id);
    }
}
