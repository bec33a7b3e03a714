package dev.fiberlab.agent.internal.protocol.pcep;

import dev.fiberlab.path.internal.core.model.Conversion;
import dev.fiberlab.path.internal.core.model.Diversity;
import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.Lightpath;
import dev.fiberlab.path.internal.core.model.Protection;
import dev.fiberlab.path.internal.core.model.Route;
import dev.fiberlab.path.internal.core.model.RouteSegment;
import dev.fiberlab.path.internal.core.model.Scheme;
import dev.fiberlab.path.internal.core.pce.Exclusion;
import dev.fiberlab.path.internal.core.pce.LegShape;
import dev.fiberlab.path.internal.core.pce.LinkAdvertisement;
import dev.fiberlab.path.internal.core.pce.NodeAdvertisement;
import dev.fiberlab.path.internal.core.pce.PathRequest;
import dev.fiberlab.path.internal.core.pce.TunnelId;
import dev.fiberlab.path.internal.core.search.BlockCause;
import dev.fiberlab.proto.internal.FloodingProto;
import dev.fiberlab.proto.internal.FloodingProto.LightpathAdvertisement;
import dev.fiberlab.proto.internal.PcepProto;
import dev.fiberlab.proto.internal.PcepProto.Refusal;
import dev.fiberlab.proto.internal.RouteProto.ErrorSpec;
import dev.fiberlab.proto.internal.RouteProto.GroupLeg;
import dev.fiberlab.proto.internal.RouteProto.Layer;
import dev.fiberlab.proto.internal.RouteProto.LspKey;
import dev.fiberlab.proto.internal.RouteProto.RouteHop;
import dev.fiberlab.proto.internal.RouteProto.Segment;
import dev.fiberlab.proto.internal.RouteProto.Survival;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Translates between the messages on the wire and the terms in which the PCE decides. */
final class PcepTerms {
    private PcepTerms() {}

    static NodeAdvertisement node(FloodingProto.NodeAdvertisement node) {
        return new NodeAdvertisement(
                node.getCapacity(),
                new Conversion(node.getConversionRange()),
                node.getTransceivers(),
                node.getFreeTransmitters(),
                node.getFreeReceivers(),
                node.getSplitting());
    }

    static LinkAdvertisement link(FloodingProto.LinkAdvertisement link) {
        return new LinkAdvertisement(
                link.getNeighbor(),
                link.getKm(),
                link.getLit(),
                link.getSends(),
                link.getFibers(),
                link.getWavelengths(),
                BitSet.valueOf(link.getFreeChannels().asReadOnlyByteBuffer()),
                link.getSrlgsList(),
                link.getDarkFibers());
    }

    static TunnelId subject(LspKey lsp) {
        return new TunnelId(lsp.getLayer() == Layer.LIGHTPATH, lsp.getHead(), lsp.getId());
    }

    static PathRequest query(PcepProto.PathRequest request, Set<Integer> silentNodes) {
        List<Exclusion> exclusions = exclusions(request.getExclusionsList());
        silentNodes.forEach(node -> exclusions.add(new Exclusion.SilentNode(node)));
        PathRequest.Need need = switch (request.getNeed()) {
            case SETUP, UNRECOGNIZED -> PathRequest.Need.SETUP;
            case RESTORATION -> PathRequest.Need.RESTORATION;
            case BACKUP -> PathRequest.Need.BACKUP;
            case HOME -> PathRequest.Need.HOME;
        };
        return new PathRequest(
                subject(request.getLsp()),
                request.getTarget(),
                request.getRate(),
                need,
                protection(request.getSurvival(), request.getLsp().getLayer()),
                chain(request.getWorkingList()),
                request.getHomeList().stream().map(RouteHop::getLink).collect(Collectors.toSet()),
                exclusions,
                leg(request));
    }

