package dev.fiberlab.agent.internal.host.element;

import dev.fiberlab.agent.internal.host.transport.GrpcTransport;
import dev.fiberlab.agent.internal.host.transport.LabCredentials;
import dev.fiberlab.agent.internal.host.transport.NettyLoop;
import dev.fiberlab.agent.internal.host.transport.Receiver;
import dev.fiberlab.agent.internal.protocol.controlnet.Packet;
import dev.fiberlab.agent.internal.protocol.controlnet.Transport;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Warms gRPC and the event loop's timers up: two ends on loopback send packets back and forth, one at a time. */
final class TransportWarmUp implements Receiver {
    private static final long DELAY_NANOS = TimeUnit.MICROSECONDS.toNanos(20);
    private static final long TIMEOUT_SECONDS = 120;
    private static final int LINK = 0;

    private final CompletableFuture<Void> over = new CompletableFuture<>();
    private final NettyLoop loop = new NettyLoop(over::completeExceptionally);
    private final List<Transport> ends = new ArrayList<>();
    private final List<Packet> packets;
    private int endsReady;
    private int sent;

    private TransportWarmUp(List<Packet> packets) {
        this.packets = packets;
    }

    static void play(LabCredentials access, List<Packet> packets) throws IOException {
        new TransportWarmUp(packets).play(access);
    }

    private void play(LabCredentials access) throws IOException {
        var anyPort = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
        try (loop;
                var left = new GrpcTransport(loop, access, anyPort, List.of(), this);
                var right = new GrpcTransport(loop, access, anyPort, List.of(LINK), this)) {
            ends.add(left);
            ends.add(right);
            left.dial(LINK, right.address());
            over.orTimeout(TIMEOUT_SECONDS, TimeUnit.SECONDS).join();
        }
    }

    @Override
    public void transportReady(int link) {
        if (++endsReady == ends.size()) {
            loop.inBackground(this::send);
        }
    }

    @Override
    public void receive(int link, Packet packet) {
        loop.after(sent % 3 == 0 ? 0 : DELAY_NANOS, this::send);
    }

    private void send() {
        if (sent == packets.size()) {
            over.complete(null);
        } else {
            ends.get(sent % ends.size()).send(LINK, packets.get(sent++));
        }
    }
}
