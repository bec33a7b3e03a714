package dev.fiberlab.agent.internal.model;

import static dev.fiberlab.agent.internal.model.FieldRanges.isBelow;
import static dev.fiberlab.agent.internal.model.FieldRanges.isLink;
import static dev.fiberlab.agent.internal.model.FieldRanges.isSpeaker;
import static dev.fiberlab.agent.internal.model.MalformedMessageException.require;

import dev.fiberlab.path.internal.core.model.Diversity;
import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.Lightpath;
import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.path.internal.core.model.Protection;
import dev.fiberlab.path.internal.core.model.Route;
import dev.fiberlab.path.internal.core.model.RouteSegment;
import dev.fiberlab.path.internal.core.model.Scheme;
import dev.fiberlab.proto.internal.PcepProto;
import dev.fiberlab.proto.internal.RouteProto;
import dev.fiberlab.proto.internal.SignalingProto;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The wire form of routes, keys and errors. Each {@code decode} throws {@link MalformedMessageException} for what is not well-formed. */
public final class RouteCodec {
    private RouteCodec() {}

    /** Encodes or decodes each of a list. */
    public static <A, B> List<B> each(List<A> items, Function<A, B> convert) {
        // Most lists are this short, and then need no copy.
        if (items.size() <= 1) {
            return items.isEmpty() ? List.of() : List.of(convert.apply(items.get(0)));
        }
        List<B> converted = new ArrayList<>(items.size());
        for (A item : items) {
            converted.add(convert.apply(item));
        }
        return List.copyOf(converted);
    }

    public static RouteProto.Layer encode(Layer layer) {
        return switch (layer) {
            case LIGHTPATH -> RouteProto.Layer.LIGHTPATH;
            case CONNECTION -> RouteProto.Layer.CONNECTION;
            case BRANCH -> RouteProto.Layer.BRANCH;
        };
    }

    public static Layer decode(RouteProto.Layer layer) {
        return switch (layer) {
            case LIGHTPATH -> Layer.LIGHTPATH;
            case CONNECTION -> Layer.CONNECTION;
            case BRANCH -> Layer.BRANCH;
            case UNRECOGNIZED -> throw new MalformedMessageException("layer");
        };
    }

    public static RouteProto.Role encode(Role role) {
        return switch (role) {
            case WORKING -> RouteProto.Role.WORKING;
            case DEDICATED_BACKUP -> RouteProto.Role.DEDICATED_BACKUP;
            case SHARED_BACKUP -> RouteProto.Role.SHARED_BACKUP;
            case REPLACEMENT -> RouteProto.Role.REPLACEMENT;
        };
    }

    public static Role decode(RouteProto.Role role) {
        return switch (role) {
            case WORKING -> Role.WORKING;
            case DEDICATED_BACKUP -> Role.DEDICATED_BACKUP;
            case SHARED_BACKUP -> Role.SHARED_BACKUP;
            case REPLACEMENT -> Role.REPLACEMENT;
            case UNRECOGNIZED -> throw new MalformedMessageException("role");
        };
    }

    public static RouteProto.ProtectionScheme encode(Scheme scheme) {
        return switch (scheme) {
            case RESTORE -> RouteProto.ProtectionScheme.RESTORE;
            case NONE -> RouteProto.ProtectionScheme.NONE;
            case DEDICATED -> RouteProto.ProtectionScheme.DEDICATED;
            case SHARED -> RouteProto.ProtectionScheme.SHARED;
        };
    }

    public static Scheme decode(RouteProto.ProtectionScheme scheme) {
        return switch (scheme) {
            case RESTORE -> Scheme.RESTORE;
            case NONE -> Scheme.NONE;
            case DEDICATED -> Scheme.DEDICATED;
            case SHARED -> Scheme.SHARED;
            case UNRECOGNIZED -> throw new MalformedMessageException("scheme");
        };
    }

    public static RouteProto.Disjointness encode(Diversity diversity) {
        return switch (diversity) {
            case SRLG -> RouteProto.Disjointness.SRLG;
            case LINK -> RouteProto.Disjointness.LINK;
            case NODE -> RouteProto.Disjointness.NODE;
        };
    }

    public static Diversity decode(RouteProto.Disjointness diversity) {
        return switch (diversity) {
            case SRLG -> Diversity.SRLG;
            case LINK -> Diversity.LINK;
            case NODE -> Diversity.NODE;
            case UNRECOGNIZED -> throw new MalformedMessageException("diversity");
        };
    }

    public static RouteProto.ProtectionType encode(Protection protection) {
        return RouteProto.ProtectionType.newBuilder()
                .setScheme(encode(protection.scheme()))
                .setLightpathLevel(protection.lightpathLevel())
                .setDisjointness(encode(protection.diversity()))
                .build();
    }

    public static Protection decode(RouteProto.ProtectionType protection) {
        Scheme scheme = decode(protection.getScheme());
        require(scheme != Scheme.NONE || !protection.getLightpathLevel(), "protection");
        return new Protection(scheme, protection.getLightpathLevel(), decode(protection.getDisjointness()));
    }

    /** Of a path in this layer: a lightpath's protection is at the lightpath level, whatever the wire says. */
    public static Protection decode(RouteProto.ProtectionType wire, Layer layer) {
        Protection protection = decode(wire);
        return layer == Layer.LIGHTPATH
                ? new Protection(protection.scheme(), true, protection.diversity())
                : protection;
    }

    public static RouteProto.LspKey encode(LspKey key) {
        return RouteProto.LspKey.newBuilder()
                .setLayer(encode(key.layer()))
                .setId(key.id())
                .setHead(key.head())
                .setInstance(key.instance())
                .build();
    }

