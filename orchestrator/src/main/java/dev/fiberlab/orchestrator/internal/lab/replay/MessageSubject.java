package dev.fiberlab.orchestrator.internal.lab.replay;

import dev.fiberlab.agent.internal.model.Layer;
import dev.fiberlab.agent.internal.model.LspKey;

/** What a message is about. Connections and the branches of light-trees share their names, and lightpaths have their own. */
record MessageSubject(boolean lightpath, String id) {
    static MessageSubject of(Layer layer, String id) {
        return new MessageSubject(layer == Layer.LIGHTPATH, id);
    }

    static MessageSubject of(LspKey key) {
        return of(key.layer(), key.id());
    }
}
