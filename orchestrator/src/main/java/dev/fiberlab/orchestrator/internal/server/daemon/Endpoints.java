package dev.fiberlab.orchestrator.internal.server.daemon;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.fiberlab.orchestrator.internal.lab.hosting.LabFolder;
import dev.fiberlab.orchestrator.internal.server.web.PageAuthorization;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Optional;

/** Where a lab's daemon listens, as HOST:PORT. The file appears in the lab's folder once the lab is ready. */
public record Endpoints(String api, String metrics, String page, long pid) {
    private static final String FILE = "keeper.json";

    public static Optional<Endpoints> of(LabFolder folder) {
        return folder.readJson(FILE)
                .map(json -> new Endpoints(
                        json.path("api").asText(),
                        json.path("metrics").asText(),
                        json.path("page").asText(),
                        json.path("pid").asLong()))
                .filter(endpoints -> endpoints.api.matches(".+:\\d{1,5}"));
    }

    void writeTo(LabFolder folder) {
        folder.writeJson(
                FILE,
                JsonNodeFactory.instance
                        .objectNode()
                        .put("api", api)
                        .put("metrics", metrics)
                        .put("page", page)
                        .put("pid", pid));
    }

    /** With the token that opens it. A daemon of an earlier release has no page. */
    public Optional<String> pageAddress(LabFolder folder) {
        return page.isEmpty()
                ? Optional.empty()
                : Optional.of("http://" + page + "/?token=" + PageAuthorization.token(folder.secret()));
    }

    /** Whatever the file says, the secret is sent only to loopback. */
    InetSocketAddress apiAddress() {
        return new InetSocketAddress(
                InetAddress.getLoopbackAddress(), Integer.parseInt(api.substring(api.lastIndexOf(':') + 1)));
    }
}
