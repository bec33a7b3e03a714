package dev.fiberlab.orchestrator.internal.replay;

import dev.fiberlab.proto.internal.Layer;
import dev.fiberlab.proto.internal.LspKey;

/** What a message is about. Connections and the branches of light-trees share their names, and lightpaths have their own. */
record Subject(boolean lightpath, String id) {
    static Subject of(Layer layer, String id) {
        return new Subject(layer == Layer.LIGHTPATH, id);
    }

    static Subject of(LspKey key) {
        return of(key.getLayer(), key.getId());
    }
}
