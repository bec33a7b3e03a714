package dev.fiberlab.agent.internal.host.transport;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** Serves {@code /metrics} to Prometheus and {@code /health} to a container's health check, behind the lab's secret. */
public final class MetricsServer implements AutoCloseable {
    private final LabCredentials access;
    private final Supplier<String> metrics;
    private final BooleanSupplier healthy;
    private final HttpServer server;

    /** Both suppliers are called on the server's own thread. */
    public MetricsServer(
            InetSocketAddress address, LabCredentials access, Supplier<String> metrics, BooleanSupplier healthy)
            throws IOException {
        this.access = access;
        this.metrics = metrics;
        this.healthy = healthy;
        server = HttpServer.create(address, 0);
        server.createContext("/", this::handle);
        server.start();
    }

    public InetSocketAddress address() {
        return server.getAddress();
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            String path = exchange.getRequestURI().getPath();
            if (!access.admits(exchange.getRequestHeaders().getFirst("Authorization"))) {
                exchange.getResponseHeaders().set("WWW-Authenticate", "Bearer");
                reply(exchange, HttpURLConnection.HTTP_UNAUTHORIZED, "send the lab's secret as a bearer token\n");
            } else if ("/metrics".equals(path)) {
                reply(exchange, HttpURLConnection.HTTP_OK, metrics.get());
            } else if (!"/health".equals(path)) {
                reply(exchange, HttpURLConnection.HTTP_NOT_FOUND, "try /metrics or /health\n");
            } else if (healthy.getAsBoolean()) {
                reply(exchange, HttpURLConnection.HTTP_OK, "ok\n");
            } else {
                reply(exchange, HttpURLConnection.HTTP_UNAVAILABLE, "not serving\n");
            }
        }
    }

    private static void reply(HttpExchange exchange, int status, String text) throws IOException {
        byte[] body = text.getBytes(StandardCharsets.UTF_8);
        exchange.getResponseHeaders().set("Content-Type", "text/plain; version=0.0.4; charset=utf-8");
        exchange.sendResponseHeaders(status, body.length);
        exchange.getResponseBody().write(body);
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
