package dev.fiberlab.agent.internal.protocol.ospfte;

import dev.fiberlab.agent.internal.protocol.environment.Environment;
import dev.fiberlab.agent.internal.protocol.environment.HoldOffTimer;
import dev.fiberlab.agent.internal.protocol.environment.PacketBundler;
import dev.fiberlab.proto.internal.FloodingProto.DatabaseDescription;
import dev.fiberlab.proto.internal.FloodingProto.LsaHeader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The flooding state for one neighbor: the database exchange (RFC 2328 s10), and the lists of what to request,
 * acknowledge and send again. There is no master or slave: each side runs an exchange of its own, until a description
 * from the other shows nothing that it lacks.
 */
final class Adjacency {
    private final int link;
    private final Environment environment;
    private final PacketBundler outbox;
    private final LinkStateDatabase database;
    private final Runnable onFull;
    private final Map<LsaKey, LsaHeader> requests = new LinkedHashMap<>();
    private final RetransmissionList updates;

    private final List<LsaHeader> acknowledgments = new ArrayList<>();
    private final HoldOffTimer acknowledge;
    private final HoldOffTimer repeatExchange;
    private long exchangeNumber;
    private boolean described;
    private boolean full;
    private boolean closed;

    Adjacency(int link, Environment environment, PacketBundler outbox, LinkStateDatabase database, Runnable onFull) {
        this.link = link;
        this.environment = environment;
        this.outbox = outbox;
        this.database = database;
        this.onFull = onFull;
        updates = new RetransmissionList(link, environment, outbox, database);
        acknowledge = new HoldOffTimer(
                environment.scheduler(), environment.timers().acknowledgmentNanos(), this::sendAcknowledgments);
        repeatExchange =
                new HoldOffTimer(environment.scheduler(), environment.timers().retransmitNanos(), this::repeatExchange);
    }

    int link() {
        return link;
    }

    RetransmissionList updates() {
        return updates;
    }

    void startExchange() {
        exchangeNumber = environment.random().nextLong();
        describe(exchangeNumber, false);
        repeatExchange.request();
    }

    private void describe(long number, boolean reply) {
        outbox.on(link)
                .addDescriptions(DatabaseDescription.newBuilder()
                        .setNumber(number)
                        .setReply(reply)
                        .addAllHeaders(database.headers()));
    }

    void receive(DatabaseDescription description) {
        if (!description.getReply()) {
            describe(description.getNumber(), true);
        } else if (description.getNumber() == exchangeNumber) {
            described = true;
            // What was requested and has since left the neighbor's database will never come.
            if (!requests.isEmpty()) {
                requests.keySet()
                        .retainAll(description.getHeadersList().stream()
                                .map(LsaKey::of)
                                .collect(Collectors.toSet()));
            }
        }
        for (LsaHeader offered : description.getHeadersList()) {
            LsaKey key = LsaKey.of(offered);
            LsaHeader held = database.header(database.slot(key));
            boolean wanted = held == null ? !offered.getFlushed() : LinkStateDatabase.recency(offered, held) > 0;
            if (wanted && requests.put(key, offered) == null) {
                outbox.on(link).addRequests(offered);
                repeatExchange.request();
            }
        }
        checkFull();
    }

    /** RFC 2328 s13.3 step 1b: a new instance has come. Returns whether it is newer than any that the neighbor has offered. */
    boolean strikeRequest(LsaKey key, LsaHeader instance) {
        LsaHeader requested = requests.isEmpty() ? null : requests.get(key);
        if (requested == null) {
            return true;
        }
        int recency = LinkStateDatabase.recency(instance, requested);
        if (recency >= 0) {
            requests.remove(key);
        }
        return recency > 0;
    }

    void acknowledge(LsaHeader header) {
        acknowledgments.add(header);
        acknowledge.request();
    }

    private void sendAcknowledgments() {
        if (!closed) {
            outbox.on(link).addAllAcknowledgments(acknowledgments);
        }
        acknowledgments.clear();
    }

    private void repeatExchange() {
        if (!closed && (!described || !requests.isEmpty())) {
            describe(exchangeNumber, false);
            outbox.on(link).addAllRequests(requests.values());
            repeatExchange.request();
        }
    }

    void checkFull() {
        if (!full && described && requests.isEmpty()) {
            full = true;
            onFull.run();
        }
    }

    void close() {
        closed = true;
        updates.clear();
    }

    boolean isFull() {
        return full;
    }

    boolean isQuiet() {
        return full && requests.isEmpty() && !updates.hasNewsUnderWay();
    }
}
