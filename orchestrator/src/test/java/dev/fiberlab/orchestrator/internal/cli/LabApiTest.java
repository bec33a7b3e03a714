package dev.fiberlab.orchestrator.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fiberlab.agent.internal.host.transport.LabCredentials;
import dev.fiberlab.orchestrator.internal.formats.text.Settings;
import dev.fiberlab.orchestrator.internal.lab.hosting.LabFolder;
import dev.fiberlab.orchestrator.internal.lab.scenario.LabSettingsReader;
import dev.fiberlab.orchestrator.internal.server.daemon.Endpoints;
import dev.fiberlab.proto.internal.v1.ConnectRequest;
import dev.fiberlab.proto.internal.v1.Connection;
import dev.fiberlab.proto.internal.v1.FaultRequest;
import dev.fiberlab.proto.internal.v1.GetStatusRequest;
import dev.fiberlab.proto.internal.v1.LabEvent;
import dev.fiberlab.proto.internal.v1.LabServiceGrpc;
import dev.fiberlab.proto.internal.v1.ListConnectionsRequest;
import dev.fiberlab.proto.internal.v1.StreamEventsRequest;
import io.grpc.ManagedChannel;
import io.grpc.health.v1.HealthCheckRequest;
import io.grpc.health.v1.HealthCheckResponse.ServingStatus;
import io.grpc.health.v1.HealthGrpc;
import io.grpc.netty.NettyChannelBuilder;
import io.grpc.reflection.v1.ServerReflectionGrpc;
import io.grpc.reflection.v1.ServerReflectionRequest;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;

@Timeout(60)
class LabApiTest {
    @RegisterExtension
    final LabHome home = new LabHome();

    private final List<ManagedChannel> channels = new ArrayList<>();

    private ManagedChannel channel(LabFolder lab, String secret) {
        String address = Endpoints.of(lab).orElseThrow().api();
        channels.add(new LabCredentials(secret, null)
                .present(NettyChannelBuilder.forTarget(address))
                .build());
        return channels.get(channels.size() - 1);
    }

    @AfterEach
    void closeChannels() {
        channels.forEach(ManagedChannel::shutdownNow);
    }

    private static int metricsStatus(LabFolder lab, String secret) throws IOException {
        var address = URI.create("http://" + Endpoints.of(lab).orElseThrow().metrics() + "/metrics");
        var request = (HttpURLConnection) address.toURL().openConnection(Proxy.NO_PROXY);
        request.setRequestProperty("Authorization", "Bearer " + secret);
        return request.getResponseCode();
    }

    @Test
    void everyServiceIsThereAndAsksForTheSecret() throws Exception {
        LabFolder lab = home.start("one", new Settings());
        ManagedChannel owner = channel(lab, lab.secret());
        var check = HealthCheckRequest.newBuilder()
                .setService(LabServiceGrpc.SERVICE_NAME)
                .build();
        var list = ServerReflectionRequest.newBuilder().setListServices("").build();
        assertThat(HealthGrpc.newBlockingStub(owner).check(check).getStatus()).isEqualTo(ServingStatus.SERVING);
        var reflection = ServerReflectionGrpc.newBlockingV2Stub(owner).serverReflectionInfo();
        reflection.write(list);
        assertThat(reflection.read().toString()).contains("fiberlab.v1.LabService");
        assertThat(metricsStatus(lab, lab.secret())).isEqualTo(HttpURLConnection.HTTP_OK);

        ManagedChannel stranger = channel(lab, "wrong");
        assertThatThrownBy(() -> HealthGrpc.newBlockingStub(stranger).check(check))
                .hasMessageStartingWith("UNAUTHENTICATED");
        assertThatThrownBy(() -> LabServiceGrpc.newBlockingStub(stranger)
                        .cut(FaultRequest.newBuilder().setFault("ab").build()))
                .hasMessageStartingWith("UNAUTHENTICATED");
        assertThat(metricsStatus(lab, "wrong")).isEqualTo(HttpURLConnection.HTTP_UNAUTHORIZED);
        assertThat(LabServiceGrpc.newBlockingStub(owner)
                        .getStatus(GetStatusRequest.getDefaultInstance())
                        .getFaultsList())
                .isEmpty();
    }

    @Test
    void aCallerThatWaitsKeepsNobodyElseWaiting() throws IOException {
        var settings = new Settings();
        settings.addOption(
                LabSettingsReader.ALL.stream()
                        .filter(setting -> setting.key().equals("switch_time"))
                        .findFirst()
                        .orElseThrow(),
                "1h");
        LabFolder lab = home.start("slow", settings);
        ManagedChannel channel = channel(lab, lab.secret());
        var api = LabServiceGrpc.newBlockingStub(channel);
        Iterator<LabEvent> events = api.streamEvents(
                StreamEventsRequest.newBuilder().setFollow(true).build());

        Future<Connection> waiting = LabServiceGrpc.newFutureStub(channel)
                .connect(ConnectRequest.newBuilder()
                        .setSource("A")
                        .setTarget("B")
                        .build());
        assertThat(Stream.generate(events::next).map(LabEvent::getEvent).anyMatch("computed"::equals))
                .isTrue();
        assertThat(api.cut(FaultRequest.newBuilder().setFault("de").build()).getFault())
                .isEqualTo("de");
        assertThat(api.listConnections(ListConnectionsRequest.getDefaultInstance())
                        .getConnections(0)
                        .getStatus())
                .isEqualTo("pending");
        assertThat(waiting).isNotDone();
    }
}
