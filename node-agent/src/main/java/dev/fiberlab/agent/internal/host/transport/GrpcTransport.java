package dev.fiberlab.agent.internal.host.transport;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.agent.internal.protocol.controlnet.Packet;
import dev.fiberlab.agent.internal.protocol.controlnet.Transport;
import dev.fiberlab.agent.internal.protocol.environment.Meters;
import dev.fiberlab.agent.internal.protocol.wire.PacketCodec;
import dev.fiberlab.proto.internal.ChannelProto;
import dev.fiberlab.proto.internal.ControlChannelGrpc;
import io.grpc.BindableService;
import io.grpc.CallOptions;
import io.grpc.ClientInterceptors;
import io.grpc.Context;
import io.grpc.Contexts;
import io.grpc.ManagedChannel;
import io.grpc.Metadata;
import io.grpc.Server;
import io.grpc.ServerCall;
import io.grpc.ServerCallHandler;
import io.grpc.ServerInterceptor;
import io.grpc.ServerInterceptors;
import io.grpc.ServerServiceDefinition;
import io.grpc.ServerStreamTracer;
import io.grpc.Status;
import io.grpc.netty.NettyServerBuilder;
import io.grpc.stub.CallStreamObserver;
import io.grpc.stub.ClientCallStreamObserver;
import io.grpc.stub.ClientCalls;
import io.grpc.stub.ClientResponseObserver;
import io.grpc.stub.MetadataUtils;
import io.grpc.stub.ServerCallStreamObserver;
import io.grpc.stub.ServerCalls;
import io.grpc.stub.StreamObserver;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One speaker's gRPC server, and one long-lived stream for each of its links. One end of a link dials and the other
 * accepts. A packet for a link that has no stream is lost, and the end that dialed keeps dialing.
 */
public final class GrpcTransport implements Transport, AutoCloseable {
    private static final Metadata.Key<String> LINK_HEADER =
            Metadata.Key.of("fiberlab-link", Metadata.ASCII_STRING_MARSHALLER);
    private static final Context.Key<String> LINK = Context.key("link");

    /** Room for a description of 300,000 advertisements. A larger packet ends its stream, which is then dialed again. */
    static final int MAX_PACKET_BYTES = 8 << 20;

    /** While this much waits for a neighbor that does not read, further packets are dropped. The protocols send again. */
    static final int MAX_BACKLOG_BYTES = 2 << 20;

    private static final long FIRST_REDIAL_NANOS = TimeUnit.MILLISECONDS.toNanos(100);
    private static final long LAST_REDIAL_NANOS = TimeUnit.SECONDS.toNanos(1);

    private final NettyLoop loop;
    private final LabCredentials access;
    private final Receiver receiver;
    private final Map<String, Integer> acceptedLinks = new HashMap<>();
    private final Map<Integer, CallStreamObserver<ChannelProto.Packet>> streams = new HashMap<>();
    private final Map<Integer, Dialer> dialers = new ConcurrentHashMap<>();
    private final Server server;
    private volatile boolean closed;

    /** Starts to listen. Streams are accepted only for the given links. The other services run on the loop too. */
    public GrpcTransport(
            NettyLoop loop,
            LabCredentials access,
            InetSocketAddress address,
            Collection<Integer> accepts,
            Receiver receiver,
            BindableService... others)
            throws IOException {
        this.loop = loop;
        this.access = access;
        this.receiver = receiver;
        accepts.forEach(link -> acceptedLinks.put(link.toString(), link));
        NettyServerBuilder builder = access.guard(loop.server(address), () -> receiver.dropped(Meters.Drop.STRANGER))
                .maxInboundMessageSize(MAX_PACKET_BYTES)
                .addStreamTracerFactory(new SizeWatch())
                .addService(ServerInterceptors.intercept(
                        ServerServiceDefinition.builder(ControlChannelGrpc.SERVICE_NAME)
                                .addMethod(PacketMarshaller.OPEN, ServerCalls.asyncBidiStreamingCall(this::accept))
                                .build(),
                        new LinkCheck()));
        Stream.of(others).forEach(builder::addService);
        server = builder.build().start();
    }

    /** A packet as the far end would get it, for a warm-up to run the codecs without a socket. */
    public static Packet asReceived(Packet packet) {
        return PacketCodec.decode(PacketCodec.encode(packet));
    }

    public InetSocketAddress address() {
        return (InetSocketAddress) server.getListenSockets().get(0);
    }

    /** Replaces any earlier address for the link. An unresolved one is looked up anew for each try. */
    public void dial(int link, InetSocketAddress neighbor) {
        var dialer = new Dialer(link, neighbor);
        Dialer earlier = dialers.put(link, dialer);
        if (earlier != null) {
            earlier.hangUp();
        }
        loop.execute(dialer::open);
    }

    public boolean hasStream(int link) {
        return streams.containsKey(link);
    }

