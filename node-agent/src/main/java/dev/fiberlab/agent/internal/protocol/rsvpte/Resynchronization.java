package dev.fiberlab.agent.internal.protocol.rsvpte;

import dev.fiberlab.agent.internal.model.LspKey;
import dev.fiberlab.agent.internal.protocol.controlnet.Delivery;
import dev.fiberlab.agent.internal.protocol.rsvpte.RsvpMessage.PathTear;
import dev.fiberlab.agent.internal.protocol.rsvpte.RsvpMessage.Resync;
import java.util.ArrayList;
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
        Map<Integer, Resync> byPeer = new TreeMap<>();
        for (SignalingLayer<?> layer : layers) {
            for (PathState state : layer.all()) {
                if (state.next != null && state.hasSentPath() && peers.test(state.next.node())) {
                    byPeer.computeIfAbsent(state.next.node(), unused -> empty())
                            .leaving()
                            .add(state.key);
                }
                if (state.previous != null && peers.test(state.previous.node())) {
                    byPeer.computeIfAbsent(state.previous.node(), unused -> empty())
                            .arriving()
                            .add(state.key);
                }
            }
        }
        byPeer.forEach(delivery::send);
    }

    private static Resync empty() {
        return new Resync(new ArrayList<>(), new ArrayList<>());
    }

    void tearUnknown(int sender, List<LspKey> keys) {
        keys.stream()
                .filter(key -> layers.stream().allMatch(layer -> layer.find(key) == null))
                .forEach(key -> delivery.send(sender, new PathTear(key)));
    }
}
