package dev.fiberlab.agent.internal.protocol.rsvpte;

import dev.fiberlab.agent.internal.model.LspKey;
import dev.fiberlab.agent.internal.protocol.controlnet.Delivery;
import dev.fiberlab.agent.internal.protocol.environment.Environment;
import dev.fiberlab.agent.internal.protocol.rsvpte.RsvpMessage.Refresh;
import dev.fiberlab.agent.internal.protocol.rsvpte.RsvpMessage.RefreshNack;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Keeps the soft state of the next nodes alive, and lets this node's own expire (RFC 2961 s5). */
final class SummaryRefresh {
    private static final int MAX_KEYS_PER_REFRESH = 1000;

    private final Environment environment;
    private final Delivery delivery;
    private final List<SignalingLayer<?>> layers;

    SummaryRefresh(Environment environment, Delivery delivery, List<SignalingLayer<?>> layers) {
        this.environment = environment;
        this.delivery = delivery;
        this.layers = layers;
    }

    void start() {
        environment.every(environment.timers().stateRefreshNanos(), this::refresh);
    }

    /** RFC 2961 s5.3. */
    private void refresh() {
        Map<Integer, List<LspKey>> byNextNode = new TreeMap<>();
        for (SignalingLayer<?> layer : layers) {
            layer.expire();
            for (PathState state : layer.all()) {
                if (state.next != null && state.hasSentPath() && delivery.reaches(state.next.node())) {
                    byNextNode
                            .computeIfAbsent(state.next.node(), unused -> new ArrayList<>())
                            .add(state.key);
                }
            }
        }
        byNextNode.forEach((node, keys) -> {
            for (int first = 0; first < keys.size(); first += MAX_KEYS_PER_REFRESH) {
                delivery.send(
                        node, new Refresh(keys.subList(first, Math.min(keys.size(), first + MAX_KEYS_PER_REFRESH))));
            }
        });
    }

    /** RFC 2961 s5.4: the paths that are unknown here are named in return. */
    void receive(int sender, List<LspKey> lsps) {
        List<LspKey> unknown = new ArrayList<>();
        for (LspKey lsp : lsps) {
            if (layers.stream().noneMatch(layer -> layer.refresh(lsp))) {
                unknown.add(lsp);
            }
        }
        if (!unknown.isEmpty()) {
            delivery.send(sender, new RefreshNack(unknown));
        }
    }
}
