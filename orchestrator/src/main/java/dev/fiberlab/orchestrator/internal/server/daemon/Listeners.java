package dev.fiberlab.orchestrator.internal.server.daemon;

import com.google.common.net.InetAddresses;
import dev.fiberlab.agent.internal.host.transport.LabCredentials;
import dev.fiberlab.agent.internal.host.transport.MetricsServer;
import dev.fiberlab.orchestrator.internal.machine.MachineException;
import dev.fiberlab.orchestrator.internal.server.grpc.ApiService;
import dev.fiberlab.orchestrator.internal.server.web.PageAuthorization;
import dev.fiberlab.orchestrator.internal.server.web.PageCalls;
import dev.fiberlab.orchestrator.internal.server.web.PageServer;
import dev.fiberlab.proto.internal.v1.LabServiceGrpc;
import io.grpc.Server;
import io.grpc.health.v1.HealthCheckResponse.ServingStatus;
import io.grpc.netty.NettyServerBuilder;
import io.grpc.protobuf.services.HealthStatusManager;
import io.grpc.protobuf.services.ProtoReflectionServiceV1;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** A daemon's three servers. Each is on loopback, and asks for the lab's secret. */
final class Listeners implements AutoCloseable {
    private final HealthStatusManager health = new HealthStatusManager();
    private final Server api;
    private final MetricsServer metrics;
    private final PageServer page;
    private volatile boolean serving;

    // Some clients still know only the alpha version of reflection.
    @SuppressWarnings("deprecation")
    Listeners(String secret, LabDaemon.Options options, ApiService service, Supplier<String> meters, PageCalls calls) {
        var access = new LabCredentials(secret, null);
        int apiPort = options.apiPort();
        int metricsPort = options.metricsPort();
        announce();
        try {
            api = access.guard(NettyServerBuilder.forAddress(loopback(apiPort)), () -> {})
                    .directExecutor()
                    .permitKeepAliveTime(1, TimeUnit.SECONDS)
                    .addService(service)
                    .addService(health.getHealthService())
                    .addService(ProtoReflectionServiceV1.newInstance())
                    .addService(io.grpc.protobuf.services.ProtoReflectionService.newInstance())
                    .build()
                    .start();
        } catch (IOException e) {
            throw refused("--port", apiPort, e);
        }
        try {
            metrics = new MetricsServer(loopback(metricsPort), access, meters, () -> serving);
        } catch (IOException e) {
            api.shutdownNow();
            throw refused("--metrics-port", metricsPort, e);
        }
        try {
            page = new PageServer(loopback(options.pagePort()), new PageAuthorization(secret), calls);
        } catch (IOException e) {
            api.shutdownNow();
            metrics.close();
            throw refused("--page-port", options.pagePort(), e);
        }
    }

    private static InetSocketAddress loopback(int port) {
        return new InetSocketAddress(InetAddress.getLoopbackAddress(), port);
    }

    private static MachineException refused(String option, int port, IOException e) {
        return new MachineException(
                "cannot listen on port " + port + " ("
                        + Objects.requireNonNullElse(e.getCause(), e).getMessage()
                        + "); stop what uses it, choose another " + option
                        + ", or leave that option out for any free port",
                e);
    }

    Endpoints endpoints() {
        String host = InetAddresses.toUriString(InetAddress.getLoopbackAddress()) + ":";
        return new Endpoints(
                host + api.getPort(),
                host + metrics.address().getPort(),
                host + page.port(),
                ProcessHandle.current().pid());
    }

    void setServing(boolean now) {
        if (serving != now) {
            serving = now;
            announce();
        }
    }

    private void announce() {
        for (String service : List.of(HealthStatusManager.SERVICE_NAME_ALL_SERVICES, LabServiceGrpc.SERVICE_NAME)) {
            health.setStatus(service, serving ? ServingStatus.SERVING : ServingStatus.NOT_SERVING);
        }
    }

    @Override
    public void close() {
        api.shutdownNow();
        metrics.close();
        page.close();
    }
}
