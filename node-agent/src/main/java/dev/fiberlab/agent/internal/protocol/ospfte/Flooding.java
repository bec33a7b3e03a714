package dev.fiberlab.agent.internal.protocol.ospfte;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.agent.internal.model.Lsa;
import dev.fiberlab.agent.internal.model.LsaBody;
import dev.fiberlab.agent.internal.model.LsaBody.LinkLsa;
import dev.fiberlab.agent.internal.model.LsaBody.NodeLsa;
import dev.fiberlab.agent.internal.model.LsaCodec;
import dev.fiberlab.agent.internal.model.LsaHeader;
import dev.fiberlab.agent.internal.model.LsaKey;
import dev.fiberlab.agent.internal.model.Payload;
import dev.fiberlab.agent.internal.model.management.Event;
import dev.fiberlab.agent.internal.protocol.environment.Environment;
import dev.fiberlab.agent.internal.protocol.environment.Outbox;
import dev.fiberlab.agent.internal.protocol.environment.Timers;
import dev.fiberlab.agent.internal.protocol.ospfte.OspfMessage.DatabaseDescription;
import dev.fiberlab.agent.internal.protocol.ospfte.OspfMessage.LsAck;
import dev.fiberlab.agent.internal.protocol.ospfte.OspfMessage.LsRequest;
import dev.fiberlab.agent.internal.protocol.ospfte.OspfMessage.LsUpdate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Reliable flooding, and the origination and aging of advertisements (RFC 2328 s13 and s14). */
public final class Flooding {
    private static final int AGE_CHECKS_PER_LIFETIME = 60;

    private final Environment environment;
    private final Outbox<OspfMessage> outbox;
    private final LinkStateDatabase database;
    private final IntConsumer onAdjacencyChange;
    private final List<Adjacency> adjacencies = new ArrayList<>();
    private final Map<LsaKey, LsaBody> own = new LinkedHashMap<>();
    /** One counter for all own advertisements, so that one that is flushed and made again is still the newer. It starts above all of an earlier life. */
    private long sequence;

    public Flooding(
            Environment environment,
            Outbox<OspfMessage> outbox,
            LinkStateDatabase database,
            IntConsumer onAdjacencyChange) {
        this.environment = environment;
        this.outbox = outbox;
        this.database = database;
        this.onAdjacencyChange = onAdjacencyChange;
        sequence = (environment.epoch() - 1L) << Integer.SIZE;
    }

    public void start() {
        Timers timers = environment.timers();
        environment.every(
                timers.lsaRefreshNanos(), () -> List.copyOf(own.keySet()).forEach(this::issue));
        environment.every(timers.maxAgeNanos() / AGE_CHECKS_PER_LIFETIME, this::flushAged);
        environment.every(timers.deadNanos(), this::discardFlushed);
    }

    public void open(int link) {
        var adjacency =
                new Adjacency(link, environment, outbox, database, () -> changed(link, Event.Kind.ADJACENCY_UP));
        adjacencies.add(adjacency);
        adjacency.startExchange();
    }

    public void close(int link) {
        Adjacency adjacency = requireNonNull(adjacency(link));
        adjacencies.remove(adjacency);
        adjacency.close();
        if (adjacency.isFull()) {
            changed(link, Event.Kind.ADJACENCY_DOWN);
        }
    }

    private void changed(int link, Event.Kind kind) {
        environment.emit(environment.event(kind).link(link));
        onAdjacencyChange.accept(link);
    }

    private @Nullable Adjacency adjacency(int link) {
        for (Adjacency adjacency : adjacencies) {
            if (adjacency.link() == link) {
                return adjacency;
            }
        }
        return null;
    }

    public boolean isFull(int link) {
        Adjacency adjacency = adjacency(link);
        return adjacency != null && adjacency.isFull();
    }

    public boolean isQuiet() {
        return adjacencies.stream().allMatch(Adjacency::isQuiet);
    }

    /** Floods a new instance if the content has changed. A null body withdraws the advertisement. */
    public void originate(LsaKey key, @Nullable LsaBody body) {
        LsaBody before = body == null ? own.remove(key) : own.put(key, body);
        if (!Objects.equals(before, body)) {
            issue(key);
        }
    }

    private void issue(LsaKey key) {
        LsaBody body = own.get(key);
        var header = new LsaHeader(key, ++sequence, body == null ? 0 : LsaCodec.checksum(body), body == null);
        installAndFlood(database.slot(key), LsUpdate.of(new Lsa(header, 0, body, environment.nowNanos())), null);
    }

