package dev.fiberlab.agent.internal.protocol.rsvpte;

import dev.fiberlab.agent.internal.protocol.controlnet.Delivery;
import dev.fiberlab.agent.internal.protocol.environment.Environment;
import dev.fiberlab.agent.internal.protocol.environment.HoldOffTimer;
import dev.fiberlab.proto.internal.ChannelProto.Signal;
import dev.fiberlab.proto.internal.RouteProto.ErrorSpec;
import dev.fiberlab.proto.internal.RouteProto.LspKey;
import dev.fiberlab.proto.internal.SignalingProto.Notify;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Sends each head end one Notify for all of its paths that one failure hit (RFC 3473 s4.3.2). */
final class Notifier {
    private record Batch(int head, ErrorSpec error) {}

    private final Delivery delivery;
    private final Map<Batch, List<LspKey>> batches = new LinkedHashMap<>();
    private final HoldOffTimer flush;

    Notifier(Environment environment, Delivery delivery) {
        this.delivery = delivery;
        flush = new HoldOffTimer(environment.scheduler(), 0, this::flush);
    }

    void tell(LspKey lsp, ErrorSpec error) {
        // The lightpaths of one dead link are one failure.
        ErrorSpec failure = error.getCode() == ErrorSpec.Code.LINK_DOWN || error.getCode() == ErrorSpec.Code.FIBER_DOWN
                ? error.toBuilder().clearLightpath().build()
                : error;
        batches.computeIfAbsent(new Batch(lsp.getHead(), failure), unused -> new ArrayList<>())
                .add(lsp);
        flush.request();
    }

    private void flush() {
        batches.forEach((batch, lsps) -> delivery.send(
                batch.head(),
                Signal.newBuilder()
                        .setNotification(
                                Notify.newBuilder().setError(batch.error()).addAllLsps(lsps))));
        batches.clear();
    }
}
