package dev.fiberlab.agent.internal.host.process;

import dev.fiberlab.agent.internal.host.management.CommandCodec;
import dev.fiberlab.agent.internal.host.management.ElementCommand;
import dev.fiberlab.agent.internal.host.management.ElementReport;
import dev.fiberlab.agent.internal.host.management.ReportCodec;
import dev.fiberlab.agent.internal.model.MalformedMessageException;
import dev.fiberlab.proto.internal.ElementManagementGrpc;
import dev.fiberlab.proto.internal.ElementProto;
import io.grpc.Status;
import io.grpc.stub.ServerCallStreamObserver;
import io.grpc.stub.StreamObserver;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An element's end of its gRPC stream to the orchestrator. The latest one to attach gets the reports. */
final class ManagementService extends ElementManagementGrpc.ElementManagementImplBase {
    /** Is called on the thread of the server. */
    interface Listener {
        void attached(Consumer<ElementReport> reports);

        void detached();

        void received(ElementCommand.Timed command);
    }

    private final Listener listener;
    private @Nullable StreamObserver<ElementProto.ElementReport> latest;

    ManagementService(Listener listener) {
        this.listener = listener;
    }

    @Override
    public StreamObserver<ElementProto.ElementCommand> attach(StreamObserver<ElementProto.ElementReport> reports) {
        Runnable detach = () -> {
            if (reports.equals(latest)) {
                listener.detached();
            }
        };
        ((ServerCallStreamObserver<ElementProto.ElementReport>) reports).setOnCancelHandler(detach);
        latest = reports;
        listener.attached(report -> reports.onNext(ReportCodec.encode(report)));
        return new StreamObserver<>() {
            @Override
            public void onNext(ElementProto.ElementCommand command) {
                try {
                    listener.received(CommandCodec.decode(command));
                } catch (MalformedMessageException e) {
                    detach.run();
                    reports.onError(Status.INVALID_ARGUMENT
                            .withDescription(e.getMessage())
                            .asException());
                }
            }

            @Override
            public void onError(Throwable cause) {
                detach.run();
            }

            @Override
            public void onCompleted() {
                detach.run();
            }
        };
    }
}
