package dev.fiberlab.agent.internal.protocol.rsvpte;

import dev.fiberlab.agent.internal.model.Layer;
import dev.fiberlab.agent.internal.model.LspKey;
import dev.fiberlab.agent.internal.protocol.environment.Environment;

/** Makes the keys of the label switched paths that one node heads. None is ever repeated, even after a restart. */
final class LspIdAllocator {
    private final int node;
    private long last;

    LspIdAllocator(Environment environment) {
        node = environment.node();
        last = (long) environment.epoch() << Integer.SIZE;
    }

    LspKey next(Layer layer, String id) {
        return new LspKey(layer, id, node, ++last);
    }
}
