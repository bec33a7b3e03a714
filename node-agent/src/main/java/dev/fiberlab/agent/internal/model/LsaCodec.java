package dev.fiberlab.agent.internal.model;

import static dev.fiberlab.agent.internal.model.FieldRanges.isBelow;
import static dev.fiberlab.agent.internal.model.FieldRanges.isLink;
import static dev.fiberlab.agent.internal.model.FieldRanges.isSequence;
import static dev.fiberlab.agent.internal.model.FieldRanges.isSpeaker;
import static dev.fiberlab.agent.internal.model.MalformedMessageException.require;

import com.google.protobuf.ByteString;
import dev.fiberlab.agent.internal.model.LsaBody.LightpathLsa;
import dev.fiberlab.agent.internal.model.LsaBody.LinkLsa;
import dev.fiberlab.agent.internal.model.LsaBody.NodeLsa;
import dev.fiberlab.agent.internal.model.LsaBody.PceLsa;
import dev.fiberlab.path.internal.core.model.Conversion;
import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.path.internal.core.model.RouteSegment;
import dev.fiberlab.path.internal.core.pce.LinkAdvertisement;
import dev.fiberlab.path.internal.core.pce.NodeAdvertisement;
import dev.fiberlab.proto.internal.FloodingProto;
import java.util.BitSet;
import java.util.List;
import java.util.zip.CRC32;

/** The wire form of advertisements (RFC 2328 s13 steps 1 and 2). Each {@code decode} throws {@link MalformedMessageException} for what is not well-formed. */
public final class LsaCodec {
    private LsaCodec() {}

    public static FloodingProto.LsaHeader encode(LsaHeader header) {
        LsaKey key = header.key();
        return FloodingProto.LsaHeader.newBuilder()
                .setOrigin(key.origin())
                .setKind(FloodingProto.LsaHeader.Kind.valueOf(key.kind().name()))
                .setLink(key.link())
                .setLightpath(key.lightpath())
                .setSequence(header.sequence())
                .setChecksum(header.checksum())
                .setFlushed(header.flushed())
                .build();
    }

    public static LsaHeader decode(FloodingProto.LsaHeader wire) {
        return validated(decodeForLookup(wire));
    }

    private static LsaHeader validated(LsaHeader header) {
        LsaKey key = header.key();
        require(
                isSpeaker(key.origin())
                        && isSequence(header.sequence())
                        && (key.kind() == LsaKey.Kind.LINK ? isLink(key.link()) : key.link() == 0)
                        && (key.kind() == LsaKey.Kind.LIGHTPATH)
                                != key.lightpath().isEmpty(),
                "LSA header");
        return header;
    }

    /** Does not throw: a header that is malformed matches no instance in a database. */
    public static LsaHeader decodeForLookup(FloodingProto.LsaHeader header) {
        LsaKey key = switch (header.getKind()) {
            case NODE -> key(header, LsaKey.Kind.NODE);
            case LINK -> key(header, LsaKey.Kind.LINK);
            case LIGHTPATH -> key(header, LsaKey.Kind.LIGHTPATH);
            case UNRECOGNIZED -> LsaKey.node(-1);
        };
        return new LsaHeader(key, header.getSequence(), header.getChecksum(), header.getFlushed());
    }

    private static LsaKey key(FloodingProto.LsaHeader header, LsaKey.Kind kind) {
        return new LsaKey(header.getOrigin(), kind, header.getLink(), header.getLightpath());
    }

    public static FloodingProto.Lsa encode(Lsa lsa) {
        var wire = FloodingProto.Lsa.newBuilder()
                .setHeader(encode(lsa.header()))
                .setAgeSeconds(lsa.ageSeconds())
                .setOriginatedAtNanos(lsa.originatedAtNanos());
        return (lsa.body() == null ? wire : wire.setBody(encode(lsa.body()))).build();
    }

    public static Lsa decode(FloodingProto.Lsa lsa) {
        return decode(decodeForLookup(lsa.getHeader()), lsa);
    }

    /** For one whose header has been decoded for a lookup. */
    public static Lsa decode(LsaHeader header, FloodingProto.Lsa lsa) {
        validated(header);
        require(lsa.hasHeader() && lsa.getAgeSeconds() >= 0 && header.flushed() != lsa.hasBody(), "LSA");
        LsaBody body = lsa.hasBody() ? decode(header.key(), lsa.getBody()) : null;
        require(body == null || body.kind() == header.key().kind(), "LSA");
        return new Lsa(header, lsa.getAgeSeconds(), body, lsa.getOriginatedAtNanos());
    }

    /** Of the body's wire form (RFC 2328 s12.1.7). */
    public static int checksum(LsaBody body) {
        var checksum = new CRC32();
        checksum.update(encode(body).toByteArray());
        return (int) checksum.getValue();
    }

    private static FloodingProto.LsaBody encode(LsaBody body) {
        var wire = FloodingProto.LsaBody.newBuilder();
        if (body instanceof NodeLsa node) {
            wire.setNode(encodeNode(node));
        } else if (body instanceof LinkLsa link) {
            wire.setLink(encodeLink(link));
        } else if (body instanceof LightpathLsa lightpath) {
            wire.setLightpath(encodeLightpath(lightpath));
        } else if (body instanceof PceLsa pce) {
            wire.getPceBuilder().setEpoch(pce.epoch());
        }
        return wire.build();
    }

