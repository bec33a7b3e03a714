package dev.fiberlab.orchestrator.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.fiberlab.orchestrator.internal.formats.text.Settings;
import dev.fiberlab.orchestrator.internal.lab.hosting.LabFolder;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Speaks HTTP by hand, since Java's client will not send another Host. */
class PageServerTest {
    @RegisterExtension
    final LabHome home = new LabHome();

    private LabFolder lab;
    private URI page;
    private String host;
    private String token;

    private record Reply(int status, String text) {
        JsonNode json() throws IOException {
            assertThat(status).as(text).isEqualTo(200);
            return new ObjectMapper().readTree(text.substring(text.indexOf("\r\n\r\n")));
        }
    }

    @BeforeEach
    void start() throws IOException {
        lab = home.start("default", new Settings());
        page = URI.create(Outcome.of("status --json").json().path("page").asText());
        host = "Host: " + page.getAuthority();
        token = "Authorization: Bearer " + page.getQuery().substring("token=".length());
    }

    private Reply send(String request, String body, String... headers) throws IOException {
        try (var socket = new Socket(InetAddress.getLoopbackAddress(), page.getPort())) {
            socket.getOutputStream()
                    .write((request + " HTTP/1.1\r\n" + String.join("\r\n", headers)
                                    + "\r\nConnection: close\r\nContent-Length: " + body.length() + "\r\n\r\n" + body)
                            .getBytes(UTF_8));
            String text = new String(socket.getInputStream().readAllBytes(), UTF_8);
            return new Reply(Integer.parseInt(text.split(" ", 3)[1]), text);
        }
    }

    @Test
    void onlyTheLabsOwnPageIsHeard() throws IOException {
        String open = "GET /?" + page.getQuery();
        String cut = "{\"fault\": \"ab\"}";

        assertThat(page.getHost()).isEqualTo("127.0.0.1");
        assertThat(page.toString()).doesNotContain(lab.secret());
        assertThat(send(open, "", host).text())
                .startsWith("HTTP/1.1 200")
                .contains("<!doctype html>", "frame-ancestors 'none'")
                .doesNotContain(lab.secret());
        assertThat(send(open, "", "Host: localhost:9000").status()).isEqualTo(200);
        assertThat(send("GET /", "", host, "Authorization: Bearer " + lab.secret())
                        .status())
                .isEqualTo(200);
        assertThat(List.of(
                        send("GET /", "", host),
                        send("GET /?token=wrong", "", host),
                        send("GET /internal/state", "", host),
                        send("POST /internal/cut?" + page.getQuery(), cut, host)))
                .allMatch(reply -> reply.status() == 401);
        assertThat(List.of(
                        send(open, "", "Host: rebound.example:" + page.getPort()),
                        send(open, "", "Host: 127.0.0.1.example"),
                        send(open, "", "Accept: */*"),
                        send("POST /internal/cut", cut, host, token, "Origin: http://other.example"),
                        send("POST /internal/cut", cut, host, token, "Origin: http://127.0.0.1:1"),
                        send("POST /internal/cut", cut, host, token, "Origin: null")))
                .allMatch(reply -> reply.status() == 403);
        assertThat(send("GET /internal/cut", cut, host, token).status()).isEqualTo(404);
        assertThat(Outcome.of("status --json").json().path("faults")).isEmpty();
    }

    @Test
    void theNewsGoOnWhereThePageLeftOffAndBadCallsGetTheirCause() throws IOException {
        send(
                        "POST /internal/connect",
                        "{\"source\": \"A\", \"target\": \"B\"}",
                        host,
                        token,
                        "Origin: http://" + page.getAuthority())
                .json();
        JsonNode first =
                send("GET /internal/news?events=0&cursor=0", "", host, token).json();
        send("POST /internal/cut", "{\"fault\": \"ab\"}", host, token).json();
        JsonNode next = send(
                        "GET /internal/news?events=" + first.get("events") + "&cursor=" + first.at("/scene/cursor"),
                        "",
                        host,
                        token)
                .json();

        assertThat(first.at("/scene/changes").findValuesAsText("status")).containsExactly("pending", "up");
        assertThat(next.at("/scene/whole").asBoolean()).isFalse();
        assertThat(next.at("/scene/changes").findValuesAsText("status")).containsExactly("down", "up");
        assertThat(next.at("/latencies/0/max").asDouble())
                .isEqualTo(Outcome.of("status --json")
                        .json()
                        .at("/latency_ms/restoration/max")
                        .asDouble());
        assertThat(send("GET /internal/ladders?id=c1", "", host, token).json().findValuesAsText("kind"))
                .contains("PCE request", "Path", "Resv");

        assertThat(send("POST /internal/cut", "{\"fault\": \"ab\"}", host, token)
                        .text())
                .startsWith("HTTP/1.1 400")
                .contains("is cut already");
        assertThat(send("POST /internal/cut", "{", host, token).text())
                .startsWith("HTTP/1.1 400")
                .contains("cannot be read");
        assertThat(send("GET /internal/ladders?id=c9", "", host, token).text())
                .startsWith("HTTP/1.1 400")
                .contains("c9");
        assertThat(send("GET /internal/news?events=-1", "", host, token).status())
                .isEqualTo(400);
    }
}
