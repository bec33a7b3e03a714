package dev.fiberlab.orchestrator.internal.server.grpc;

import dev.fiberlab.orchestrator.internal.server.session.Job;
import dev.fiberlab.orchestrator.internal.server.session.LabSession;
import dev.fiberlab.orchestrator.internal.server.session.StatusErrors;
import dev.fiberlab.proto.internal.v1.LabEvent;
import dev.fiberlab.proto.internal.v1.StreamEventsRequest;
import io.grpc.stub.ServerCallStreamObserver;
import java.util.function.Supplier;

/** Sends a lab's events to one caller, no faster than it reads them. */
final class EventStream implements Job {
    private final Supplier<LabSession> sessions;
    private final StreamEventsRequest request;
    private final ServerCallStreamObserver<LabEvent> reply;
    private int next = -1;
    private int end;

    EventStream(Supplier<LabSession> sessions, StreamEventsRequest request, ServerCallStreamObserver<LabEvent> reply) {
        this.sessions = sessions;
        this.request = request;
        this.reply = reply;
    }

    @Override
    public boolean advance() {
        LabSession session = sessions.get();
        // A caller that prints would take a core from the recovery.
        if (session.isTimingRecovery()) {
            return false;
        }
        if (next < 0) {
            session.catchUpIfSound();
            end = session.events.size();
            next = request.hasLast() ? (int) Math.max(0, end - Integer.toUnsignedLong(request.getLast())) : 0;
        }
        if (request.getFollow()) {
            end = session.events.size();
        }
        while (next < end && reply.isReady()) {
            reply.onNext(session.messages.event(session.events.get(next++)));
        }
        if (next == end && request.getFollow()) {
            session.requireSound();
        } else if (next == end) {
            reply.onCompleted();
            return true;
        }
        return reply.isCancelled();
    }

    @Override
    public void fail(RuntimeException cause) {
        reply.onError(StatusErrors.toStatus(cause));
    }

    @Override
    public boolean isUrgent() {
        return next < end && !request.getFollow();
    }
}
