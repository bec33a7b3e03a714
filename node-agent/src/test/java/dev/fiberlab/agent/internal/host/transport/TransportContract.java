package dev.fiberlab.agent.internal.host.transport;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fiberlab.agent.internal.protocol.controlnet.Packet;
import dev.fiberlab.agent.internal.protocol.environment.Meters;
import dev.fiberlab.agent.internal.protocol.wire.PacketCodec;
import dev.fiberlab.proto.internal.ChannelProto;
import dev.fiberlab.proto.internal.ChannelProto.Hello;
import dev.fiberlab.proto.internal.FloodingProto.LsaHeader;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What every transport promises, between two speakers that are joined by links 1 and 2. Packets are compared in their wire form. */
abstract class TransportContract {
    record Arrival(int link, ChannelProto.Packet packet) {}

    static final class Inbox implements Receiver {
        final BlockingQueue<Arrival> arrivals = new LinkedBlockingQueue<>();
        final BlockingQueue<Integer> ready = new LinkedBlockingQueue<>();
        final BlockingQueue<Meters.Drop> drops = new LinkedBlockingQueue<>();

        @Override
        public void dropped(Meters.Drop reason) {
            drops.add(reason);
        }

        @Override
        public void receive(int link, Packet packet) {
            arrivals.add(new Arrival(link, PacketCodec.encode(packet)));
        }

        @Override
        public void transportReady(int link) {
            ready.add(link);
        }
    }

    final Inbox left = new Inbox();
    final Inbox right = new Inbox();

    abstract void send(Inbox from, int link, ChannelProto.Packet packet);

    abstract Arrival next(Inbox at) throws InterruptedException;

    static ChannelProto.Packet numbered(int number) {
        return ChannelProto.Packet.newBuilder()
                .setHello(Hello.newBuilder().setEpoch(number))
                .build();
    }

    @Test
    void carriesPacketsBothWaysOnTheirOwnLinks() throws InterruptedException {
        send(left, 1, numbered(1));
        send(right, 2, numbered(2));
        assertThat(next(right)).isEqualTo(new Arrival(1, numbered(1)));
        assertThat(next(left)).isEqualTo(new Arrival(2, numbered(2)));
    }

    @Test
    void keepsTheOrderOfALink() throws InterruptedException {
        IntStream.range(0, 500).forEach(number -> send(left, 2, numbered(number)));
        for (int number = 0; number < 500; number++) {
            assertThat(next(right).packet()).isEqualTo(numbered(number));
        }
    }

    @Test
    void deliversALargePacket() throws InterruptedException {
        ChannelProto.Packet large = ChannelProto.Packet.newBuilder()
                .addRequests(LsaHeader.newBuilder().setLightpath("x".repeat(5 << 20)))
                .build();
        send(right, 1, large);
        ChannelProto.Packet arrived = next(left).packet();
        assertThat(arrived.equals(large)).isTrue();
    }
}