    /** Takes the messages of one packet. */
    public void receive(int link, List<Payload<OspfMessage>> messages) {
        Adjacency from = adjacency(link);
        if (from == null) {
            return;
        }
        boolean updated = false;
        for (Payload<OspfMessage> payload : messages) {
            OspfMessage message = environment.meters().admit(payload);
            if (message instanceof LsUpdate update) {
                receiveUpdate(from, update);
                updated = true;
            } else if (message instanceof LsAck acknowledgment) {
                receiveAcknowledgment(from, acknowledgment.header());
            } else if (message instanceof LsRequest request) {
                from.updates().send(database.slot(request.header().key()));
            } else if (message instanceof DatabaseDescription description) {
                from.receive(description);
            }
        }
        if (updated) {
            adjacencies.forEach(Adjacency::checkFull);
        }
    }

    private void receiveAcknowledgment(Adjacency from, LsaHeader acknowledged) {
        int slot = database.slot(acknowledged.key());
        LsaHeader held = database.header(slot);
        if (held != null && acknowledged.recency(held) == 0) {
            from.updates().confirm(slot);
        }
    }

    /** RFC 2328 s13, whose steps are cited. MinLSArrival is left out, so that up and down are never held back. */
    private void receiveUpdate(Adjacency from, LsUpdate update) {
        LsaHeader header = update.header();
        int slot = database.slot(header.key());
        LsaHeader held = database.header(slot);
        int recency = held == null ? 1 : header.recency(held);
        if (recency < 0) {
            from.updates().send(slot); // (8)
        } else if (recency == 0) {
            if (!from.updates().confirm(slot)) {
                from.acknowledge(header); // (7): copies that cross acknowledge each other.
            }
        } else if (environment.meters().admit(update.payload()) != null) {
            from.acknowledge(header);
            receiveNewer(from, slot, update);
        }
    }

    private void receiveNewer(Adjacency from, int slot, LsUpdate update) {
        LsaHeader header = update.header();
        if (slot == LsaSlots.NONE && header.flushed() && !isExchanging()) {
            // (4), but remembered for a while, in case it has overtaken the instance that it flushes.
            database.store(slot, update);
        } else if (header.key().origin() == environment.node()) {
            // (5f) and s13.4: overtake what an earlier life of this node advertised.
            sequence = Math.max(sequence, header.sequence());
            issue(header.key());
        } else {
            // What a database exchange brings may have been flooded long ago.
            if (!isExchanging() && !header.flushed()) {
                environment
                        .meters()
                        .flooded(environment.nowNanos() - update.lsa().originatedAtNanos());
            }
            installAndFlood(slot, update, from); // (5)
        }
    }

    private void installAndFlood(int heldSlot, LsUpdate update, @Nullable Adjacency from) {
        LsaHeader header = update.header();
        LsaBody before = database.body(heldSlot);
        LsaBody after = update.lsa().body();
        LsaHeader held = database.header(heldSlot);
        boolean sameContent = held != null && held.checksum() == header.checksum() && Objects.equals(before, after);
        boolean urgent = !onlyAvailabilityDiffers(header.key(), before, after);
        int slot = database.store(heldSlot, update);
        for (Adjacency adjacency : adjacencies) {
            if (adjacency.strikeRequest(header) && !adjacency.equals(from)) {
                adjacency.updates().flood(slot, sameContent, urgent);
            } else {
                adjacency.updates().confirm(slot);
            }
        }
        // Flooded first, so that it leaves ahead of whatever the database's listeners send.
        if (before != null || after != null) {
            database.announce(header.key(), before, after, !sameContent);
        }
    }

    /** Such news gives way to signaling on a busy processor. News of what is up and down does not. */
    private static boolean onlyAvailabilityDiffers(LsaKey key, @Nullable LsaBody before, @Nullable LsaBody after) {
        if (before instanceof NodeLsa old && after instanceof NodeLsa now) {
            return old.epoch() == now.epoch();
        }
        if (before instanceof LinkLsa old && after instanceof LinkLsa now) {
            return old.controlUp() == now.controlUp()
                    && old.link().lit() == now.link().lit()
                    && old.link().darkFibers() == now.link().darkFibers();
        }
        return key.kind() == LsaKey.Kind.LIGHTPATH;
    }

    private boolean isExchanging() {
        for (Adjacency adjacency : adjacencies) {
            if (!adjacency.isFull()) {
                return true;
            }
        }
        return false;
    }

    private void flushAged() {
        for (LsaHeader header : database.olderThan(environment.timers().maxAgeNanos())) {
            var flushed = new LsaHeader(header.key(), header.sequence(), header.checksum(), true);
            installAndFlood(database.slot(header.key()), LsUpdate.of(new Lsa(flushed, 0, null, 0)), null);
        }
    }

    private void discardFlushed() {
        if (!isExchanging()) {
            database.discardFlushed(
                    environment.timers().deadNanos(),
                    slot -> adjacencies.stream()
                            .noneMatch(adjacency -> adjacency.updates().awaits(slot)));
        }
    }
}
