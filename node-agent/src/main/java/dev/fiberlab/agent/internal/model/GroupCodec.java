package dev.fiberlab.agent.internal.model;

import static dev.fiberlab.agent.internal.model.MalformedMessageException.require;
import static dev.fiberlab.agent.internal.model.RouteCodec.each;

import dev.fiberlab.path.internal.core.pce.LegShape;
import dev.fiberlab.proto.internal.RouteProto;
import java.util.List;

/** The wire form of groups, their legs and their streams. */
public final class GroupCodec {
    private GroupCodec() {}

    public static RouteProto.StreamPart encode(StreamPart part) {
        return RouteProto.StreamPart.newBuilder()
                .addAllSources(part.sources())
                .setOffset(part.offset())
                .setUnits(part.units())
                .build();
    }

    public static StreamPart decode(RouteProto.StreamPart part) {
        return new StreamPart(part.getSourcesList(), part.getOffset(), part.getUnits());
    }

    public static RouteProto.GroupOrder encode(GroupOrder group) {
        var wire = RouteProto.GroupOrder.newBuilder()
                .setId(group.id())
                .addAllMembers(group.members())
                .setRate(group.rate())
                .setArchitecture(group.architecture())
                .setLegs(group.legs());
        return (group.hub() == null ? wire : wire.setHub(group.hub())).build();
    }

    public static GroupOrder decode(RouteProto.GroupOrder group) {
        return new GroupOrder(
                group.getId(),
                group.getMembersList(),
                group.getRate(),
                group.getArchitecture(),
                group.hasHub() ? group.getHub() : null,
                group.getLegs());
    }

    public static RouteProto.GroupLeg encode(GroupLeg leg) {
        return encode(leg.shape()).toBuilder()
                .setGroup(encode(leg.group()))
                .addAllStreams(each(leg.streams(), GroupCodec::encode))
                .build();
    }

    public static GroupLeg decode(RouteProto.GroupLeg leg) {
        return new GroupLeg(decode(leg.getGroup()), decodeShape(leg), each(leg.getStreamsList(), GroupCodec::decode));
    }

    /** A leg without its group and its streams. */
    public static RouteProto.GroupLeg encode(LegShape shape) {
        var leg = RouteProto.GroupLeg.newBuilder();
        if (shape instanceof LegShape.Branch branch) {
            leg.setShape(RouteProto.GroupLeg.Shape.BRANCH)
                    .setTree(branch.tree())
                    .addAllLeaves(branch.leaves());
        } else if (shape == LegShape.Chain.OPAQUE) {
            leg.setShape(RouteProto.GroupLeg.Shape.OPAQUE);
        }
        return leg.build();
    }

    public static LegShape decodeShape(RouteProto.GroupLeg leg) {
        require(leg.getLeavesList().stream().allMatch(FieldRanges::isSpeaker), "leaf");
        return switch (leg.getShape()) {
            case BRANCH -> new LegShape.Branch(leg.getTree(), List.copyOf(leg.getLeavesList()));
            case OPAQUE -> LegShape.Chain.OPAQUE;
            case DIRECT, UNRECOGNIZED -> LegShape.Chain.DIRECT;
        };
    }
}
