package dev.fiberlab.agent.internal.pce;

import dev.fiberlab.path.internal.grooming.BlockCause;
import dev.fiberlab.path.internal.network.Conversion;
import dev.fiberlab.path.internal.pce.Exclusion;
import dev.fiberlab.path.internal.pce.FiberHop;
import dev.fiberlab.path.internal.pce.LinkAdvert;
import dev.fiberlab.path.internal.pce.NamedLightpath;
import dev.fiberlab.path.internal.pce.NodeAdvert;
import dev.fiberlab.proto.internal.ErrorSpec;
import dev.fiberlab.proto.internal.LinkAdvertisement;
import dev.fiberlab.proto.internal.NodeAdvertisement;
import dev.fiberlab.proto.internal.Refusal;
import dev.fiberlab.proto.internal.RouteHop;
import dev.fiberlab.proto.internal.Segment;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;

/** Translates between the messages on the wire and the terms in which the PCE decides. */
final class Messages {
    private Messages() {}

    static NodeAdvert node(NodeAdvertisement node) {
        return new NodeAdvert(
                node.getCapacity(),
                new Conversion(node.getConversionRange()),
                node.getTransceivers(),
                node.getFreeTransmitters(),
                node.getFreeReceivers());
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
                link.getSrlgsList());
    }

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
        for (FiberHop hop : lightpath.hops()) {
            segment.addHops(RouteHop.newBuilder()
                    .setLink(hop.link())
                    .setFrom(hop.from())
                    .setTo(hop.to())
                    .setFiber(hop.fiber())
                    .setWavelength(hop.wavelength()));
        }
        return segment.build();
    }

    static List<Exclusion> exclusions(List<ErrorSpec> errors) {
        List<Exclusion> exclusions = new ArrayList<>();
        for (ErrorSpec error : errors) {
            switch (error.getCode()) {
                case LINK_DOWN -> exclusions.add(new Exclusion.DeadLink(error.getLink()));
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
