package dev.fiberlab.agent.internal.protocol.validation;

import static dev.fiberlab.agent.internal.protocol.validation.FieldRanges.isBelow;
import static dev.fiberlab.agent.internal.protocol.validation.FieldRanges.isLink;
import static dev.fiberlab.agent.internal.protocol.validation.FieldRanges.isSequence;
import static dev.fiberlab.agent.internal.protocol.validation.FieldRanges.isSpeaker;

import com.google.protobuf.ByteString;
import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.proto.internal.ChannelProto.Datagram;
import dev.fiberlab.proto.internal.ChannelProto.Hello;
import dev.fiberlab.proto.internal.FloodingProto.DatabaseDescription;
import dev.fiberlab.proto.internal.FloodingProto.LightpathAdvertisement;
import dev.fiberlab.proto.internal.FloodingProto.LinkAdvertisement;
import dev.fiberlab.proto.internal.FloodingProto.Lsa;
import dev.fiberlab.proto.internal.FloodingProto.LsaBody;
import dev.fiberlab.proto.internal.FloodingProto.LsaHeader;
import dev.fiberlab.proto.internal.FloodingProto.NodeAdvertisement;
import dev.fiberlab.proto.internal.RouteProto.Segment;

/** Tells the well-formed parts of a packet from those that no speaker would send (RFC 2328 s8.2 and s13 steps 1 and 2). */
public final class PacketValidator {
    private PacketValidator() {}

    public static boolean passes(Hello hello) {
        return isSpeaker(hello.getNode()) && hello.getEpoch() > 0;
    }

    /** Its messages are screened where they arrive. */
    public static boolean passes(Datagram datagram) {
        return isSpeaker(datagram.getSource())
                && isSpeaker(datagram.getDestination())
                && datagram.getSource() != datagram.getDestination()
                && isBelow(datagram.getHopLimit(), 4 * FieldRanges.MAX_SPEAKERS + 1)
                && datagram.getEpoch() > 0
                && isSequence(datagram.getSequence())
                && isSequence(datagram.getAcknowledged())
                && isSequence(datagram.getOldestUnacknowledged())
                && (datagram.getMessagesCount() == 0 || datagram.getOldestUnacknowledged() <= datagram.getSequence());
    }

    public static boolean passes(DatabaseDescription description) {
        return description.getHeadersList().stream().allMatch(PacketValidator::passes);
    }

    private static boolean passes(LsaHeader header) {
        return isSpeaker(header.getOrigin())
                && isSequence(header.getSequence())
                && header.getKind() != LsaHeader.Kind.UNRECOGNIZED
                && (header.getKind() == LsaHeader.Kind.LINK ? isLink(header.getLink()) : header.getLink() == 0)
                && (header.getKind() == LsaHeader.Kind.LIGHTPATH)
                        != header.getLightpath().isEmpty();
    }

    public static boolean passes(Lsa lsa) {
        LsaHeader header = lsa.getHeader();
        if (!lsa.hasHeader() || !passes(header) || lsa.getAgeSeconds() < 0 || header.getFlushed() == lsa.hasBody()) {
            return false;
        }
        LsaBody body = lsa.getBody();
        return switch (body.getSubjectCase()) {
            case NODE -> header.getKind() == LsaHeader.Kind.NODE && passes(body.getNode());
            case PCE -> header.getKind() == LsaHeader.Kind.NODE && body.getPce().getEpoch() > 0;
            case LINK -> header.getKind() == LsaHeader.Kind.LINK && passes(header, body.getLink());
            case LIGHTPATH -> header.getKind() == LsaHeader.Kind.LIGHTPATH && passes(header, body.getLightpath());
            case SUBJECT_NOT_SET -> header.getFlushed();
        };
    }

    private static boolean passes(NodeAdvertisement node) {
        return node.getCapacity() > 0
                && node.getEpoch() > 0
                && node.getConversionRange() >= 0
                && Math.min(node.getFreeTransmitters(), node.getFreeReceivers()) >= 0
                && Math.max(node.getFreeTransmitters(), node.getFreeReceivers()) <= node.getTransceivers();
    }

    private static boolean passes(LsaHeader header, LinkAdvertisement link) {
        return isSpeaker(link.getNeighbor())
                && link.getNeighbor() != header.getOrigin()
                && link.getKm() >= 0
                && Double.isFinite(link.getKm())
                && isBelow(link.getFibers(), Link.MAX_FIBERS + 1)
                && isBelow(link.getWavelengths(), Link.MAX_WAVELENGTHS + 1)
                && (link.getFibers() == 0) == (link.getWavelengths() == 0)
                && hasOnlyBitsBelow(link.getFreeChannels(), link.getFibers() * link.getWavelengths());
    }

    static boolean hasOnlyBitsBelow(ByteString bitmap, int limit) {
        int last = bitmap.size() - 1;
        return last < 0
                || (long) last * Byte.SIZE + Integer.SIZE - Integer.numberOfLeadingZeros(bitmap.byteAt(last) & 0xff)
                        <= limit;
    }

    private static boolean passes(LsaHeader header, LightpathAdvertisement lightpath) {
        Segment route = lightpath.getRoute();
        return FieldRanges.isSegment(route)
                && route.getLightpath().equals(header.getLightpath())
                && Segments.head(route) == header.getOrigin()
                && lightpath.getUnreserved() >= 0
                && FieldRanges.isSurvival(lightpath.getSurvival());
    }
}
