package dev.fiberlab.agent.internal.protocol.rsvpte;

import dev.fiberlab.agent.internal.model.ErrorSpec;
import dev.fiberlab.agent.internal.model.LspKey;
import dev.fiberlab.agent.internal.protocol.controlnet.Delivery;
import dev.fiberlab.agent.internal.protocol.environment.Environment;
import dev.fiberlab.agent.internal.protocol.environment.HoldOffTimer;
import dev.fiberlab.agent.internal.protocol.rsvpte.RsvpMessage.Notify;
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
        ErrorSpec failure = error.isCut() ? error.withLightpath("") : error;
        batches.computeIfAbsent(new Batch(lsp.head(), failure), unused -> new ArrayList<>())
                .add(lsp);
        flush.request();
    }

    private void flush() {
        batches.forEach((batch, lsps) -> delivery.send(batch.head(), new Notify(batch.error(), lsps)));
        batches.clear();
    }
}
