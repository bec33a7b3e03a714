package dev.fiberlab.orchestrator.internal.server.web;

import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Message;
import com.google.protobuf.util.JsonFormat;
import dev.fiberlab.orchestrator.internal.formats.output.Milliseconds;
import dev.fiberlab.orchestrator.internal.formats.page.PageTopology;
import dev.fiberlab.orchestrator.internal.formats.text.BadInputException;
import dev.fiberlab.orchestrator.internal.formats.text.Location;
import dev.fiberlab.orchestrator.internal.formats.text.Numbers;
import dev.fiberlab.orchestrator.internal.lab.audit.StateDocument;
import dev.fiberlab.orchestrator.internal.server.session.Actions;
import dev.fiberlab.orchestrator.internal.server.session.GroupActions;
import dev.fiberlab.orchestrator.internal.server.session.LabSession;
import dev.fiberlab.orchestrator.internal.server.session.LabThread;
import dev.fiberlab.orchestrator.internal.server.session.PendingAnswer;
import dev.fiberlab.proto.internal.v1.ConnectRequest;
import dev.fiberlab.proto.internal.v1.Connection;
import dev.fiberlab.proto.internal.v1.DisconnectRequest;
import dev.fiberlab.proto.internal.v1.FaultRequest;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** What the web page asks of a lab. The answers are made on the lab's thread, and are turned into JSON elsewhere. */
public final class PageCalls {
    private final LabThread thread;
    private final Supplier<LabSession> session;

    public PageCalls(LabThread thread, Supplier<LabSession> session) {
        this.thread = thread;
        this.session = session;
    }

    /** What never changes. */
    CompletableFuture<Map<String, Object>> lab() {
        return submit(lab -> () -> Map.of(
                "name", lab.name,
                "network", PageTopology.of(lab.scenario.topology()),
                "settings", lab.scenario.document().path("settings")));
    }

    /** Empty if there is no such route. */
    Optional<CompletableFuture<?>> call(String route, UnaryOperator<String> parameter, String body) {
        return Optional.ofNullable(
                switch (route) {
                    case "GET /internal/news" -> update(number("events", parameter), number("cursor", parameter));
                    case "GET /internal/state" -> ask(lab -> StateDocument.of(lab.lab.snapshot(), List.of()));
                    case "GET /internal/lag" ->
                        ask(lab -> Milliseconds.of(lab.timerLag().meanNanos()));
                    case "GET /internal/ladders" ->
                        ask(lab -> {
                            String id = lab.orders.id(parameter.apply("id"));
                            // The legs of a blocked group have names, but not all were requested.
                            return lab.tracker().knows(id) ? lab.recording.ladders(id) : List.of();
                        });
                    case "POST /internal/connect" ->
                        act(lab -> new Actions(lab)
                                .connect(
                                        parse(body, ConnectRequest.newBuilder()).build()));
                    case "POST /internal/disconnect" ->
                        act(lab -> {
                            DisconnectRequest request =
                                    parse(body, DisconnectRequest.newBuilder()).build();
                            return lab.tracker().isGroup(request.getId())
                                    ? new GroupActions(lab).disconnect(request)
                                    : new Actions(lab).disconnect(request);
                        });
                    case "POST /internal/cut" ->
                        act(lab -> new Actions(lab)
                                .cut(parse(body, FaultRequest.newBuilder()).build()));
                    case "POST /internal/repair" ->
                        act(lab -> new Actions(lab)
                                .repair(parse(body, FaultRequest.newBuilder()).build()));
                    default -> null;
                });
    }

    private CompletableFuture<?> update(int events, int cursor) {
        var update = new PageLongPoll(session, events, cursor);
        thread.submit(update);
        return update.answer;
    }

    private CompletableFuture<?> ask(Function<LabSession, Object> question) {
        return submit(lab -> lab.whileSound(() -> lab.query(() -> question.apply(lab))));
    }

    /** The page sees the effect in the update, so the answer only names a connection. */
    private CompletableFuture<?> act(Function<LabSession, PendingAnswer<?>> action) {
        return this.<Object>submit(lab -> lab.whileSound(() -> action.apply(lab)::poll))
                .thenApply(outcome -> outcome instanceof Connection connection
                        ? Map.of(
                                "id",
                                connection.getId(),
                                "status",
                                connection.getStatus(),
                                "reason",
                                connection.getReason())
                        : Map.of());
    }

    private <T> CompletableFuture<T> submit(Function<LabSession, PendingAnswer<T>> begin) {
        return thread.call(() -> begin.apply(session.get()));
    }

    private static int number(String name, UnaryOperator<String> parameter) {
        return new Location("news", 0)
                .parse(name, parameter.apply(name), text -> Numbers.integer(text, 0, Integer.MAX_VALUE));
    }

    private static <B extends Message.Builder> B parse(String body, B request) {
        try {
            JsonFormat.parser().merge(body, request);
            return request;
        } catch (InvalidProtocolBufferException e) {
            throw new BadInputException("the request cannot be read: " + e.getMessage());
        }
    }
}
