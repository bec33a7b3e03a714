package dev.fiberlab.orchestrator.internal.server.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.fiberlab.orchestrator.internal.formats.page.HtmlPage;
import dev.fiberlab.orchestrator.internal.formats.text.BadInputException;
import dev.fiberlab.orchestrator.internal.server.session.StatusErrors;
import io.netty.handler.codec.http.QueryStringDecoder;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.UnaryOperator;

/** Serves a lab's web page at {@code /}, and under {@code /internal/} the calls that the page makes. */
public final class PageServer implements AutoCloseable {
    private static final int MAX_BODY_BYTES = 64 * 1024;
    private static final String TEXT = "text/plain";

    private final PageAuthorization guard;
    private final PageCalls calls;
    private final HttpServer server;
    private final ExecutorService workers = Executors.newCachedThreadPool(
            new ThreadFactoryBuilder().setDaemon(true).setNameFormat("page-%d").build());

    public PageServer(InetSocketAddress address, PageAuthorization guard, PageCalls calls) throws IOException {
        this.guard = guard;
        this.calls = calls;
        server = HttpServer.create(address, 0);
        server.setExecutor(workers);
        server.createContext("/", this::handle);
        server.start();
    }

    public int port() {
        return server.getAddress().getPort();
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            try {
                route(exchange);
            } catch (CompletionException e) {
                fail(exchange, e.getCause() instanceof RuntimeException cause ? cause : e);
            } catch (RuntimeException e) {
                fail(exchange, e);
            }
        }
    }

    private void route(HttpExchange exchange) throws IOException {
        if (!PageAuthorization.isOwnOrigin(exchange.getRequestHeaders())) {
            refuse(
                    exchange,
                    HttpURLConnection.HTTP_FORBIDDEN,
                    "only the lab's own page, at 127.0.0.1 or localhost, may call here");
            return;
        }
        String route =
                exchange.getRequestMethod() + " " + exchange.getRequestURI().getPath();
        Map<String, List<String>> query = new QueryStringDecoder(exchange.getRequestURI()).parameters();
        UnaryOperator<String> parameter =
                name -> query.getOrDefault(name, List.of("")).get(0);
        boolean isPage = route.equals("GET /");
        if (!guard.admits(exchange.getRequestHeaders().getFirst("Authorization"))
                && !(isPage && guard.admits("Bearer " + parameter.apply("token")))) {
            exchange.getResponseHeaders().set("WWW-Authenticate", "Bearer");
            refuse(
                    exchange,
                    HttpURLConnection.HTTP_UNAUTHORIZED,
                    "open the whole address that 'fiberlab status' prints, with its token");
        } else if (isPage) {
            reply(
                    exchange,
                    HttpURLConnection.HTTP_OK,
                    "text/html",
                    HtmlPage.html("live", calls.lab().join()).getBytes(UTF_8));
        } else {
            Optional<CompletableFuture<?>> answer = calls.call(route, parameter, body(exchange));
            if (answer.isPresent()) {
                reply(
                        exchange,
                        HttpURLConnection.HTTP_OK,
                        "application/json",
                        HtmlPage.json(answer.get().join()));
            } else {
                refuse(exchange, HttpURLConnection.HTTP_NOT_FOUND, "there is no such route; the page is at /");
            }
        }
    }

    private static String body(HttpExchange exchange) throws IOException {
        byte[] body = exchange.getRequestBody().readNBytes(MAX_BODY_BYTES + 1);
        if (body.length > MAX_BODY_BYTES) {
            throw new BadInputException("a request may have at most " + MAX_BODY_BYTES + " bytes");
        }
        return new String(body, UTF_8);
    }

    private static void fail(HttpExchange exchange, RuntimeException cause) throws IOException {
        int status = switch (StatusErrors.toStatus(cause).getStatus().getCode()) {
            case INVALID_ARGUMENT -> HttpURLConnection.HTTP_BAD_REQUEST;
            case FAILED_PRECONDITION -> HttpURLConnection.HTTP_CONFLICT;
            default -> HttpURLConnection.HTTP_INTERNAL_ERROR;
        };
        refuse(exchange, status, StatusErrors.describe(cause));
    }

    private static void refuse(HttpExchange exchange, int status, String reason) throws IOException {
        reply(exchange, status, TEXT, (reason + "\n").getBytes(UTF_8));
    }

    private static void reply(HttpExchange exchange, int status, String type, byte[] body) throws IOException {
        Headers headers = exchange.getResponseHeaders();
        headers.set("Content-Type", type + "; charset=utf-8");
        headers.set("Cache-Control", "no-store");
        headers.set("X-Content-Type-Options", "nosniff");
        headers.set("Content-Security-Policy", "frame-ancestors 'none'");
        // With no-referrer, some browsers send the page's own calls with an Origin of null.
        headers.set("Referrer-Policy", "same-origin");
        if (exchange.getRequestMethod().equals("HEAD")) {
            exchange.sendResponseHeaders(status, -1);
        } else {
            exchange.sendResponseHeaders(status, body.length);
            exchange.getResponseBody().write(body);
        }
    }

    @Override
    public void close() {
        server.stop(0);
        workers.shutdownNow();
    }
}
