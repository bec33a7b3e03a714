package dev.fiberlab.agent.internal.protocol.validation;

import dev.fiberlab.proto.internal.RouteProto.Layer;
import dev.fiberlab.proto.internal.RouteProto.LspKey;
import dev.fiberlab.proto.internal.RouteProto.Segment;
import java.util.List;
import java.util.stream.IntStream;

/** Reads the ends and the identity of a route's segments. */
public final class Segments {
    private Segments() {}

    public static int head(Segment segment) {
        return segment.getHops(0).getFrom();
    }

    public static int tail(Segment segment) {
        return segment.getHops(segment.getHopsCount() - 1).getTo();
    }

    /** Only a recorded segment knows its instance. */
    public static LspKey lightpath(Segment recorded) {
        return LspKey.newBuilder()
                .setLayer(Layer.LIGHTPATH)
                .setId(recorded.getLightpath())
                .setHead(head(recorded))
                .setInstance(recorded.getInstance())
                .build();
    }

    public static boolean haveSameNames(List<Segment> one, List<Segment> other) {
        return one.size() == other.size()
                && IntStream.range(0, one.size())
                        .allMatch(i ->
                                one.get(i).getLightpath().equals(other.get(i).getLightpath()));
    }
}
