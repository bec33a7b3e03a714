package dev.fiberlab.agent.internal.pce;

import dev.fiberlab.path.internal.grooming.BlockCause;
import dev.fiberlab.path.internal.network.Conversion;
import dev.fiberlab.path.internal.pce.Exclusion;
import dev.fiberlab.path.internal.pce.FiberHop;
import dev.fiberlab.path.internal.pce.Leg;
import dev.fiberlab.path.internal.pce.LinkAdvert;
import dev.fiberlab.path.internal.pce.NamedLightpath;
import dev.fiberlab.path.internal.pce.NodeAdvert;
import dev.fiberlab.path.internal.pce.Query;
import dev.fiberlab.path.internal.pce.Subject;
import dev.fiberlab.path.internal.protection.Diversity;
import dev.fiberlab.path.internal.protection.Protection;
import dev.fiberlab.path.internal.protection.Scheme;
import dev.fiberlab.proto.internal.ErrorSpec;
import dev.fiberlab.proto.internal.GroupLeg;
import dev.fiberlab.proto.internal.Layer;
import dev.fiberlab.proto.internal.LightpathAdvertisement;
import dev.fiberlab.proto.internal.LinkAdvertisement;
import dev.fiberlab.proto.internal.LspKey;
import dev.fiberlab.proto.internal.NodeAdvertisement;
import dev.fiberlab.proto.internal.PathRequest;
import dev.fiberlab.proto.internal.Refusal;
import dev.fiberlab.proto.internal.RouteHop;
import dev.fiberlab.proto.internal.Segment;
import dev.fiberlab.proto.internal.Survival;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Translates between the messages on the wire and the terms in which the PCE decides. */
final class Messages {
    private Messages() {}

    static NodeAdvert node(NodeAdvertisement node) {
        return new NodeAdvert(
                node.getCapacity(),
                new Conversion(node.getConversionRange()),
                node.getTransceivers(),
                node.getFreeTransmitters(),
                node.getFreeReceivers(),
                node.getSplitting());
    }

    static LinkAdvert link(LinkAdvertisement link) {
        return new LinkAdvert(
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

    static Subject subject(LspKey lsp) {
        return new Subject(lsp.getLayer() == Layer.LIGHTPATH, lsp.getHead(), lsp.getId());
    }

    static Query query(PathRequest request, Set<Integer> silentNodes) {
        List<Exclusion> exclusions = exclusions(request.getExclusionsList());
        silentNodes.forEach(node -> exclusions.add(new Exclusion.SilentNode(node)));
        Query.Need need = switch (request.getNeed()) {
            case SETUP, UNRECOGNIZED -> Query.Need.SETUP;
            case RESTORATION -> Query.Need.RESTORATION;
            case BACKUP -> Query.Need.BACKUP;
            case HOME -> Query.Need.HOME;
        };
        return new Query(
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

    private static Leg leg(PathRequest request) {
        GroupLeg leg = request.getLeg();
        if (request.getLsp().getLayer() == Layer.BRANCH) {
            return new Leg.Branch(leg.getTree(), leg.getLeavesList());
        }
        if (!request.hasLeg()) {
            return Leg.Chain.ANY;
        }
        return leg.getShape() == GroupLeg.Shape.OPAQUE ? Leg.Chain.OPAQUE : Leg.Chain.DIRECT;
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

    static List<NamedLightpath> chain(List<Segment> segments) {
        return segments.stream().map(Messages::lightpath).toList();
    }

    /** Without backup hops: those count only as the lightpath's head end reports them. */
    static NamedLightpath lightpath(Segment segment) {
        return new NamedLightpath(
                segment.getLightpath(),
                segment.getHopsList().stream()
                        .map(hop -> new FiberHop(
                                hop.getLink(), hop.getFrom(), hop.getTo(), hop.getFiber(), hop.getWavelength()))
                        .toList());
    }

    static Segment segment(NamedLightpath lightpath) {
        Segment.Builder segment = Segment.newBuilder().setLightpath(lightpath.name());
        lightpath.hops().forEach(hop -> segment.addHops(hop(hop)));
        lightpath.backup().forEach(hop -> segment.addBackup(hop(hop)));
        return segment.build();
    }

    private static RouteHop.Builder hop(FiberHop hop) {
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
