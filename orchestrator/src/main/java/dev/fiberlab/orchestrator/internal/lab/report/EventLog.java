package dev.fiberlab.orchestrator.internal.lab.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fiberlab.agent.internal.model.ErrorSpec;
import dev.fiberlab.agent.internal.model.management.Event;
import dev.fiberlab.orchestrator.internal.formats.output.HopJson;
import dev.fiberlab.orchestrator.internal.formats.output.Json;
import dev.fiberlab.orchestrator.internal.formats.output.Milliseconds;
import dev.fiberlab.orchestrator.internal.formats.output.OutputFolder;
import dev.fiberlab.path.internal.core.model.Route;
import dev.fiberlab.path.internal.core.model.RouteSegment;
import dev.fiberlab.path.internal.core.model.Topology;
import java.io.IOException;
import java.io.Writer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes {@code events.jsonl} as the events come. Until the first, it leaves the file of an earlier run alone. */
public final class EventLog implements Consumer<Event>, AutoCloseable {
    public static final String FILE = "events.jsonl";
    private static final int VERSION = 1;

    private final OutputFolder folder;
    private final DisplayNames names;
    private @Nullable Writer out;

    public EventLog(OutputFolder folder, Topology topology) {
        this.folder = folder;
        names = new DisplayNames(topology);
    }

    /** Makes the file, even if there is no event. */
    public void begin() {
        try {
            writer();
        } catch (IOException e) {
            throw folder.failure(FILE, e);
        }
    }

    private Writer writer() throws IOException {
        if (out == null) {
            out = folder.open(FILE);
            out.write(Json.line(line(0, "start").put("version", VERSION)));
        }
        return out;
    }

    private static ObjectNode line(long atNanos, String kind) {
        return JsonNodeFactory.instance
                .objectNode()
                .put("at_ms", Milliseconds.of(atNanos))
                .put("event", kind);
    }

    @Override
    public void accept(Event event) {
        ObjectNode json = line(event.atNanos(), DisplayNames.word(event.kind()));
        if (!event.fault().isEmpty()) {
            json.put("fault", event.fault());
            names.wholeLink(event).ifPresent(link -> json.put("link", link.id()));
        } else {
            json.put("node", names.node(event.node()));
        }
        if (event.instance() != 0) {
            json.put("instance", event.instance());
        }
        if (event.hasLink()) {
            json.put("link", names.link(event.link()));
        }
        if (!event.connection().isEmpty()) {
            json.put("connection", event.connection());
        }
        if (!event.lightpath().isEmpty()) {
            json.put("lightpath", event.lightpath());
        }
        if (event.duration().isPresent()) {
            json.put("duration_ms", Milliseconds.of(event.durationNanos()));
        }
        if (event.kind() == Event.Kind.UP) {
            json.put("rerouted", event.rerouted()).put("activated", event.activated());
        }
        if (!event.route().isEmpty()) {
            putRoute(json.putArray("route"), event.route());
        }
        if (event.error() != null) {
            putError(json.putObject("error"), event.error());
        }
        if (event.refusal() != null) {
            json.put("cause", event.refusal().cause())
                    .put("reason", event.refusal().reason());
        }
        write(json);
    }

    private void putRoute(ArrayNode json, Route route) {
        for (RouteSegment segment : route.segments()) {
            ArrayNode hops = json.addObject().put("lightpath", segment.name()).putArray("hops");
            HopJson.addAll(hops, segment.hops(), names::link, names::node);
        }
    }

    private void putError(ObjectNode json, ErrorSpec error) {
        json.put("code", DisplayNames.word(error.code())).put("node", names.node(error.node()));
        names.link(error).ifPresent(link -> json.put("link", link));
        if (!error.lightpath().isEmpty()) {
            json.put("lightpath", error.lightpath());
        }
    }

    private void write(ObjectNode json) {
        try {
            writer().write(Json.line(json));
        } catch (IOException e) {
            throw folder.failure(FILE, e);
        }
    }

    @Override
    public void close() {
        try {
            if (out != null) {
                out.close();
            }
        } catch (IOException e) {
            throw folder.failure(FILE, e);
        }
    }
}
