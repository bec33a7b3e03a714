package dev.fiberlab.agent.internal.transport;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.agent.internal.environment.Transport;
import dev.fiberlab.proto.internal.ControlChannelGrpc;
import dev.fiberlab.proto.internal.Packet;
import io.grpc.Context;
import io.grpc.Contexts;
import io.grpc.ManagedChannel;
import io.grpc.Metadata;
import io.grpc.Server;
import io.grpc.ServerCall;
import io.grpc.ServerCallHandler;
import io.grpc.ServerInterceptor;
import io.grpc.ServerInterceptors;
import io.grpc.Status;
import io.grpc.netty.NettyChannelBuilder;
import io.grpc.netty.NettyServerBuilder;
import io.grpc.stub.MetadataUtils;
import io.grpc.stub.ServerCallStreamObserver;
import io.grpc.stub.StreamObserver;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * One speaker's gRPC server, and one long-lived stream for each of its links. One end of a link dials and the other
 * accepts. A packet for a link that has no stream is lost, and the end that dialed keeps dialing.
 */
public final class GrpcTransport implements Transport, AutoCloseable {
    private static final Metadata.Key<String> LINK_HEADER =
            Metadata.Key.of("fiberlab-link", Metadata.ASCII_STRING_MARSHALLER);
    private static final Context.Key<String> LINK = Context.key("link");
    private static final int MAX_PACKET_BYTES = 64 << 20;
    private static final long REDIAL_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

    private final NettyLoop loop;
    private final Receiver receiver;
    private final Map<String, Integer> acceptedLinks = new HashMap<>();
    private final Map<Integer, StreamObserver<Packet>> streams = new HashMap<>();
    private final List<ManagedChannel> channels = new ArrayList<>();
    private final Server server;
    private volatile boolean closed;

    /** Starts to listen. Streams are accepted only for the given links. */
    public GrpcTransport(NettyLoop loop, InetSocketAddress address, Collection<Integer> accepts, Receiver receiver)
            throws IOException {
        this.loop = loop;
        this.receiver = receiver;
        accepts.forEach(link -> acceptedLinks.put(link.toString(), link));
        server = NettyServerBuilder.forAddress(address)
                .bossEventLoopGroup(loop.group())
                .workerEventLoopGroup(loop.group())
                .channelType(loop.serverSocketType())
                .directExecutor()
                .maxInboundMessageSize(MAX_PACKET_BYTES)
                .flowControlWindow(NettyServerBuilder.DEFAULT_FLOW_CONTROL_WINDOW)
                .addService(ServerInterceptors.intercept(new Service(), new LinkCheck()))
                .build()
                .start();
    }

    public InetSocketAddress address() {
        return (InetSocketAddress) server.getListenSockets().get(0);
    }

    /** Call from the thread that will close this transport. */
    public void dial(int link, InetSocketAddress neighbor) {
        // A fixed window saves the pings with which gRPC would probe the bandwidth.
        ManagedChannel channel = NettyChannelBuilder.forAddress(neighbor)
                .eventLoopGroup(loop.group())
                .channelType(loop.socketType())
                .usePlaintext()
                .directExecutor()
                .disableRetry()
                .maxInboundMessageSize(MAX_PACKET_BYTES)
                .flowControlWindow(NettyChannelBuilder.DEFAULT_FLOW_CONTROL_WINDOW)
                .build();
        channels.add(channel);
        loop.execute(() -> open(link, channel));
    }

    private void open(int link, ManagedChannel channel) {
        if (closed) {
            return;
        }
        var headers = new Metadata();
        headers.put(LINK_HEADER, Integer.toString(link));
        var inbound = new Inbound(link, () -> loop.after(REDIAL_NANOS, () -> open(link, channel)));
        inbound.adopt(ControlChannelGrpc.newStub(channel)
                .withWaitForReady()
                .withInterceptors(MetadataUtils.newAttachHeadersInterceptor(headers))
                .open(inbound));
    }

    @Override
    public void send(int link, Packet packet) {
        StreamObserver<Packet> stream = streams.get(link);
        if (stream != null) {
            stream.onNext(packet);
        }
    }

    @Override
    public void close() {
        closed = true;
        channels.forEach(ManagedChannel::shutdownNow);
        server.shutdownNow();
    }

    private final class Inbound implements StreamObserver<Packet> {
        private final int link;
        private final Runnable onEnd;
        private @Nullable StreamObserver<Packet> outbound;

        Inbound(int link, Runnable onEnd) {
            this.link = link;
            this.onEnd = onEnd;
        }

        void adopt(StreamObserver<Packet> stream) {
            outbound = stream;
            streams.put(link, stream);
            receiver.transportReady(link);
        }

        @Override
        public void onNext(Packet packet) {
            loop.execute(() -> receiver.receive(link, packet));
        }

        @Override
        public void onError(Throwable cause) {
            onCompleted();
        }

        @Override
        public void onCompleted() {
            loop.execute(() -> {
                streams.remove(link, outbound);
                onEnd.run();
            });
        }
    }

    private final class Service extends ControlChannelGrpc.ControlChannelImplBase {
        @Override
        public StreamObserver<Packet> open(StreamObserver<Packet> outbound) {
            var inbound = new Inbound(requireNonNull(acceptedLinks.get(LINK.get())), () -> {});
            // With a handler set, sending on a canceled stream loses the packet instead of throwing.
            ((ServerCallStreamObserver<Packet>) outbound).setOnCancelHandler(inbound::onCompleted);
            loop.execute(() -> inbound.adopt(outbound));
            return inbound;
        }
    }

    private final class LinkCheck implements ServerInterceptor {
        @Override
        public <Q, R> ServerCall.Listener<Q> interceptCall(
                ServerCall<Q, R> call, Metadata headers, ServerCallHandler<Q, R> next) {
            String link = headers.get(LINK_HEADER);
            if (!acceptedLinks.containsKey(link)) {
                call.close(Status.NOT_FOUND.withDescription("no such link here"), new Metadata());
                return new ServerCall.Listener<>() {};
            }
            return Contexts.interceptCall(Context.current().withValue(LINK, link), call, headers, next);
        }
    }
}
