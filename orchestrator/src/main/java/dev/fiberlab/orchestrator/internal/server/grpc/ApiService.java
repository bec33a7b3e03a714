package dev.fiberlab.orchestrator.internal.server.grpc;

import dev.fiberlab.orchestrator.internal.server.session.Actions;
import dev.fiberlab.orchestrator.internal.server.session.AuditActions;
import dev.fiberlab.orchestrator.internal.server.session.ControlActions;
import dev.fiberlab.orchestrator.internal.server.session.GroupActions;
import dev.fiberlab.orchestrator.internal.server.session.Inspection;
import dev.fiberlab.orchestrator.internal.server.session.LabSession;
import dev.fiberlab.orchestrator.internal.server.session.LabThread;
import dev.fiberlab.orchestrator.internal.server.session.PendingAnswer;
import dev.fiberlab.orchestrator.internal.server.session.Queries;
import dev.fiberlab.orchestrator.internal.server.session.SingleAnswerJob;
import dev.fiberlab.orchestrator.internal.server.session.StatusErrors;
import dev.fiberlab.proto.internal.v1.AgentRequest;
import dev.fiberlab.proto.internal.v1.AuditRequest;
import dev.fiberlab.proto.internal.v1.AuditResult;
import dev.fiberlab.proto.internal.v1.ConnectGroupRequest;
import dev.fiberlab.proto.internal.v1.ConnectRequest;
import dev.fiberlab.proto.internal.v1.Connection;
import dev.fiberlab.proto.internal.v1.ConnectionList;
import dev.fiberlab.proto.internal.v1.ConnectionTrace;
import dev.fiberlab.proto.internal.v1.ControlResult;
import dev.fiberlab.proto.internal.v1.Database;
import dev.fiberlab.proto.internal.v1.DisconnectRequest;
import dev.fiberlab.proto.internal.v1.FaultRequest;
import dev.fiberlab.proto.internal.v1.FaultResult;
import dev.fiberlab.proto.internal.v1.FlapRequest;
import dev.fiberlab.proto.internal.v1.GetDatabaseRequest;
import dev.fiberlab.proto.internal.v1.GetStatusRequest;
import dev.fiberlab.proto.internal.v1.GroupInfo;
import dev.fiberlab.proto.internal.v1.GroupList;
import dev.fiberlab.proto.internal.v1.HealRequest;
import dev.fiberlab.proto.internal.v1.ImpairRequest;
import dev.fiberlab.proto.internal.v1.LabEvent;
import dev.fiberlab.proto.internal.v1.LabServiceGrpc;
import dev.fiberlab.proto.internal.v1.LabStatus;
import dev.fiberlab.proto.internal.v1.LightpathList;
import dev.fiberlab.proto.internal.v1.LinkList;
import dev.fiberlab.proto.internal.v1.ListConnectionsRequest;
import dev.fiberlab.proto.internal.v1.ListGroupsRequest;
import dev.fiberlab.proto.internal.v1.ListLightpathsRequest;
import dev.fiberlab.proto.internal.v1.ListLinksRequest;
import dev.fiberlab.proto.internal.v1.PartitionRequest;
import dev.fiberlab.proto.internal.v1.SaveReportRequest;
import dev.fiberlab.proto.internal.v1.StreamEventsRequest;
import dev.fiberlab.proto.internal.v1.TraceConnectionRequest;
import io.grpc.stub.ServerCallStreamObserver;
import io.grpc.stub.StreamObserver;
import java.util.function.Function;
import java.util.function.Supplier;

/** The public API. Each call becomes a job for the lab's thread. */
public final class ApiService extends LabServiceGrpc.LabServiceImplBase {
    private final LabThread thread;
    private final Supplier<LabSession> sessions;

    /** The supplier is called only on the lab's thread. */
    public ApiService(LabThread thread, Supplier<LabSession> sessions) {
        this.thread = thread;
        this.sessions = sessions;
    }

    @Override
    public void getStatus(GetStatusRequest request, StreamObserver<LabStatus> reply) {
        serve(reply, session -> () -> {
            if (session.isTimingRecovery()) {
                return null;
            }
            session.catchUpIfSound();
            return new Queries(session).status();
        });
    }

    @Override
    public void connect(ConnectRequest request, StreamObserver<Connection> reply) {
        serveIfSound(reply, session -> new Actions(session).connect(request));
    }

    @Override
    public void disconnect(DisconnectRequest request, StreamObserver<Connection> reply) {
        serveIfSound(reply, session -> new Actions(session).disconnect(request));
    }

