package dev.fiberlab.orchestrator.internal.cli.lab;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fiberlab.orchestrator.internal.cli.terminal.LatencyTable;
import dev.fiberlab.orchestrator.internal.cli.terminal.Phrases;
import dev.fiberlab.orchestrator.internal.lab.hosting.LabFolder;
import dev.fiberlab.orchestrator.internal.server.daemon.DaemonClient;
import dev.fiberlab.orchestrator.internal.server.daemon.Endpoints;
import dev.fiberlab.proto.internal.v1.ConnectionCounts;
import dev.fiberlab.proto.internal.v1.GetStatusRequest;
import dev.fiberlab.proto.internal.v1.LabStatus;
import dev.fiberlab.proto.internal.v1.Latencies;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** How a lab stands and where its parts are, as {@code up} and {@code status} give it. */
record LabOverview(LabStatus status, Map<Place, String> places) {
    enum Place {
        PAGE("Page"),
        API("API"),
        METRICS("Metrics"),
        SECRET_FILE("Secret"),
        COMPOSE_FILE("Compose"),
        DASHBOARD("Dashboard");

        private final String label;

        Place(String label) {
            this.label = label;
        }
    }

    static LabOverview of(LabFolder folder) {
        LabStatus status = DaemonClient.call(folder, lab -> lab.getStatus(GetStatusRequest.getDefaultInstance()));
        Map<Place, String> places = new EnumMap<>(Place.class);
        Endpoints.of(folder).ifPresent(endpoints -> {
            endpoints.pageAddress(folder).ifPresent(address -> places.put(Place.PAGE, address));
            places.put(Place.API, endpoints.api());
            places.put(Place.METRICS, "http://" + endpoints.metrics() + "/metrics");
        });
        places.put(Place.SECRET_FILE, folder.secretFile().toString());
        Optional.of(folder.path().resolve("compose.yaml"))
                .filter(Files::exists)
                .ifPresent(file -> places.put(Place.COMPOSE_FILE, file.toString()));
        folder.readJson("monitoring.json")
                .filter(json -> json.has("url"))
                .ifPresent(json -> places.put(Place.DASHBOARD, json.path("url").asText()));
        return new LabOverview(status, places);
    }

    ObjectNode json() {
        ObjectNode json = ApiJson.document(status);
        places.forEach((place, where) -> json.put(place.name().toLowerCase(Locale.ROOT), where));
        return json;
    }

    void printPlaces(PrintWriter out) {
        places.forEach((place, where) -> out.println(Phrases.line(place.label, where)));
    }

    String uptime() {
        return Phrases.clock((long) (status.getAtMs() / 1000));
    }

    String connections() {
        return counts(status.getConnections(), "connection")
                + (status.getGroups().getRequested() == 0 ? "" : "; " + counts(status.getGroups(), "group"));
    }

    private static String counts(ConnectionCounts counts, String noun) {
        return Phrases.count(counts.getUp(), noun) + " up, " + counts.getDown() + " down, " + counts.getBlocked()
                + " blocked, " + counts.getReleased() + " released";
    }

    void print(PrintWriter out) {
        out.println(
                Phrases.line("Lab", status.getName() + ", " + status.getRuntime() + " runtime, up for " + uptime()));
        out.println(Phrases.line(
                "Network",
                status.getTopology() + ": " + Phrases.count(status.getNodesCount(), "node") + ", "
                        + Phrases.count(status.getLinks(), "link")));
        printPlaces(out);
        out.println();
        out.println(Phrases.line("Traffic", connections()));
        out.println(Phrases.line(
                "Cut now", status.getFaultsCount() == 0 ? "nothing" : String.join(", ", status.getFaultsList())));
        LabPhrases.controlFaults(status.getDeadList(), status.getImpairmentsList(), out);
        out.println(Phrases.line("So far", LabPhrases.recovery(status.getRecovery())));
        Latencies latencies = status.getLatencyMs();
        if (latencies.getComputation().getCount() > 0) {
            var table = new LatencyTable();
            table.row("path computation", latencies.getComputation());
            table.row("setup", latencies.getSetup());
            table.row("teardown", latencies.getTeardown());
            table.row("restoration", latencies.getRestoration());
            table.row("group setup", latencies.getGroupSetup());
            table.row("group restoration", latencies.getGroupRestoration());
            out.println();
            table.print(out);
            LabPhrases.clockError(status.getClockErrorMs(), out);
        }
    }
}
