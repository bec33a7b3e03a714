package dev.fiberlab.orchestrator.internal.lab.audit;

import dev.fiberlab.proto.internal.RouteProto.LspKey;

/** All the instances of one connection or one lightpath. */
record TunnelKey(int layer, int head, String id) {
    static TunnelKey of(LspKey instance) {
        return new TunnelKey(instance.getLayerValue(), instance.getHead(), instance.getId());
    }
}
