package dev.fiberlab.agent.internal.flooding;

import dev.fiberlab.agent.internal.environment.Environment;
import dev.fiberlab.agent.internal.environment.Trigger;
import dev.fiberlab.agent.internal.links.Outbox;
import dev.fiberlab.proto.internal.DatabaseDescription;
import dev.fiberlab.proto.internal.Lsa;
import dev.fiberlab.proto.internal.LsaHeader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The flooding state for one neighbor: the database exchange (RFC 2328 s10), and the lists of what to request,
 * acknowledge and send again. There is no master or slave: each side runs an exchange of its own, until a description
 * from the other shows nothing that it lacks.
 */
final class Adjacency {
    /** Few enough that a signaling message does not wait long behind one batch. */
    private static final int UNHURRIED_BATCH = 32;

    private final int link;
    private final Environment environment;
    private final Outbox outbox;
    private final LinkStateDatabase database;
    private final Runnable onFull;
    private final Map<LsaKey, LsaHeader> requests = new LinkedHashMap<>();
    /** When each unacknowledged advertisement was last sent. It is always the database's instance that is due. */
    private final Map<LsaKey, Long> retransmissions = new LinkedHashMap<>();

    /** Those of the unacknowledged advertisements that have yet to be sent for the first time. */
    private final Set<LsaKey> unhurried = new LinkedHashSet<>();

    /** Those of the unacknowledged advertisements that only renew what the neighbor is known to have. */
    private final Set<LsaKey> renewals = new HashSet<>();

    private final List<LsaHeader> acknowledgments = new ArrayList<>();
    private final Trigger acknowledge;
    private final Trigger retransmit;
    private long exchangeNumber;
    private boolean described;
    private boolean full;
    private boolean closed;
    private boolean sendingUnhurried;

    Adjacency(int link, Environment environment, Outbox outbox, LinkStateDatabase database, Runnable onFull) {
        this.link = link;
        this.environment = environment;
        this.outbox = outbox;
        this.database = database;
        this.onFull = onFull;
        acknowledge = new Trigger(
                environment.scheduler(), environment.timers().acknowledgmentNanos(), this::sendAcknowledgments);
        retransmit = new Trigger(environment.scheduler(), environment.timers().retransmitNanos(), this::retransmit);
    }

    void startExchange() {
        exchangeNumber = environment.random().nextLong();
        describe(exchangeNumber, false);
        retransmit.request();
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
            Set<LsaKey> offered =
                    description.getHeadersList().stream().map(LsaKey::of).collect(Collectors.toSet());
            requests.keySet().retainAll(offered);
        }
        for (LsaHeader offered : description.getHeadersList()) {
            LsaKey key = LsaKey.of(offered);
            LsaHeader held = database.header(key);
            boolean wanted =
                    held == null ? !offered.getFlushed() : LinkStateDatabase.RECENCY.compare(offered, held) > 0;
            if (wanted && requests.put(key, offered) == null) {
                outbox.on(link).addRequests(offered);
                retransmit.request();
            }
        }
        checkFull();
    }

    /** RFC 2328 s13.3 step 1: a new instance is about to be installed, and goes to this neighbor unless it came from there. */
    void flood(LsaKey key, Lsa lsa, boolean cameFromHere, boolean urgent) {
        boolean neighborHasContent = !awaits(key) || renewals.contains(key);
        retransmissions.remove(key);
        renewals.remove(key);
        unhurried.remove(key);
        LsaHeader requested = requests.get(key);
        int recency = requested == null ? 1 : LinkStateDatabase.RECENCY.compare(lsa.getHeader(), requested);
        if (recency >= 0) {
            requests.remove(key);
        }
        if (recency > 0 && !cameFromHere) {
            retransmissions.put(key, environment.nowNanos());
            if (neighborHasContent && lsa.getBody().equals(database.body(key))) {
                renewals.add(key);
            }
            retransmit.request();
            if (urgent) {
                outbox.on(link).addUpdates(lsa);
            } else {
                unhurried.add(key);
                sendUnhurriedSoon();
            }
        }
    }

    private void sendUnhurriedSoon() {
        if (!sendingUnhurried && !unhurried.isEmpty()) {
            sendingUnhurried = true;
            environment.scheduler().inBackground(this::sendUnhurried);
        }
    }

    private void sendUnhurried() {
        sendingUnhurried = false;
        if (closed) {
            return;
        }
        Iterator<LsaKey> keys = unhurried.iterator();
        for (int sent = 0; sent < UNHURRIED_BATCH && keys.hasNext(); sent++) {
            LsaKey key = keys.next();
            keys.remove();
            retransmissions.put(key, environment.nowNanos());
            answer(key);
        }
        sendUnhurriedSoon();
    }

    /** Sends the database's instance once, in answer to a request or to an older instance. */
    void answer(LsaKey key) {
        Lsa lsa = database.current(key);
        if (lsa != null) {
            outbox.on(link).addUpdates(lsa);
        }
    }

    /** The neighbor has the database's instance. Returns whether a copy is on its way there, to serve as an acknowledgment. */
    boolean confirm(LsaKey key) {
        renewals.remove(key);
        boolean unsent = unhurried.remove(key);
        return retransmissions.remove(key) != null && !unsent;
    }

    boolean awaits(LsaKey key) {
        return retransmissions.containsKey(key);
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

    private void retransmit() {
        if (closed || (isQuiet() && renewals.isEmpty())) {
            return;
        }
        if (!described || !requests.isEmpty()) {
            describe(exchangeNumber, false);
            outbox.on(link).addAllRequests(requests.values());
        }
        long nowNanos = environment.nowNanos();
        retransmissions.replaceAll((key, sentAtNanos) -> {
            if (nowNanos - sentAtNanos < environment.timers().retransmitNanos() || unhurried.contains(key)) {
                return sentAtNanos;
            }
            answer(key);
            environment.meters().retransmitted(1);
            return nowNanos;
        });
        retransmit.request();
    }

    void checkFull() {
        if (!full && described && requests.isEmpty()) {
            full = true;
            onFull.run();
        }
    }

    void close() {
        closed = true;
    }

    boolean isFull() {
        return full;
    }

    /** Renewals never stop, and change nothing. */
    boolean isQuiet() {
        return full && requests.isEmpty() && retransmissions.size() == renewals.size();
    }
}
