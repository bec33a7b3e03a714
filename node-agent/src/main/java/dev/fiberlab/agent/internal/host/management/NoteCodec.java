package dev.fiberlab.agent.internal.host.management;

import static dev.fiberlab.agent.internal.model.RouteCodec.each;

import dev.fiberlab.agent.internal.model.Role;
import dev.fiberlab.agent.internal.model.RouteCodec;
import dev.fiberlab.agent.internal.model.management.TunnelNote;
import dev.fiberlab.agent.internal.model.switching.PathNote;
import dev.fiberlab.proto.internal.NotesProto;
import dev.fiberlab.proto.internal.RouteProto;
import java.util.List;

/** The stored form of the notes that an agent keeps in its switch. */
final class NoteCodec {
    private NoteCodec() {}

    static NotesProto.PathNote encode(PathNote note) {
        var wire = NotesProto.PathNote.newBuilder()
                .setLsp(RouteCodec.encode(note.lsp()))
                .setAttributes(RouteCodec.encode(note.attributes()))
                .addAllRisks(note.risks())
                .setPosition(note.position())
                .addAllHops(each(note.hops(), RouteCodec::encode))
                .addAllSrlgs(note.srlgs())
                .addAllSegments(RouteCodec.encode(note.route()));
        if (note.arriving() != null) {
            wire.setArriving(encode(note.arriving()));
        }
        return (note.leaving() == null ? wire : wire.setLeaving(encode(note.leaving()))).build();
    }

    static PathNote decode(NotesProto.PathNote note) {
        return new PathNote(
                RouteCodec.decode(note.getLsp()),
                RouteCodec.decode(note.getAttributes()),
                note.getRisksList(),
                note.getPosition(),
                each(note.getHopsList(), RouteCodec::decode),
                note.getSrlgsList(),
                RouteCodec.decodeRoute(note.getSegmentsList()),
                note.hasArriving() ? decode(note.getArriving()) : null,
                note.hasLeaving() ? decode(note.getLeaving()) : null);
    }

    private static NotesProto.FaLspNote.Builder encode(PathNote.FaLspNote note) {
        var wire = NotesProto.FaLspNote.newBuilder().setKey(RouteCodec.encode(note.key()));
        return note.protection() == null ? wire : wire.setProtection(RouteCodec.encode(note.protection()));
    }

    private static PathNote.FaLspNote decode(NotesProto.FaLspNote note) {
        return new PathNote.FaLspNote(
                RouteCodec.decode(note.getKey()),
                note.hasProtection() ? RouteCodec.decode(note.getProtection()) : null);
    }

    static NotesProto.TunnelNote encode(TunnelNote note) {
        var wire = NotesProto.TunnelNote.newBuilder()
                .setOrder(OrderCodec.encode(note.order()))
                .addAllHome(each(note.home(), RouteCodec::encode));
        if (note.faLsp() != null) {
            wire.setFaLsp(RouteCodec.encode(note.faLsp()));
        }
        if (note.working() != null) {
            wire.setWorking(RouteCodec.encode(note.working().lsp()))
                    .addAllRoute(RouteCodec.encode(note.working().route()));
        }
        if (note.secondary() != null) {
            wire.setSecondary(RouteCodec.encode(note.secondary().lsp()))
                    .setSecondaryRole(RouteCodec.encode(note.secondary().role()))
                    .addAllSecondaryRoute(RouteCodec.encode(note.secondary().route()));
        }
        return (note.hit() == null ? wire : wire.setHit(RouteCodec.encode(note.hit()))).build();
    }

    static TunnelNote decode(NotesProto.TunnelNote note) {
        return new TunnelNote(
                OrderCodec.decode(note.getOrder()),
                note.hasFaLsp() ? RouteCodec.decode(note.getFaLsp()) : null,
                note.hasWorking() ? instance(note.getWorking(), Role.WORKING, note.getRouteList()) : null,
                note.hasSecondary()
                        ? instance(
                                note.getSecondary(),
                                RouteCodec.decode(note.getSecondaryRole()),
                                note.getSecondaryRouteList())
                        : null,
                each(note.getHomeList(), RouteCodec::decode),
                note.hasHit() ? RouteCodec.decode(note.getHit()) : null);
    }

    private static TunnelNote.Instance instance(RouteProto.LspKey lsp, Role role, List<RouteProto.Segment> route) {
        return new TunnelNote.Instance(RouteCodec.decode(lsp), role, RouteCodec.decodeRoute(route));
    }
}
