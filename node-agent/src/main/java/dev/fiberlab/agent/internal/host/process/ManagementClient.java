package dev.fiberlab.agent.internal.host.process;

import dev.fiberlab.agent.internal.host.management.CommandCodec;
import dev.fiberlab.agent.internal.host.management.ElementCommand;
import dev.fiberlab.agent.internal.host.management.ElementReport;
import dev.fiberlab.agent.internal.host.management.ReportCodec;
import dev.fiberlab.agent.internal.host.transport.LabCredentials;
import dev.fiberlab.agent.internal.host.transport.NettyLoop;
import dev.fiberlab.proto.internal.ElementManagementGrpc;
import dev.fiberlab.proto.internal.ElementProto;
import io.grpc.ManagedChannel;
import io.grpc.Status;
import io.grpc.stub.StreamObserver;
import java.net.InetSocketAddress;
import java.util.function.Consumer;

/** The orchestrator's end of its gRPC stream to one element. */
public final class ManagementClient implements AutoCloseable {
    private final ManagedChannel channel;
    private final StreamObserver<ElementProto.ElementCommand> commands;

    /** Both consumers are called on the loop's thread. A malformed report ends the stream. */
    public ManagementClient(
            NettyLoop loop,
            LabCredentials access,
            InetSocketAddress element,
            Consumer<ElementReport> onReport,
            Consumer<Status> onEnd) {
        channel = access.present(loop.channel(element))
                .maxInboundMessageSize(Integer.MAX_VALUE)
                .build();
        commands = ElementManagementGrpc.newStub(channel).attach(new StreamObserver<>() {
            @Override
            public void onNext(ElementProto.ElementReport report) {
                onReport.accept(ReportCodec.decode(report));
            }

            @Override
            public void onError(Throwable cause) {
                onEnd.accept(Status.fromThrowable(cause));
            }

            @Override
            public void onCompleted() {
                onEnd.accept(Status.UNAVAILABLE);
            }
        });
    }

    /** The time is on the element's clock. */
    public void send(long notBeforeNanos, ElementCommand command) {
        commands.onNext(CommandCodec.encode(new ElementCommand.Timed(notBeforeNanos, command)));
    }

    @Override
    public void close() {
        channel.shutdownNow();
    }
}
