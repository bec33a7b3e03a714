package dev.fiberlab.agent.internal.protocol.controlnet;

import dev.fiberlab.agent.internal.protocol.environment.Environment;
import dev.fiberlab.agent.internal.protocol.environment.HoldOffTimer;
import dev.fiberlab.agent.internal.protocol.environment.Meters;
import dev.fiberlab.agent.internal.protocol.environment.PacketBundler;
import dev.fiberlab.agent.internal.protocol.environment.Timers;
import dev.fiberlab.proto.internal.ChannelProto.Datagram;
import dev.fiberlab.proto.internal.ChannelProto.Signal;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/**
 * Carries messages to any speaker, hop by hop over live control channels (RFC 3471 s9.2). Between two speakers they
 * arrive once and in order, as long as both keep running. Messages to one that is out of reach wait for it.
 */
public final class Delivery {
    /** Takes the messages that are for this speaker. */
    public interface Handler {
        void handle(int sender, Signal signal);
    }

    private final Environment environment;
    private final PacketBundler outbox;
    private final ControlRoutes routes;
    private final Handler handler;
    private final Map<Integer, DeliverySession> sessions = new LinkedHashMap<>();
    private final Set<Integer> peersWithQueue = new LinkedHashSet<>();
    private final Set<Integer> peersWithUnhurried = new LinkedHashSet<>();
    private final HoldOffTimer sendQueued;
    private final HoldOffTimer sendUnhurried;
    private final HoldOffTimer acknowledge;
    private final HoldOffTimer retransmit;
    private final DuplicateFilter echoes = new DuplicateFilter();
    private int serial;

    public Delivery(Environment environment, PacketBundler outbox, ControlRoutes routes, Handler handler) {
        this.environment = environment;
        this.outbox = outbox;
        this.routes = routes;
        this.handler = handler;
        serial = Integer.reverse(environment.epoch());
        Timers timers = environment.timers();
        sendQueued = new HoldOffTimer(environment.scheduler(), 0, this::sendQueued);
        sendUnhurried = new HoldOffTimer(environment.scheduler(), timers.acknowledgmentNanos(), this::sendUnhurried);
        acknowledge = new HoldOffTimer(
                environment.scheduler(),
                timers.acknowledgmentNanos(),
                () -> sessions.forEach((peer, session) -> session.sendAcknowledgment(senderTo(peer))));
        retransmit = new HoldOffTimer(
                environment.scheduler(), timers.retransmitNanos(), () -> resend(timers.retransmitNanos()));
        // What was on a fiber when it broke is lost, and recovery cannot wait for the timer.
        routes.addListener(() -> resend(0));
    }

    /** Sends by the shortest way. */
    public void send(int peer, Signal.Builder signal) {
        sendOver(ControlRoutes.NO_ROUTE, peer, signal);
    }

    /** Sends to a neighbor over a link's own control channel, or by the shortest way if that is down. */
    public void sendOver(int link, int peer, Signal.Builder signal) {
        queue(link, peer, signal.build());
        peersWithQueue.add(peer);
        sendQueued.request();
    }

    /** Saves packets: the message leaves with the next one to the same peer, or as late as an acknowledgment would. */
    public void sendUnhurried(int peer, Signal.Builder signal) {
        queue(ControlRoutes.NO_ROUTE, peer, signal.build());
        peersWithUnhurried.add(peer);
        sendUnhurried.request();
    }

    private void queue(int link, int peer, Signal signal) {
        DeliverySession session = session(peer);
        if (session.queue(signal, link)) {
            environment.meters().sent(signal);
            environment.tracer().sent(environment.epoch(), peer, session.lastQueuedSequence(), signal);
        } else {
            environment.meters().dropped(Meters.Drop.QUEUE_FULL);
        }
    }

    private void sendUnhurried() {
        peersWithQueue.addAll(peersWithUnhurried);
        peersWithUnhurried.clear();
        sendQueued();
    }

    private void sendQueued() {
        for (int peer : peersWithQueue) {
            session(peer).sendQueued(environment.nowNanos(), senderTo(peer));
        }
        peersWithQueue.clear();
        retransmit.request();
    }

    private void resend(long overdueNanos) {
        long nowNanos = environment.nowNanos();
        sessions.forEach((peer, session) -> {
            if (session.awaitsAcknowledgment() && routes.reaches(peer)) {
                if (nowNanos - session.progressAtNanos() >= overdueNanos) {
                    environment.meters().retransmitted(session.resend(nowNanos, senderTo(peer)));
                }
                retransmit.request();
            }
        });
    }

    private DeliverySession.Sender senderTo(int peer) {
        return (datagram, preferredLink) -> transmit(
                routes.isUp(preferredLink) ? preferredLink : routes.firstLink(peer),
                datagram.setSource(environment.node())
                        .setDestination(peer)
                        .setEpoch(environment.epoch())
                        .setSerial(++serial)
                        .setHopLimit(routes.hopLimit()));
    }

    private void transmit(int link, Datagram.Builder datagram) {
        if (link != ControlRoutes.NO_ROUTE && datagram.getHopLimit() > 0) {
            outbox.add(link, datagram);
        }
    }

    public void receive(Datagram datagram) {
        if (datagram.getDestination() != environment.node()) {
            if (!echoes.isCopy(datagram)) {
                transmit(
                        routes.firstLink(datagram.getDestination()),
                        datagram.toBuilder().setHopLimit(datagram.getHopLimit() - 1));
            }
            return;
        }
        DeliverySession session = session(datagram.getSource());
        if (datagram.getAcknowledgedEpoch() == environment.epoch()) {
            session.acknowledged(datagram.getAcknowledged(), environment.nowNanos());
            if (session.isHoldingBack()) {
                peersWithQueue.add(datagram.getSource());
                sendQueued.request();
            }
        }
        if (datagram.getMessagesCount() > 0) {
            acknowledge.request();
        }
        session.receive(datagram, signal -> {
            environment
                    .tracer()
                    .received(datagram.getSource(), datagram.getEpoch(), session.lastReceivedSequence(), signal);
            handler.handle(datagram.getSource(), signal);
        });
    }

    void restarted(int peer, int epoch) {
        session(peer).heardOf(epoch);
    }

    public boolean hasRestarted(int peer) {
        return session(peer).peerEpoch() > 1;
    }

    public boolean reaches(int peer) {
        return routes.reaches(peer);
    }

    /** Whether everything that can be delivered has been, refreshes aside. */
    public boolean isQuiet() {
        return peersWithQueue.isEmpty()
                && peersWithUnhurried.isEmpty()
                && sessions.entrySet().stream()
                        .noneMatch(entry -> entry.getValue().hasNewsUnderWay() && routes.reaches(entry.getKey()));
    }

    private DeliverySession session(int peer) {
        return sessions.computeIfAbsent(peer, unused -> new DeliverySession());
    }
}
