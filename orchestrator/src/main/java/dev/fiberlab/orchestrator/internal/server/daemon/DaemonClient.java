package dev.fiberlab.orchestrator.internal.server.daemon;

import dev.fiberlab.agent.internal.host.transport.LabCredentials;
import dev.fiberlab.orchestrator.internal.formats.text.BadInputException;
import dev.fiberlab.orchestrator.internal.lab.hosting.LabFolder;
import dev.fiberlab.orchestrator.internal.machine.MachineException;
import dev.fiberlab.orchestrator.internal.server.session.StatusErrors;
import dev.fiberlab.proto.internal.v1.LabServiceGrpc;
import io.grpc.ConnectivityState;
import io.grpc.ManagedChannel;
import io.grpc.StatusRuntimeException;
import io.grpc.netty.NettyChannelBuilder;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.nio.NioIoHandler;
import io.netty.channel.socket.nio.NioSocketChannel;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/** Calls a lab's daemon, and turns what goes wrong into {@link BadInputException} or {@link MachineException}. */
public final class DaemonClient {
    private static final long TIMEOUT_SECONDS = 5;

    private DaemonClient() {}

    public static <T> T call(LabFolder folder, Function<LabServiceGrpc.LabServiceBlockingStub, T> calls) {
        if (!DaemonProcess.isRunning(folder)) {
            throw dead(folder);
        }
        Endpoints endpoints = Endpoints.of(folder)
                .orElseThrow(() ->
                        trouble(folder, "is still starting, or its folder is damaged; wait for 'fiberlab up', or"));
        // Unlike epoll, this needs no native library to be unpacked first.
        EventLoopGroup loop =
                new MultiThreadIoEventLoopGroup(1, new DefaultThreadFactory("client", true), NioIoHandler.newFactory());
        ManagedChannel channel = new LabCredentials(folder.secret(), null)
                .present(NettyChannelBuilder.forAddress(endpoints.apiAddress()))
                .eventLoopGroup(loop)
                .channelType(NioSocketChannel.class)
                .directExecutor()
                .disableRetry()
                .maxInboundMessageSize(Integer.MAX_VALUE)
                .keepAliveTime(2 * TIMEOUT_SECONDS, TimeUnit.SECONDS)
                .keepAliveTimeout(TIMEOUT_SECONDS, TimeUnit.SECONDS)
                .build();
        try {
            if (!connects(channel)) {
                throw silent(folder);
            }
            return calls.apply(LabServiceGrpc.newBlockingStub(channel));
        } catch (StatusRuntimeException e) {
            String description = String.valueOf(e.getStatus().getDescription());
            throw switch (e.getStatus().getCode()) {
                case INVALID_ARGUMENT -> new BadInputException(description);
                case FAILED_PRECONDITION -> broken(folder, description);
                case UNAUTHENTICATED -> trouble(folder, "does not accept the secret in " + folder.secretFile() + ";");
                case INTERNAL -> new IllegalStateException(description, e);
                default -> silent(folder);
            };
        } finally {
            channel.shutdownNow();
            Future<?> unused = loop.shutdownGracefully(0, 0, TimeUnit.SECONDS);
        }
    }

    /** The system accepts a connection even for a frozen process, so this waits for the daemon's greeting. */
    private static boolean connects(ManagedChannel channel) {
        long giveUpNanos = System.nanoTime() + TimeUnit.SECONDS.toNanos(TIMEOUT_SECONDS);
        var changed = new Semaphore(0);
        try {
            for (ConnectivityState state = channel.getState(true);
                    state != ConnectivityState.READY;
                    state = channel.getState(true)) {
                channel.notifyWhenStateChanged(state, changed::release);
                if (state == ConnectivityState.TRANSIENT_FAILURE
                        || !changed.tryAcquire(giveUpNanos - System.nanoTime(), TimeUnit.NANOSECONDS)) {
                    return false;
                }
            }
            return true;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    /** For a daemon that answers, but only to tell of its lab's trouble. */
    public static MachineException broken(LabFolder folder, String cause) {
        return trouble(folder, "is in trouble: " + cause + ";");
    }

    private static MachineException silent(LabFolder folder) {
        return DaemonProcess.isRunning(folder) ? trouble(folder, "does not answer; try again, or") : dead(folder);
    }

    private static MachineException dead(LabFolder folder) {
        Path log = folder.path().resolve(StatusErrors.LOG);
        if (Files.exists(log)) {
            return trouble(folder, "is not up, since its daemon has ended; see " + log + ", and");
        } else if (Files.exists(folder.path())) {
            return trouble(
                    folder,
                    LabDaemon.belongsToRun(folder)
                            ? "belongs to a 'fiberlab run'; if that has ended,"
                            : "has no daemon;");
        }
        return new MachineException("the lab '" + folder.name() + "' was taken down");
    }

    private static MachineException trouble(LabFolder folder, String what) {
        return new MachineException("the lab '" + folder.name() + "' " + what + " remove it with 'fiberlab down --name "
                + folder.name() + "'");
    }
}
