package dev.fiberlab.agent.internal.protocol.rsvpte;

import dev.fiberlab.agent.internal.protocol.controlnet.Delivery;
import dev.fiberlab.proto.internal.ChannelProto.Signal;
import dev.fiberlab.proto.internal.RouteProto.LspKey;
import dev.fiberlab.proto.internal.SignalingProto.PathTear;
import dev.fiberlab.proto.internal.SignalingProto.Resync;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;

/**
 * After a restart, the node and those that share paths with it compare them. A message may have died with the old agent,
 * so every setup that was under way through it fails, and a path that only one side has is removed.
 */
final class Resynchronization {
    private final Delivery delivery;
    private final List<SignalingLayer<?>> layers;

    Resynchronization(Delivery delivery, List<SignalingLayer<?>> layers) {
        this.delivery = delivery;
        this.layers = layers;
    }

    void afterRestartOf(int node) {
        layers.forEach(layer -> layer.failSetupsToward(node));
        compareWith(peer -> peer == node);
    }

    void compareWith(IntPredicate peers) {
        Map<Integer, Resync.Builder> byPeer = new TreeMap<>();
        for (SignalingLayer<?> layer : layers) {
            for (PathState state : layer.all()) {
                if (state.next != null && state.hasSentPath() && peers.test(state.next.node())) {
                    byPeer.computeIfAbsent(state.next.node(), unused -> Resync.newBuilder())
                            .addLeaving(state.key);
                }
                if (state.previous != null && peers.test(state.previous.node())) {
                    byPeer.computeIfAbsent(state.previous.node(), unused -> Resync.newBuilder())
                            .addArriving(state.key);
                }
            }
        }
        byPeer.forEach((peer, resync) -> delivery.send(peer, Signal.newBuilder().setResync(resync)));
    }

    void tearUnknown(int sender, List<LspKey> keys) {
        keys.stream()
                .filter(key -> layers.stream().allMatch(layer -> layer.find(key) == null))
                .forEach(key -> delivery.send(
                        sender,
                        Signal.newBuilder().setPathTear(PathTear.newBuilder().setLsp(key))));
    }
}
