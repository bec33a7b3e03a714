package dev.fiberlab.orchestrator.internal.lab.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fiberlab.orchestrator.internal.formats.output.Json;
import dev.fiberlab.orchestrator.internal.formats.output.Milliseconds;
import dev.fiberlab.orchestrator.internal.formats.output.OutputFolder;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.proto.internal.ManagementProto.Event;
import dev.fiberlab.proto.internal.RouteProto.ErrorSpec;
import dev.fiberlab.proto.internal.RouteProto.Segment;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes {@code events.jsonl} as the events come. Until the first, it leaves the file of an earlier run alone. */
public final class EventLog implements Consumer<Event>, AutoCloseable {
    public static final String FILE = "events.jsonl";
    private static final int VERSION = 1;

    private final OutputFolder folder;
    private final DisplayNames naming;
    private @Nullable Writer out;

    public EventLog(OutputFolder folder, Topology topology) {
        this.folder = folder;
        naming = new DisplayNames(topology);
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
        ObjectNode json = line(event.getAtNanos(), DisplayNames.word(event.getKind()));
        if (!event.getFault().isEmpty()) {
            json.put("fault", event.getFault());
            naming.wholeLink(event).ifPresent(link -> json.put("link", link.id()));
        } else {
            json.put("node", naming.node(event.getNode()));
        }
        if (event.getInstance() != 0) {
            json.put("instance", event.getInstance());
        }
        if (event.hasLink()) {
            json.put("link", naming.link(event.getLink()));
        }
        if (!event.getConnection().isEmpty()) {
            json.put("connection", event.getConnection());
        }
        if (!event.getLightpath().isEmpty()) {
            json.put("lightpath", event.getLightpath());
        }
        if (event.hasDurationNanos()) {
            json.put("duration_ms", Milliseconds.of(event.getDurationNanos()));
        }
        if (event.getKind() == Event.Kind.UP) {
            json.put("rerouted", event.getRerouted()).put("activated", event.getActivated());
        }
        if (event.getRouteCount() > 0) {
            putRoute(json.putArray("route"), event.getRouteList());
        }
        if (event.hasError()) {
            putError(json.putObject("error"), event.getError());
        }
        if (event.hasRefusal()) {
            json.put("cause", event.getRefusal().getCause())
                    .put("reason", event.getRefusal().getReason());
        }
        write(json);
    }

    private void putRoute(ArrayNode json, List<Segment> route) {
        for (Segment segment : route) {
            ArrayNode hops =
                    json.addObject().put("lightpath", segment.getLightpath()).putArray("hops");
            segment.getHopsList()
                    .forEach(hop -> hops.addObject()
                            .put("link", naming.link(hop.getLink()))
                            .put("from", naming.node(hop.getFrom()))
                            .put("to", naming.node(hop.getTo()))
                            .put("fiber", hop.getFiber())
                            .put("wavelength", hop.getWavelength()));
        }
    }

    private void putError(ObjectNode json, ErrorSpec error) {
        json.put("code", DisplayNames.word(error.getCode())).put("node", naming.node(error.getNode()));
        naming.link(error).ifPresent(link -> json.put("link", link));
        if (!error.getLightpath().isEmpty()) {
            json.put("lightpath", error.getLightpath());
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
