package dev.fiberlab.agent.internal.protocol.pcep;

import static dev.fiberlab.agent.internal.model.FieldRanges.isSpeaker;
import static dev.fiberlab.agent.internal.model.MalformedMessageException.require;
import static dev.fiberlab.agent.internal.model.RouteCodec.each;

import dev.fiberlab.agent.internal.model.ErrorSpec;
import dev.fiberlab.agent.internal.model.GroupCodec;
import dev.fiberlab.agent.internal.model.Layer;
import dev.fiberlab.agent.internal.model.LspKey;
import dev.fiberlab.agent.internal.model.MalformedMessageException;
import dev.fiberlab.agent.internal.model.RouteCodec;
import dev.fiberlab.agent.internal.protocol.pcep.PcepMessage.PcRep;
import dev.fiberlab.agent.internal.protocol.pcep.PcepMessage.PcReq;
import dev.fiberlab.agent.internal.protocol.pcep.PcepMessage.PcRpt;
import dev.fiberlab.agent.internal.protocol.pcep.PcepMessage.StateList;
import dev.fiberlab.path.internal.core.model.Route;
import dev.fiberlab.path.internal.core.pce.Exclusion;
import dev.fiberlab.path.internal.core.pce.LegShape;
import dev.fiberlab.path.internal.core.pce.PathRequest;
import dev.fiberlab.proto.internal.ChannelProto;
import dev.fiberlab.proto.internal.PcepProto;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The wire form of PCEP's messages. */
public final class PcepCodec {
    private PcepCodec() {}

    public static ChannelProto.Signal encode(PcepMessage message) {
        var wire = ChannelProto.Signal.newBuilder();
        if (message instanceof PcReq request) {
            wire.setPathRequest(encode(request.lsp(), request.request()));
        } else if (message instanceof PcRep reply) {
            var out = wire.getPathReplyBuilder()
                    .setLsp(RouteCodec.encode(reply.lsp()))
                    .addAllRoute(RouteCodec.encode(reply.route()))
                    .addAllBackup(RouteCodec.encode(reply.backup()));
            if (reply.noPath() != null) {
                out.setNoPath(RouteCodec.encode(reply.noPath()));
            }
        } else if (message instanceof PcRpt report) {
            wire.getStateReportBuilder()
                    .setLsp(RouteCodec.encode(report.lsp()))
                    .setRate(report.rate())
                    .setProtection(RouteCodec.encode(report.protection()))
                    .addAllRoute(RouteCodec.encode(report.route()))
                    .addAllBackup(RouteCodec.encode(report.backup()));
        } else if (message instanceof StateList list) {
            wire.getStateListBuilder().addAllLsps(each(list.lsps(), RouteCodec::encode));
        } else {
            throw new IllegalArgumentException("no wire form for " + message.type());
        }
        return wire.build();
    }

    /** Null if the signal is another protocol's. Throws {@link MalformedMessageException} if it is not well-formed. */
    public static @Nullable PcepMessage decode(ChannelProto.Signal wire) {
        return switch (wire.getKindCase()) {
            case PATH_REQUEST -> decode(wire.getPathRequest());
            case PATH_REPLY -> decode(wire.getPathReply());
            case STATE_REPORT -> decode(wire.getStateReport());
            case STATE_LIST -> new StateList(each(wire.getStateList().getLspsList(), RouteCodec::decode));
            default -> null;
        };
    }

    private static PcepProto.PathRequest.Builder encode(LspKey lsp, PathRequest request) {
        var wire = PcepProto.PathRequest.newBuilder()
                .setLsp(RouteCodec.encode(lsp))
                .setTarget(request.target())
                .setRate(request.rate())
                .setNeed(PcepProto.PathRequest.Need.valueOf(request.need().name()))
                .setProtection(RouteCodec.encode(request.protection()))
                .addAllWorking(RouteCodec.encode(request.working()));
        // Only the links of these hops count.
        new TreeSet<>(request.homeLinks())
                .forEach(link -> wire.addHomeBuilder().setLink(link).setTo(1));
        request.exclusions().forEach(exclusion -> wire.addExclusions(RouteCodec.encode(errorFor(exclusion))));
        return request.leg() == LegShape.Chain.ANY ? wire : wire.setLeg(GroupCodec.encode(request.leg()));
    }

