package dev.fiberlab.agent.internal.protocol.environment;

import dev.fiberlab.proto.internal.RouteProto.Layer;
import dev.fiberlab.proto.internal.RouteProto.LspKey;

/** Makes the keys of the label switched paths that one node heads. None is ever repeated, even after a restart. */
public final class LspIdAllocator {
    private final int node;
    private long last;

    public LspIdAllocator(Environment environment) {
        node = environment.node();
        last = (long) environment.epoch() << Integer.SIZE;
    }

    public LspKey next(Layer layer, String id) {
        return LspKey.newBuilder()
                .setLayer(layer)
                .setId(id)
                .setHead(node)
                .setInstance(++last)
                .build();
    }
}
