package dev.fiberlab.agent.internal.host.transport;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fiberlab.agent.internal.protocol.environment.Meters;
import dev.fiberlab.agent.internal.protocol.wire.PacketCodec;
import dev.fiberlab.proto.internal.ChannelProto;
import dev.fiberlab.proto.internal.FloodingProto.LsaHeader;
import io.grpc.CallOptions;
import io.grpc.ClientCall;
import io.grpc.ManagedChannel;
import io.grpc.Metadata;
import io.grpc.MethodDescriptor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GrpcTransportTest extends TransportContract {
    private static final InetSocketAddress ANY_PORT = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);

    private final List<Throwable> failures = Collections.synchronizedList(new ArrayList<>());
    private final NettyLoop loop = new NettyLoop(failures::add);
    private final LabCredentials access = new LabCredentials("secret", null);
    private GrpcTransport dialer;
    private GrpcTransport listener;

    @BeforeEach
    void join() throws IOException, InterruptedException {
        dialer = new GrpcTransport(loop, access, ANY_PORT, List.of(), left);
        listener = new GrpcTransport(loop, access, ANY_PORT, List.of(1, 2), right);
        dialer.dial(1, listener.address());
        dialer.dial(2, listener.address());
        assertThat(List.of(take(right.ready), take(right.ready))).containsExactlyInAnyOrder(1, 2);
    }

    @AfterEach
    void close() {
        dialer.close();
        listener.close();
        loop.close();
        assertThat(failures).isEmpty();
    }

    private static <T> T take(BlockingQueue<T> queue) throws InterruptedException {
        return requireNonNull(queue.poll(30, TimeUnit.SECONDS));
    }

    @Override
    void send(Inbox from, int link, ChannelProto.Packet packet) {
        loop.execute(() -> (from == left ? dialer : listener).send(link, PacketCodec.decode(packet)));
    }

    @Override
    Arrival next(Inbox at) throws InterruptedException {
        return take(at.arrivals);
    }

    @Test
    void aStreamForAnUnknownLinkIsRefusedAndDialedAgain() throws InterruptedException {
        left.ready.clear();
        dialer.dial(9, listener.address());
        assertThat(List.of(take(left.ready), take(left.ready))).containsExactly(9, 9);
        assertThat(right.ready).isEmpty();
    }

    private static ChannelProto.Packet ofSize(int bytes) {
        return ChannelProto.Packet.newBuilder()
                .addRequests(LsaHeader.newBuilder().setLightpath("x".repeat(bytes)))
                .build();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anOversizedPacketIsCountedAndTheLinkComesBack(boolean fromDialer) throws InterruptedException {
        Inbox from = fromDialer ? left : right;
        Inbox to = fromDialer ? right : left;
        send(from, 1, ofSize(GrpcTransport.MAX_PACKET_BYTES));
        assertThat(take(to.drops)).isEqualTo(Meters.Drop.OVERSIZED);
        assertThat(take(right.ready)).isEqualTo(1);
        send(from, 1, numbered(1));
        assertThat(next(to)).isEqualTo(new Arrival(1, numbered(1)));
        assertThat(to.drops).isEmpty();
    }

    /** A neighbor on link 1 that sends any bytes, and reads nothing. */
    private ClientCall<byte[], ChannelProto.Packet> stray(ManagedChannel channel) throws InterruptedException {
        var raw = new MethodDescriptor.Marshaller<byte[]>() {
            @Override
            public InputStream stream(byte[] bytes) {
                return new ByteArrayInputStream(bytes);
            }

            @Override
            public byte[] parse(InputStream bytes) {
                throw new UnsupportedOperationException();
            }
        };
        ClientCall<byte[], ChannelProto.Packet> call = channel.newCall(
                PacketMarshaller.OPEN.toBuilder(raw, PacketMarshaller.OPEN.getResponseMarshaller())
                        .build(),
                CallOptions.DEFAULT);
        var headers = new Metadata();
        headers.put(Metadata.Key.of("fiberlab-link", Metadata.ASCII_STRING_MARSHALLER), "1");
        call.start(new ClientCall.Listener<>() {}, headers);
        assertThat(take(right.ready)).isEqualTo(1);
        return call;
    }

    @Test
    void bytesThatAreNoPacketAreCountedAndTheStreamGoesOn() throws InterruptedException {
        ManagedChannel channel =
                access.present(loop.channel(listener.address())).build();
        ClientCall<byte[], ChannelProto.Packet> call = stray(channel);
        call.sendMessage(new byte[] {10, 99, -1});
        call.sendMessage(numbered(1).toByteArray());
        assertThat(next(right)).isEqualTo(new Arrival(1, numbered(1)));
        assertThat(right.drops).containsExactly(Meters.Drop.MALFORMED);
        channel.shutdownNow();
    }

    @Test
    void packetsDoNotPileUpForANeighborThatReadsNothing() throws InterruptedException {
        ManagedChannel channel =
                access.present(loop.channel(listener.address())).build();
        stray(channel);
        IntStream.range(0, 40).forEach(unused -> send(right, 1, ofSize(GrpcTransport.MAX_BACKLOG_BYTES / 4)));
        send(right, 2, numbered(1));
        assertThat(next(left)).isEqualTo(new Arrival(2, numbered(1)));
        assertThat(right.drops).containsOnly(Meters.Drop.QUEUE_FULL).hasSizeBetween(30, 36);
        channel.shutdownNow();
    }
}