    public static boolean isKey(RouteProto.LspKey key) {
        return key.getLayer() != RouteProto.Layer.UNRECOGNIZED && !key.getId().isEmpty() && isSpeaker(key.getHead());
    }

    public static LspKey decode(RouteProto.LspKey key) {
        require(isKey(key), "LSP key");
        return new LspKey(decode(key.getLayer()), key.getId(), key.getHead(), key.getInstance());
    }

    public static RouteProto.RouteHop encode(Hop hop) {
        return RouteProto.RouteHop.newBuilder()
                .setLink(hop.link())
                .setFrom(hop.from())
                .setTo(hop.to())
                .setFiber(hop.fiber())
                .setWavelength(hop.wavelength())
                .build();
    }

    public static Hop decode(RouteProto.RouteHop hop) {
        require(
                isLink(hop.getLink())
                        && isSpeaker(hop.getFrom())
                        && isSpeaker(hop.getTo())
                        && hop.getFrom() != hop.getTo()
                        && isBelow(hop.getFiber(), Link.MAX_FIBERS)
                        && isBelow(hop.getWavelength(), Link.MAX_WAVELENGTHS),
                "hop");
        return new Hop(hop.getLink(), hop.getFrom(), hop.getTo(), hop.getFiber(), hop.getWavelength());
    }

    /** Hops of which each starts where the one before it ends. */
    public static List<Hop> decodeWalk(List<RouteProto.RouteHop> walk) {
        List<Hop> hops = each(walk, RouteCodec::decode);
        for (int i = 1; i < hops.size(); i++) {
            require(hops.get(i - 1).to() == hops.get(i).from(), "walk");
        }
        return hops;
    }

    public static RouteProto.Segment encode(RouteSegment segment) {
        return RouteProto.Segment.newBuilder()
                .setLightpath(segment.name())
                .addAllHops(each(segment.hops(), RouteCodec::encode))
                .setInstance(segment.instance())
                .addAllBackup(each(segment.backup(), RouteCodec::encode))
                .setCapacity(segment.lightpath().capacity())
                .build();
    }

    public static RouteSegment decode(RouteProto.Segment segment) {
        require(!segment.getLightpath().isEmpty() && segment.getHopsCount() > 0, "segment");
        List<Hop> backup = decodeWalk(segment.getBackupList());
        Lightpath lightpath = Lightpath.of(decodeWalk(segment.getHopsList()), backup, segment.getCapacity());
        require(
                backup.isEmpty()
                        || (backup.get(0).from() == lightpath.source()
                                && backup.get(backup.size() - 1).to() == lightpath.target()),
                "backup");
        return new RouteSegment(segment.getLightpath(), lightpath, segment.getInstance());
    }

    public static List<RouteProto.Segment> encode(Route route) {
        return each(route.segments(), RouteCodec::encode);
    }

    public static Route decodeRoute(List<RouteProto.Segment> chain) {
        List<RouteSegment> segments = each(chain, RouteCodec::decode);
        for (int i = 1; i < segments.size(); i++) {
            require(segments.get(i - 1).target() == segments.get(i).source(), "route");
        }
        return new Route(segments);
    }

    public static RouteProto.ErrorSpec encode(ErrorSpec error) {
        return RouteProto.ErrorSpec.newBuilder()
                .setCode(RouteProto.ErrorSpec.Code.valueOf(error.code().name()))
                .setNode(error.node())
                .setLink(error.link())
                .setLightpath(error.lightpath())
                .setFibers(error.fibers())
                .build();
    }

    public static ErrorSpec decode(RouteProto.ErrorSpec error) {
        require(
                error.getCode() != RouteProto.ErrorSpec.Code.UNRECOGNIZED
                        && isSpeaker(error.getNode())
                        && isLink(error.getLink()),
                "error");
        return new ErrorSpec(
                ErrorSpec.Code.valueOf(error.getCode().name()),
                error.getNode(),
                error.getLink(),
                error.getLightpath(),
                error.getFibers());
    }

    public static PcepProto.Refusal encode(Refusal refusal) {
        return PcepProto.Refusal.newBuilder()
                .setCause(refusal.cause())
                .setReason(refusal.reason())
                .build();
    }

    public static Refusal decode(PcepProto.Refusal refusal) {
        return new Refusal(refusal.getCause(), refusal.getReason());
    }

    public static SignalingProto.LspAttributes encode(LspAttributes attributes) {
        return SignalingProto.LspAttributes.newBuilder()
                .setRole(encode(attributes.role()))
                .setProtection(encode(attributes.protection()))
                .addAllProtects(each(attributes.protects(), RouteCodec::encode))
                .setWaitsForRoom(attributes.waitsForRoom())
                .setTree(attributes.tree())
                .addAllStreams(each(attributes.streams(), GroupCodec::encode))
                .build();
    }

    public static LspAttributes decode(SignalingProto.LspAttributes attributes) {
        return new LspAttributes(
                decode(attributes.getRole()),
                decode(attributes.getProtection()),
                each(attributes.getProtectsList(), RouteCodec::decode),
                attributes.getWaitsForRoom(),
                attributes.getTree(),
                each(attributes.getStreamsList(), GroupCodec::decode));
    }

    public static RouteProto.FiberSet encode(FiberSet set) {
        return RouteProto.FiberSet.newBuilder()
                .setLink(set.link())
                .setFrom(set.from())
                .setFibers(set.fibers())
                .build();
    }

    public static FiberSet decode(RouteProto.FiberSet set) {
        return new FiberSet(set.getLink(), set.getFrom(), set.getFibers());
    }
}