    private static LsaBody decode(LsaKey key, FloodingProto.LsaBody body) {
        return switch (body.getSubjectCase()) {
            case NODE -> decodeNode(body.getNode());
            case LINK -> decodeLink(key, body.getLink());
            case LIGHTPATH -> decodeLightpath(key, body.getLightpath());
            case PCE -> {
                require(body.getPce().getEpoch() > 0, "PCE advertisement");
                yield new PceLsa(body.getPce().getEpoch());
            }
            case SUBJECT_NOT_SET -> throw new MalformedMessageException("LSA");
        };
    }

    private static FloodingProto.NodeAdvertisement.Builder encodeNode(NodeLsa lsa) {
        NodeAdvertisement node = lsa.node();
        return FloodingProto.NodeAdvertisement.newBuilder()
                .setEpoch(lsa.epoch())
                .setCapacity(node.capacity())
                .setConversionRange(node.conversion().range())
                .setTransceivers(node.transceivers())
                .setFreeTransmitters(node.freeTransmitters())
                .setFreeReceivers(node.freeReceivers())
                .setSplitting(node.splitting());
    }

    private static NodeLsa decodeNode(FloodingProto.NodeAdvertisement node) {
        require(
                node.getCapacity() > 0
                        && node.getEpoch() > 0
                        && node.getConversionRange() >= 0
                        && Math.min(node.getFreeTransmitters(), node.getFreeReceivers()) >= 0
                        && Math.max(node.getFreeTransmitters(), node.getFreeReceivers()) <= node.getTransceivers(),
                "node advertisement");
        return new NodeLsa(
                node.getEpoch(),
                new NodeAdvertisement(
                        node.getCapacity(),
                        new Conversion(node.getConversionRange()),
                        node.getTransceivers(),
                        node.getFreeTransmitters(),
                        node.getFreeReceivers(),
                        node.getSplitting()));
    }

    private static FloodingProto.LinkAdvertisement.Builder encodeLink(LinkLsa lsa) {
        LinkAdvertisement link = lsa.link();
        return FloodingProto.LinkAdvertisement.newBuilder()
                .setNeighbor(link.neighbor())
                .setKm(link.km())
                .setControlUp(lsa.controlUp())
                .setLit(link.lit())
                .setSends(link.sends())
                .setFibers(link.fibers())
                .setWavelengths(link.wavelengths())
                .setFreeChannels(encodeLabels(link.free()))
                .setUnreserved(lsa.unreserved())
                .setLargestConnection(lsa.largestConnection())
                .addAllSrlgs(link.srlgs())
                .setDarkFibers(link.darkFibers());
    }

    private static LinkLsa decodeLink(LsaKey key, FloodingProto.LinkAdvertisement link) {
        require(
                isSpeaker(link.getNeighbor())
                        && link.getNeighbor() != key.origin()
                        && link.getKm() >= 0
                        && Double.isFinite(link.getKm())
                        && isBelow(link.getFibers(), Link.MAX_FIBERS + 1)
                        && isBelow(link.getWavelengths(), Link.MAX_WAVELENGTHS + 1)
                        && (link.getFibers() == 0) == (link.getWavelengths() == 0),
                "link advertisement");
        BitSet free = decodeLabels(link.getFreeChannels(), link.getFibers() * link.getWavelengths());
        return new LinkLsa(
                new LinkAdvertisement(
                        link.getNeighbor(),
                        link.getKm(),
                        link.getLit(),
                        link.getSends(),
                        link.getFibers(),
                        link.getWavelengths(),
                        free,
                        List.copyOf(link.getSrlgsList()),
                        link.getDarkFibers()),
                link.getControlUp(),
                link.getUnreserved(),
                link.getLargestConnection());
    }

    public static ByteString encodeLabels(BitSet labels) {
        return ByteString.copyFrom(labels.toByteArray());
    }

    /** A bitmap of labels that are all below the limit. */
    public static BitSet decodeLabels(ByteString bitmap, int limit) {
        BitSet labels = BitSet.valueOf(bitmap.asReadOnlyByteBuffer());
        require(labels.length() <= limit && (long) (bitmap.size() - 1) * Byte.SIZE <= limit, "label set");
        return labels;
    }

    private static FloodingProto.LightpathAdvertisement.Builder encodeLightpath(LightpathLsa lightpath) {
        var wire = FloodingProto.LightpathAdvertisement.newBuilder()
                .setRoute(RouteCodec.encode(lightpath.route()))
                .setUnreserved(lightpath.unreserved())
                .addAllSrlgs(lightpath.srlgs())
                .setPinned(lightpath.pinned());
        return lightpath.protection() == null ? wire : wire.setProtection(RouteCodec.encode(lightpath.protection()));
    }

    private static LightpathLsa decodeLightpath(LsaKey key, FloodingProto.LightpathAdvertisement lightpath) {
        RouteSegment route = RouteCodec.decode(lightpath.getRoute());
        require(
                route.name().equals(key.lightpath())
                        && route.source() == key.origin()
                        && lightpath.getUnreserved() >= 0,
                "lightpath advertisement");
        return new LightpathLsa(
                route,
                lightpath.getUnreserved(),
                lightpath.getSrlgsList(),
                lightpath.hasProtection() ? RouteCodec.decode(lightpath.getProtection(), Layer.LIGHTPATH) : null,
                lightpath.getPinned());
    }
}