    private static LegShape leg(PcepProto.PathRequest request) {
        GroupLeg leg = request.getLeg();
        if (request.getLsp().getLayer() == Layer.BRANCH) {
            return new LegShape.Branch(leg.getTree(), leg.getLeavesList());
        }
        if (!request.hasLeg()) {
            return LegShape.Chain.ANY;
        }
        return leg.getShape() == GroupLeg.Shape.OPAQUE ? LegShape.Chain.OPAQUE : LegShape.Chain.DIRECT;
    }

    /** Of a subject in this layer. */
    static Protection protection(Survival survival, Layer layer) {
        Scheme scheme = switch (survival.getScheme()) {
            case RESTORE, UNRECOGNIZED -> Scheme.RESTORE;
            case NONE -> Scheme.NONE;
            case DEDICATED -> Scheme.DEDICATED;
            case SHARED -> Scheme.SHARED;
        };
        Diversity diversity = switch (survival.getDisjointness()) {
            case SRLG, UNRECOGNIZED -> Diversity.SRLG;
            case LINK -> Diversity.LINK;
            case NODE -> Diversity.NODE;
        };
        return new Protection(scheme, survival.getLightpathLevel() || layer == Layer.LIGHTPATH, diversity);
    }

    static @Nullable Protection recovery(LightpathAdvertisement lightpath) {
        return lightpath.hasSurvival() ? protection(lightpath.getSurvival(), Layer.LIGHTPATH) : null;
    }

    static Route chain(List<Segment> segments) {
        return new Route(segments.stream().map(PcepTerms::lightpath).toList());
    }

    /** Without backup hops: those count only as the lightpath's head end reports them. */
    static RouteSegment lightpath(Segment segment) {
        return new RouteSegment(
                segment.getLightpath(),
                Lightpath.of(
                        segment.getHopsList().stream()
                                .map(hop -> new Hop(
                                        hop.getLink(), hop.getFrom(), hop.getTo(), hop.getFiber(), hop.getWavelength()))
                                .toList(),
                        segment.getCapacity()));
    }

    static Segment segment(RouteSegment lightpath) {
        Segment.Builder segment = Segment.newBuilder()
                .setLightpath(lightpath.name())
                .setCapacity(lightpath.lightpath().capacity());
        lightpath.hops().forEach(hop -> segment.addHops(hop(hop)));
        lightpath.backup().forEach(hop -> segment.addBackup(hop(hop)));
        return segment.build();
    }

    private static RouteHop.Builder hop(Hop hop) {
        return RouteHop.newBuilder()
                .setLink(hop.link())
                .setFrom(hop.from())
                .setTo(hop.to())
                .setFiber(hop.fiber())
                .setWavelength(hop.wavelength());
    }

    private static List<Exclusion> exclusions(List<ErrorSpec> errors) {
        List<Exclusion> exclusions = new ArrayList<>();
        for (ErrorSpec error : errors) {
            switch (error.getCode()) {
                case LINK_DOWN -> exclusions.add(new Exclusion.DeadLink(error.getLink()));
                case FIBER_DOWN ->
                    exclusions.add(new Exclusion.DarkFibers(error.getLink(), error.getNode(), error.getFibers()));
                case NO_WAVELENGTH -> exclusions.add(new Exclusion.FullLink(error.getLink(), error.getNode()));
                case NO_TRANSMITTER -> exclusions.add(new Exclusion.Transmitters(error.getNode()));
                case NO_RECEIVER -> exclusions.add(new Exclusion.Receivers(error.getNode()));
                case NO_BANDWIDTH, STATE_LOST, UNRECOGNIZED -> {}
            }
            if (!error.getLightpath().isEmpty()) {
                exclusions.add(new Exclusion.Lightpath(error.getLightpath()));
            }
        }
        return exclusions;
    }

    static Refusal refusal(BlockCause cause) {
        return Refusal.newBuilder()
                .setCause(cause.name().toLowerCase(Locale.ROOT))
                .setReason(cause.description())
                .build();
    }
}