    @Override
    public void connectGroup(ConnectGroupRequest request, StreamObserver<GroupInfo> reply) {
        serveIfSound(reply, session -> new GroupActions(session).connect(request));
    }

    @Override
    public void disconnectGroup(DisconnectRequest request, StreamObserver<GroupInfo> reply) {
        serveIfSound(reply, session -> new GroupActions(session).disconnect(request));
    }

    @Override
    public void listGroups(ListGroupsRequest request, StreamObserver<GroupList> reply) {
        serveIfSound(reply, session -> session.query(new Queries(session)::groups));
    }

    @Override
    public void cut(FaultRequest request, StreamObserver<FaultResult> reply) {
        serveIfSound(reply, session -> new Actions(session).cut(request));
    }

    @Override
    public void repair(FaultRequest request, StreamObserver<FaultResult> reply) {
        serveIfSound(reply, session -> new Actions(session).repair(request));
    }

    @Override
    public void flap(FlapRequest request, StreamObserver<FaultResult> reply) {
        serveIfSound(reply, session -> new Actions(session).flap(request));
    }

    @Override
    public void crash(AgentRequest request, StreamObserver<ControlResult> reply) {
        serveIfSound(reply, session -> new ControlActions(session).crash(request));
    }

    @Override
    public void restart(AgentRequest request, StreamObserver<ControlResult> reply) {
        serveIfSound(reply, session -> new ControlActions(session).restart(request));
    }

    @Override
    public void impair(ImpairRequest request, StreamObserver<ControlResult> reply) {
        serveIfSound(reply, session -> new ControlActions(session).impair(request));
    }

    @Override
    public void heal(HealRequest request, StreamObserver<ControlResult> reply) {
        serveIfSound(reply, session -> new ControlActions(session).heal(request));
    }

    @Override
    public void partition(PartitionRequest request, StreamObserver<ControlResult> reply) {
        serveIfSound(reply, session -> new ControlActions(session).partition(request));
    }

    @Override
    public void rejoin(PartitionRequest request, StreamObserver<ControlResult> reply) {
        serveIfSound(reply, session -> new ControlActions(session).rejoin(request));
    }

    @Override
    public void listConnections(ListConnectionsRequest request, StreamObserver<ConnectionList> reply) {
        serveIfSound(reply, session -> session.query(new Queries(session)::connections));
    }

    @Override
    public void listLightpaths(ListLightpathsRequest request, StreamObserver<LightpathList> reply) {
        inspect(reply, Inspection::lightpaths);
    }

    @Override
    public void listLinks(ListLinksRequest request, StreamObserver<LinkList> reply) {
        inspect(reply, Inspection::links);
    }

    @Override
    public void getDatabase(GetDatabaseRequest request, StreamObserver<Database> reply) {
        inspect(reply, inspection -> inspection.database(request.getNode()));
    }

    @Override
    public void traceConnection(TraceConnectionRequest request, StreamObserver<ConnectionTrace> reply) {
        inspect(reply, inspection -> inspection.trace(request.getId()));
    }

    @Override
    public void streamEvents(StreamEventsRequest request, StreamObserver<LabEvent> reply) {
        thread.submit(new EventStream(sessions, request, cancelable(reply)));
    }

    @Override
    public void audit(AuditRequest request, StreamObserver<AuditResult> reply) {
        serveIfSound(reply, session -> new AuditActions(session).audit());
    }

    @Override
    public void saveReport(SaveReportRequest request, StreamObserver<AuditResult> reply) {
        serve(reply, session -> new AuditActions(session).saveReport(request));
    }

    private <T> void inspect(StreamObserver<T> reply, Function<Inspection, T> answer) {
        serveIfSound(reply, session -> session.query(() -> answer.apply(new Inspection(session))));
    }

    private <T> void serveIfSound(StreamObserver<T> reply, Function<LabSession, PendingAnswer<T>> begin) {
        serve(reply, session -> session.whileSound(() -> begin.apply(session)));
    }

    private <T> void serve(StreamObserver<T> reply, Function<LabSession, PendingAnswer<T>> begin) {
        ServerCallStreamObserver<T> call = cancelable(reply);
        thread.submit(new SingleAnswerJob<>(
                () -> begin.apply(sessions.get()),
                answer -> {
                    call.onNext(answer);
                    call.onCompleted();
                },
                cause -> call.onError(StatusErrors.toStatus(cause))));
    }

    /** With a handler set, an answer to a caller that has left is dropped instead of throwing. */
    private static <T> ServerCallStreamObserver<T> cancelable(StreamObserver<T> reply) {
        var call = (ServerCallStreamObserver<T>) reply;
        call.setOnCancelHandler(() -> {});
        return call;
    }
}