    /** On the wire, an exclusion is the error that it avoids. */
    private static ErrorSpec errorFor(Exclusion exclusion) {
        if (exclusion instanceof Exclusion.DeadLink dead) {
            return ErrorSpec.onLink(0, dead.link(), ErrorSpec.Code.LINK_DOWN);
        } else if (exclusion instanceof Exclusion.DarkFibers dark) {
            return ErrorSpec.fibersDown(dark.to(), dark.link(), dark.fibers());
        } else if (exclusion instanceof Exclusion.FullLink full) {
            return ErrorSpec.onLink(full.from(), full.link(), ErrorSpec.Code.NO_WAVELENGTH);
        } else if (exclusion instanceof Exclusion.Transmitters all) {
            return ErrorSpec.at(all.node(), ErrorSpec.Code.NO_TRANSMITTER);
        } else if (exclusion instanceof Exclusion.Receivers all) {
            return ErrorSpec.at(all.node(), ErrorSpec.Code.NO_RECEIVER);
        } else if (exclusion instanceof Exclusion.FailedLightpath named) {
            return ErrorSpec.at(0, ErrorSpec.Code.NO_BANDWIDTH).withLightpath(named.name());
        }
        throw new IllegalArgumentException("no wire form for " + exclusion);
    }

    private static PcReq decode(PcepProto.PathRequest wire) {
        LspKey lsp = RouteCodec.decode(wire.getLsp());
        require(wire.getNeed() != PcepProto.PathRequest.Need.UNRECOGNIZED, "request");
        var need = PathRequest.Need.valueOf(wire.getNeed().name());
        boolean besideWorking = need == PathRequest.Need.BACKUP || need == PathRequest.Need.HOME;
        Route working = RouteCodec.decodeRoute(wire.getWorkingList());
        require(
                isSpeaker(wire.getTarget())
                        && wire.getTarget() != lsp.head()
                        && wire.getRate() > 0
                        && besideWorking != working.isEmpty()
                        && working.startsAt(lsp.head()),
                "request");
        LegShape leg = wire.hasLeg() ? GroupCodec.decodeShape(wire.getLeg()) : LegShape.Chain.ANY;
        boolean isBranch =
                leg instanceof LegShape.Branch branch && !branch.tree().isEmpty() && !besideWorking;
        require(isBranch == (lsp.layer() == Layer.BRANCH), "leg");
        List<Exclusion> exclusions = wire.getExclusionsList().stream()
                .flatMap(error -> RouteCodec.decode(error).exclusions().stream())
                .toList();
        return new PcReq(
                lsp,
                new PathRequest(
                        lsp.tunnel(),
                        wire.getTarget(),
                        wire.getRate(),
                        need,
                        RouteCodec.decode(wire.getProtection(), lsp.layer()),
                        working,
                        Set.copyOf(each(
                                wire.getHomeList(),
                                hop -> RouteCodec.decode(hop).link())),
                        exclusions,
                        leg instanceof LegShape.Branch && !isBranch ? LegShape.Chain.DIRECT : leg));
    }

    private static PcRep decode(PcepProto.PathReply reply) {
        return new PcRep(
                RouteCodec.decode(reply.getLsp()),
                RouteCodec.decodeRoute(reply.getRouteList()),
                RouteCodec.decodeRoute(reply.getBackupList()),
                reply.getRouteCount() == 0 ? RouteCodec.decode(reply.getNoPath()) : null);
    }

    private static PcRpt decode(PcepProto.StateReport report) {
        LspKey lsp = RouteCodec.decode(report.getLsp());
        Route route = RouteCodec.decodeRoute(report.getRouteList());
        Route backup = RouteCodec.decodeRoute(report.getBackupList());
        require(report.getRate() > 0 && route.startsAt(lsp.head()) && backup.startsAt(lsp.head()), "report");
        return new PcRpt(lsp, report.getRate(), RouteCodec.decode(report.getProtection(), lsp.layer()), route, backup);
    }
}
