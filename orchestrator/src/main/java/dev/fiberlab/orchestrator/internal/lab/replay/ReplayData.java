package dev.fiberlab.orchestrator.internal.lab.replay;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import dev.fiberlab.agent.internal.model.Refusal;
import dev.fiberlab.agent.internal.model.management.ConnectionOrder;
import dev.fiberlab.orchestrator.internal.formats.text.Choices;
import dev.fiberlab.orchestrator.internal.lab.measurement.ConnectionHistory;
import dev.fiberlab.orchestrator.internal.lab.measurement.Cut;
import dev.fiberlab.orchestrator.internal.lab.measurement.Outage;
import dev.fiberlab.orchestrator.internal.lab.measurement.Phase;
import dev.fiberlab.orchestrator.internal.lab.scenario.ConnectionStatus;
import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.RouteSegment;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one lab did, as a page reads it. Times are milliseconds on the lab's clock, and nodes and links are indexes.
 *
 * @param whole false if it only continues the changes that the page has
 * @param shortened whether early changes were replaced by the state that they led to
 * @param cursor where the next changes will begin
 * @param ladders by connection; a lab that is up sends them on request instead
 */
public record ReplayData(
        boolean whole,
        boolean shortened,
        int cursor,
        List<Flow> flows,
        List<RouteChange> changes,
        List<FiberCut> cuts,
        List<AgentChange> agents,
        Map<String, List<Ladder>> ladders) {
    /** A connection, or a leg of a group. The branches of one tree carry the same light. */
    record Flow(
            String id,
            int source,
            int target,
            int rate,
            String protection,
            String group,
            String tree,
            List<Integer> members,
            @Nullable Double setup,
            String reason) {
        static Flow of(ConnectionHistory connection) {
            ConnectionOrder order = connection.order();
            Long setupNanos = connection.setupNanos();
            return new Flow(
                    order.id(),
                    order.source(),
                    order.target(),
                    order.rate(),
                    Choices.name(order.scheme()),
                    order.isLeg() ? order.group().id() : "",
                    order.tree(),
                    order.isLeg() ? order.group().members() : List.of(),
                    setupNanos == null ? null : Ladder.millis(setupNanos),
                    words(connection.refusal()));
        }
    }

    record RouteChange(double at, String flow, String status, List<Leg> route) {
        static RouteChange of(Timeline.Change change) {
            boolean routed = change.status() == ConnectionStatus.UP || change.status() == ConnectionStatus.DOWN;
            return new RouteChange(
                    Ladder.millis(change.atNanos()),
                    change.connection().order().id(),
                    Choices.name(change.status()),
                    routed ? change.route().segments().stream().map(Leg::of).toList() : List.of());
        }
    }

    /** One lightpath of a route. */
    record Leg(
            String id,
            @JsonSerialize(contentUsing = HopWriter.class) List<Hop> hops) {
        static Leg of(RouteSegment segment) {
            return new Leg(segment.name(), segment.hops());
        }
    }

    /** The page knows only the fixed grid. */
    static final class HopWriter extends JsonSerializer<Hop> {
        @Override
        public void serialize(Hop hop, JsonGenerator json, SerializerProvider unused) throws IOException {
            json.writeStartObject();
            json.writeNumberField("link", hop.link());
            json.writeNumberField("from", hop.from());
            json.writeNumberField("to", hop.to());
            json.writeNumberField("fiber", hop.fiber());
            json.writeNumberField("wavelength", hop.wavelength());
            json.writeEndObject();
        }
    }

    /** It has an entry in {@code dark} for each direction of a link. */
    record FiberCut(String name, double at, @Nullable Double repairedAt, List<Dark> dark, List<Victim> victims) {
        static FiberCut of(Cut cut) {
            Long repairedAtNanos = cut.repairedAtNanos();
            return new FiberCut(
                    cut.name(),
                    Ladder.millis(cut.atNanos()),
                    repairedAtNanos == null ? null : Ladder.millis(repairedAtNanos),
                    cut.fibers().stream()
                            .map(set -> new Dark(set.link(), Long.bitCount(set.fibers())))
                            .toList(),
                    cut.outages().stream().map(Victim::of).toList());
        }
    }

    record Dark(int link, int fibers) {}

    /** Only one that came back has a duration, and phases, which are in the order of {@link Phase}. */
    record Victim(
            String flow,
            String outcome,
            boolean switched,
            @Nullable Double duration,
            List<Double> phases,
            String reason) {
        static Victim of(Outage outage) {
            boolean cameBack = outage.cameBack();
            return new Victim(
                    outage.order().id(),
                    outage.outcome().name().toLowerCase(Locale.ROOT),
                    outage.switched(),
                    cameBack ? Ladder.millis(outage.durationNanos()) : null,
                    cameBack
                            ? Stream.of(Phase.values())
                                    .map(phase -> Ladder.millis(outage.nanos(phase)))
                                    .toList()
                            : List.of(),
                    words(outage.refusal()));
        }
    }

    /** A crash or a restart. */
    record AgentChange(double at, int speaker, boolean dead) {}

    private static String words(@Nullable Refusal refusal) {
        return refusal == null ? "" : refusal.reason();
    }
}
