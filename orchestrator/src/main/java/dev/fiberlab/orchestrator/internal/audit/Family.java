package dev.fiberlab.orchestrator.internal.audit;

import dev.fiberlab.proto.internal.LspKey;

/** All the instances of one connection or one lightpath. */
record Family(int layer, int head, String id) {
    static Family of(LspKey instance) {
        return new Family(instance.getLayerValue(), instance.getHead(), instance.getId());
    }
}
