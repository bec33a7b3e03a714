package dev.fiberlab.orchestrator.internal.lab.audit;

import dev.fiberlab.proto.internal.FloodingProto.LsaHeader;

/** What an advertisement is about. A database holds at most one for each subject. */
record LsaSubject(int origin, LsaHeader.Kind kind, int link, String lightpath) {
    static LsaSubject of(LsaHeader header) {
        return new LsaSubject(header.getOrigin(), header.getKind(), header.getLink(), header.getLightpath());
    }

    static LsaSubject ofNode(int origin) {
        return new LsaSubject(origin, LsaHeader.Kind.NODE, 0, "");
    }

    static LsaSubject ofLink(int origin, int link) {
        return new LsaSubject(origin, LsaHeader.Kind.LINK, link, "");
    }

    static LsaSubject ofLightpath(int origin, String id) {
        return new LsaSubject(origin, LsaHeader.Kind.LIGHTPATH, 0, id);
    }
}
