package dev.fiberlab.agent.internal.protocol.ospfte;

import dev.fiberlab.agent.internal.model.LsaHeader;
import dev.fiberlab.agent.internal.model.LsaKey;
import dev.fiberlab.agent.internal.protocol.environment.Environment;
import dev.fiberlab.agent.internal.protocol.environment.HoldOffTimer;
import dev.fiberlab.agent.internal.protocol.environment.Outbox;
import dev.fiberlab.agent.internal.protocol.ospfte.OspfMessage.DatabaseDescription;
import dev.fiberlab.agent.internal.protocol.ospfte.OspfMessage.LsAck;
import dev.fiberlab.agent.internal.protocol.ospfte.OspfMessage.LsRequest;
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
    private final Outbox<OspfMessage> outbox;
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

    Adjacency(
            int link,
            Environment environment,
            Outbox<OspfMessage> outbox,
            LinkStateDatabase database,
            Runnable onFull) {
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
        outbox.send(link, new DatabaseDescription(number, reply, database.headers()));
    }

    void receive(DatabaseDescription description) {
        if (!description.reply()) {
            describe(description.number(), true);
        } else if (description.number() == exchangeNumber) {
            described = true;
            // What was requested and has since left the neighbor's database will never come.
            if (!requests.isEmpty()) {
                requests.keySet()
                        .retainAll(description.headers().stream()
                                .map(LsaHeader::key)
                                .collect(Collectors.toSet()));
            }
        }
        for (LsaHeader offered : description.headers()) {
            LsaKey key = offered.key();
            LsaHeader held = database.header(database.slot(key));
            boolean wanted = held == null ? !offered.flushed() : offered.recency(held) > 0;
            if (wanted && requests.put(key, offered) == null) {
                outbox.send(link, new LsRequest(offered));
                repeatExchange.request();
            }
        }
        checkFull();
    }

    /** RFC 2328 s13.3 step 1b: a new instance has come. Returns whether it is newer than any that the neighbor has offered. */
    boolean strikeRequest(LsaHeader instance) {
        LsaKey key = instance.key();
        LsaHeader requested = requests.isEmpty() ? null : requests.get(key);
        if (requested == null) {
            return true;
        }
        int recency = instance.recency(requested);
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
            acknowledgments.forEach(header -> outbox.send(link, new LsAck(header)));
        }
        acknowledgments.clear();
    }

    private void repeatExchange() {
        if (!closed && (!described || !requests.isEmpty())) {
            describe(exchangeNumber, false);
            requests.values().forEach(header -> outbox.send(link, new LsRequest(header)));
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
