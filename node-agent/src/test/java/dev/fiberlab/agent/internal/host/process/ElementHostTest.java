package dev.fiberlab.agent.internal.host.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fiberlab.agent.internal.dataplane.Equipment;
import dev.fiberlab.agent.internal.dataplane.Port;
import dev.fiberlab.agent.internal.host.element.ElementConfig;
import dev.fiberlab.agent.internal.host.element.LiveMetrics;
import dev.fiberlab.agent.internal.host.transport.LabCredentials;
import dev.fiberlab.agent.internal.host.transport.MetricsServer;
import dev.fiberlab.agent.internal.host.transport.NettyLoop;
import dev.fiberlab.agent.internal.protocol.environment.Timers;
import dev.fiberlab.agent.internal.protocol.pcep.Computation;
import dev.fiberlab.path.internal.core.model.Conversion;
import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.Lightpath;
import dev.fiberlab.path.internal.core.model.RouteSegment;
import dev.fiberlab.path.internal.core.pricing.Policy;
import dev.fiberlab.path.internal.core.search.Algorithm;
import dev.fiberlab.path.internal.core.search.Engine;
import dev.fiberlab.path.internal.core.search.SearchLimits;
import dev.fiberlab.path.internal.core.search.WavelengthAssignment;
import io.grpc.ManagedChannel;
import io.grpc.StatusRuntimeException;
import io.grpc.health.v1.HealthCheckRequest;
import io.grpc.health.v1.HealthCheckResponse;
import io.grpc.health.v1.HealthGrpc;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ElementHostTest {
    private static final InetSocketAddress ANY_PORT = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
    private static final LabCredentials ACCESS = new LabCredentials("right", null);
    private static final List<Port> PORTS = List.of(new Port(7, 12.5, 2, 40, List.of("düct \"1\""), false, true));
    private static final ElementConfig AGENT = new ElementConfig(
            3,
            "a\"b\\",
            PORTS,
            new Equipment(16, new Conversion(2), 9, PORTS, true),
            new Computation(Engine.cgsp(Policy.SP, 1), true),
            Timers.DEFAULTS,
            4.9,
            1234,
            List.of(new RouteSegment("p1", Lightpath.of(List.of(new Hop(7, 3, 4, 1, 39)), 16))));

    private final NettyLoop loop = new NettyLoop(failure -> {});
    private ElementHost host;

    @BeforeEach
    void start() throws IOException {
        host = new ElementHost(AGENT, 1, ACCESS, ANY_PORT, null);
        host.start(Map.of());
    }

    @AfterEach
    void stop() {
        host.close();
        loop.close();
    }

    private HealthCheckResponse.ServingStatus health(String secret) {
        ManagedChannel channel = new LabCredentials(secret, null)
                .present(loop.channel(host.address()))
                .build();
        try {
            return HealthGrpc.newBlockingStub(channel)
                    .check(HealthCheckRequest.getDefaultInstance())
                    .getStatus();
        } finally {
            channel.shutdownNow();
        }
    }

    @Test
    void aCallWithoutTheSecretIsRefusedAndCounted() {
        assertThatThrownBy(() -> health("wrong"))
                .isInstanceOf(StatusRuntimeException.class)
                .hasMessageContaining("UNAUTHENTICATED");
        assertThat(health("right")).isEqualTo(HealthCheckResponse.ServingStatus.SERVING);
        assertThat(host.scrape()).contains("fiberlab_dropped_total{node=\"a\\\"b\\\\\",reason=\"stranger\"} 1.0");
    }

    @ParameterizedTest
    @CsvSource({
        "right, /metrics, 200",
        "right, /health, 200",
        "right, /, 404",
        "wrong, /metrics, 401",
        "wrong, /health, 401"
    })
    void soIsARequestForMetrics(String secret, String path, int status) throws Exception {
        try (var server = new MetricsServer(ANY_PORT, ACCESS, host::scrape, () -> true)) {
            HttpResponse<String> response = HttpClient.newHttpClient()
                    .send(
                            HttpRequest.newBuilder(URI.create("http://127.0.0.1:"
                                            + server.address().getPort() + path))
                                    .header("Authorization", "Bearer " + secret)
                                    .build(),
                            HttpResponse.BodyHandlers.ofString());
            assertThat(response.statusCode()).isEqualTo(status);
            assertThat(response.body().contains("fiberlab_")).isEqualTo(status == 200 && path.equals("/metrics"));
        }
    }

    @Tag("slow")
    @Test
    void theClassLoadingThatImagesAreBuiltWithRunsToItsEnd() {
        assertThatCode(AgentClassLoading::run).doesNotThrowAnyException();
    }

    @Test
    void aConfigSurvivesItsText() throws IOException {
        var engine =
                new Engine(Algorithm.CGSP, Policy.LR, new SearchLimits(5, false, true), WavelengthAssignment.RANDOM);
        for (ElementConfig element : List.of(
                AGENT,
                new ElementConfig(
                        4, "PCE", PORTS, null, new Computation(engine, false), Timers.DEFAULTS, 0, 0, List.of()))) {
            var config = new ProcessConfig(element, 1, Map.of(7, "b:1"));
            assertThat(ElementConfigCodec.decode(ElementConfigCodec.encode(config), List.of()))
                    .isEqualTo(config);
        }
    }

    @Test
    void mergedMetricsHaveEachHeadingOnceWithAllItsSamples() {
        var other = new LiveMetrics("other");
        other.meters().restored(TimeUnit.MILLISECONDS.toNanos(45));
        List<String> lines = LiveMetrics.merge(List.of(host.scrape(), other.scrape()))
                .lines()
                .toList();

        assertThat(lines)
                .doesNotHaveDuplicates()
                .contains(
                        "fiberlab_restoration_seconds_bucket{node=\"other\",le=\"0.04\"} 0",
                        "fiberlab_restoration_seconds_bucket{node=\"other\",le=\"0.05\"} 1");
        int heading = lines.indexOf("# TYPE fiberlab_lsdb_size gauge");
        assertThat(lines.subList(heading + 1, heading + 3)).allMatch(line -> line.startsWith("fiberlab_lsdb_size{"));
    }
}
