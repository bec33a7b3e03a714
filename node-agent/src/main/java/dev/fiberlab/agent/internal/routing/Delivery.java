package dev.fiberlab.agent.internal.routing;

import dev.fiberlab.agent.internal.environment.Environment;
import dev.fiberlab.agent.internal.environment.Meters;
import dev.fiberlab.agent.internal.environment.Timers;
import dev.fiberlab.agent.internal.environment.Trigger;
import dev.fiberlab.agent.internal.links.Outbox;
import dev.fiberlab.proto.internal.Datagram;
import dev.fiberlab.proto.internal.Signal;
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
    private final Outbox outbox;
    private final ControlRoutes routes;
    private final Handler handler;
    private final Map<Integer, Session> sessions = new LinkedHashMap<>();
    private final Set<Integer> peersWithQueue = new LinkedHashSet<>();
    private final Set<Integer> peersWithUnhurried = new LinkedHashSet<>();
    private final Trigger sendQueued;
    private final Trigger sendUnhurried;
    private final Trigger acknowledge;
    private final Trigger retransmit;
    private final Echoes echoes = new Echoes();
    private int serial;

    public Delivery(Environment environment, Outbox outbox, ControlRoutes routes, Handler handler) {
        this.environment = environment;
        this.outbox = outbox;
        this.routes = routes;
        this.handler = handler;
        serial = Integer.reverse(environment.epoch());
        Timers timers = environment.timers();
        sendQueued = new Trigger(environment.scheduler(), 0, this::sendQueued);
        sendUnhurried = new Trigger(environment.scheduler(), timers.acknowledgmentNanos(), this::sendUnhurried);
        acknowledge = new Trigger(
                environment.scheduler(),
                timers.acknowledgmentNanos(),
                () -> sessions.forEach((peer, session) -> session.sendAcknowledgment(senderTo(peer))));
        retransmit =
                new Trigger(environment.scheduler(), timers.retransmitNanos(), () -> resend(timers.retransmitNanos()));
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
        Session session = session(peer);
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

    private Session.Sender senderTo(int peer) {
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
        Session session = session(datagram.getSource());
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

    private Session session(int peer) {
        return sessions.computeIfAbsent(peer, unused -> new Session());
    }
}