    @Override
    public void send(int link, Packet packet) {
        CallStreamObserver<ChannelProto.Packet> stream = streams.get(link);
        if (stream == null) {
            return;
        }
        // An alarm stands for a signal in the light, and nothing would send it again.
        if (stream.isReady() || packet.hasAlarms()) {
            stream.onNext(PacketCodec.encode(packet));
        } else {
            receiver.dropped(Meters.Drop.QUEUE_FULL);
        }
    }

    @Override
    public void close() {
        closed = true;
        dialers.values().forEach(Dialer::hangUp);
        server.shutdownNow();
    }

    /** Each try has a new channel, since an old one would back off for minutes and trust its last look-up. */
    private final class Dialer {
        private final int link;
        private final InetSocketAddress neighbor;
        private long pauseNanos = FIRST_REDIAL_NANOS;
        private volatile @Nullable ManagedChannel channel;

        Dialer(int link, InetSocketAddress neighbor) {
            this.link = link;
            this.neighbor = neighbor;
        }

        void open() {
            if (closed || !equals(dialers.get(link))) {
                return;
            }
            ManagedChannel opened = access.present(loop.channel(neighbor))
                    .maxInboundMessageSize(MAX_PACKET_BYTES)
                    .build();
            channel = opened;
            var headers = new Metadata();
            headers.put(LINK_HEADER, Integer.toString(link));
            ClientCalls.asyncBidiStreamingCall(
                    ClientInterceptors.intercept(opened, MetadataUtils.newAttachHeadersInterceptor(headers))
                            .newCall(
                                    PacketMarshaller.OPEN, CallOptions.DEFAULT.withOnReadyThreshold(MAX_BACKLOG_BYTES)),
                    new Inbound(link, this::ended));
        }

        private void ended() {
            hangUp();
            loop.after(pauseNanos, this::open);
            pauseNanos = Math.min(2 * pauseNanos, LAST_REDIAL_NANOS);
        }

        void hangUp() {
            ManagedChannel open = channel;
            if (open != null) {
                open.shutdownNow();
            }
        }
    }

    private final class Inbound implements ClientResponseObserver<ChannelProto.Packet, ChannelProto.Packet> {
        private final int link;
        private final Runnable onEnd;
        private @Nullable StreamObserver<ChannelProto.Packet> outbound;

        Inbound(int link, Runnable onEnd) {
            this.link = link;
            this.onEnd = onEnd;
        }

        @Override
        public void beforeStart(ClientCallStreamObserver<ChannelProto.Packet> stream) {
            stream.setOnReadyHandler(() -> loop.execute(() -> adopt(stream)));
        }

        void adopt(CallStreamObserver<ChannelProto.Packet> stream) {
            if (outbound == null) {
                outbound = stream;
                streams.put(link, stream);
                receiver.transportReady(link);
            }
        }

        @Override
        public void onNext(ChannelProto.Packet packet) {
            if (packet.equals(PacketMarshaller.UNREADABLE)) {
                receiver.dropped(Meters.Drop.MALFORMED);
            } else {
                loop.execute(() -> receiver.receive(link, PacketCodec.decode(packet)));
            }
        }

        @Override
        public void onError(Throwable cause) {
            countIfOversized(Status.fromThrowable(cause));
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

    private StreamObserver<ChannelProto.Packet> accept(StreamObserver<ChannelProto.Packet> replies) {
        var inbound = new Inbound(requireNonNull(acceptedLinks.get(LINK.get())), () -> {});
        var outbound = (ServerCallStreamObserver<ChannelProto.Packet>) replies;
        outbound.setOnReadyThreshold(MAX_BACKLOG_BYTES);
        // With a handler set, sending on a canceled stream loses the packet instead of throwing.
        outbound.setOnCancelHandler(inbound::onCompleted);
        loop.execute(() -> inbound.adopt(outbound));
        return inbound;
    }

    private void countIfOversized(Status status) {
        if (status.getCode() == Status.Code.RESOURCE_EXHAUSTED) {
            receiver.dropped(Meters.Drop.OVERSIZED);
        }
    }

    /** A server's listener hears only that its call was canceled, and not why. */
    private final class SizeWatch extends ServerStreamTracer.Factory {
        @Override
        public ServerStreamTracer newServerStreamTracer(String method, Metadata headers) {
            return new ServerStreamTracer() {
                @Override
                public void streamClosed(Status status) {
                    countIfOversized(status);
                }
            };
        }
    }

    private final class LinkCheck implements ServerInterceptor {
        @Override
        public <Q, R> ServerCall.Listener<Q> interceptCall(
                ServerCall<Q, R> call, Metadata headers, ServerCallHandler<Q, R> next) {
            String link = headers.get(LINK_HEADER);
            if (!acceptedLinks.containsKey(link)) {
                receiver.dropped(Meters.Drop.STRANGER);
                call.close(Status.NOT_FOUND.withDescription("no such link here"), new Metadata());
                return new ServerCall.Listener<>() {};
            }
            return Contexts.interceptCall(Context.current().withValue(LINK, link), call, headers, next);
        }
    }
}
