package dev.fiberlab.agent.internal.protocol.validation;

import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.proto.internal.RouteProto.Disjointness;
import dev.fiberlab.proto.internal.RouteProto.Layer;
import dev.fiberlab.proto.internal.RouteProto.LspKey;
import dev.fiberlab.proto.internal.RouteProto.ProtectionScheme;
import dev.fiberlab.proto.internal.RouteProto.RouteHop;
import dev.fiberlab.proto.internal.RouteProto.Segment;
import dev.fiberlab.proto.internal.RouteProto.Survival;
import java.util.List;

/** The ranges of the numbers in messages. An unsigned field that is too large for Java's type reads as negative. */
public final class FieldRanges {
    public static final int MAX_SPEAKERS = 1 << 15;
    public static final int MAX_LINKS = 1 << 17;

    private FieldRanges() {}

    static boolean isBelow(int number, int limit) {
        return number >= 0 && number < limit;
    }

    static boolean isSpeaker(int number) {
        return isBelow(number, MAX_SPEAKERS);
    }

    static boolean isLink(int number) {
        return isBelow(number, MAX_LINKS);
    }

    /** Leaves room to count on. */
    static boolean isSequence(long number) {
        return number >= 0 && number < Long.MAX_VALUE / 2;
    }

    static boolean isKey(LspKey key) {
        return key.getLayer() != Layer.UNRECOGNIZED && !key.getId().isEmpty() && isSpeaker(key.getHead());
    }

    static boolean isKey(LspKey key, Layer layer) {
        return isKey(key) && key.getLayer() == layer;
    }

    static boolean isHop(RouteHop hop) {
        return isLink(hop.getLink())
                && isSpeaker(hop.getFrom())
                && isSpeaker(hop.getTo())
                && hop.getFrom() != hop.getTo()
                && isBelow(hop.getFiber(), Link.MAX_FIBERS)
                && isBelow(hop.getWavelength(), Link.MAX_WAVELENGTHS);
    }

    /** Whether each hop starts where the one before ends. */
    static boolean isWalk(List<RouteHop> hops) {
        for (int i = 0; i < hops.size(); i++) {
            if (!isHop(hops.get(i))
                    || (i > 0 && hops.get(i - 1).getTo() != hops.get(i).getFrom())) {
                return false;
            }
        }
        return true;
    }

    static boolean isSegment(Segment segment) {
        return !segment.getLightpath().isEmpty()
                && segment.getHopsCount() > 0
                && isWalk(segment.getHopsList())
                && isWalk(segment.getBackupList())
                && (segment.getBackupCount() == 0
                        || (segment.getBackup(0).getFrom() == Segments.head(segment)
                                && segment.getBackup(segment.getBackupCount() - 1)
                                                .getTo()
                                        == Segments.tail(segment)));
    }

    /** Whether each segment starts where the one before ends, and the first at this node. */
    static boolean isChainFrom(int node, List<Segment> segments) {
        int at = node;
        for (Segment segment : segments) {
            if (!isSegment(segment) || Segments.head(segment) != at) {
                return false;
            }
            at = Segments.tail(segment);
        }
        return true;
    }

    static boolean isSurvival(Survival survival) {
        return survival.getScheme() != ProtectionScheme.UNRECOGNIZED
                && survival.getDisjointness() != Disjointness.UNRECOGNIZED
                && !(survival.getLightpathLevel() && survival.getScheme() == ProtectionScheme.NONE);
    }
}
