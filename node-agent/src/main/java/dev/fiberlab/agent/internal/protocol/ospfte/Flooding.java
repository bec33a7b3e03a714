package dev.fiberlab.agent.internal.protocol.ospfte;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.agent.internal.protocol.environment.Environment;
import dev.fiberlab.agent.internal.protocol.environment.PacketBundler;
import dev.fiberlab.agent.internal.protocol.environment.Timers;
import dev.fiberlab.agent.internal.protocol.validation.PacketValidator;
import dev.fiberlab.proto.internal.ChannelProto.Packet;
import dev.fiberlab.proto.internal.FloodingProto.Lsa;
import dev.fiberlab.proto.internal.FloodingProto.LsaBody;
import dev.fiberlab.proto.internal.FloodingProto.LsaHeader;
import dev.fiberlab.proto.internal.ManagementProto.Event;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** Reliable flooding, and the origination and aging of advertisements (RFC 2328 s13 and s14). */
public final class Flooding {
    private static final int AGE_CHECKS_PER_LIFETIME = 60;

    private final Environment environment;
    private final PacketBundler outbox;
    private final LinkStateDatabase database;
    private final IntConsumer onAdjacencyChange;
    private final List<Adjacency> adjacencies = new ArrayList<>();
    private final Map<LsaKey, LsaBody> own = new LinkedHashMap<>();
    /** One counter for all own advertisements, so that one that is flushed and made again is still the newer. It starts above all of an earlier life. */
    private long sequence;

    public Flooding(
            Environment environment, PacketBundler outbox, LinkStateDatabase database, IntConsumer onAdjacencyChange) {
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
        environment.emit(environment.event(kind).setLink(link));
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
        LsaHeader.Builder header = key.header().setSequence(++sequence).setFlushed(body == null);
        Lsa.Builder lsa = Lsa.newBuilder().setOriginatedAtNanos(environment.nowNanos());
        if (body != null) {
            var checksum = new CRC32();
            checksum.update(body.toByteArray());
            header.setChecksum((int) checksum.getValue());
            lsa.setBody(body);
        }
        installAndFlood(key, database.slot(key), lsa.setHeader(header).build(), null);
    }

    public void receive(int link, Packet packet) {
        Adjacency from = adjacency(link);
        if (from == null) {
            return;
        }
        for (int i = 0; i < packet.getDescriptionsCount(); i++) {
            if (environment.meters().admits(PacketValidator.passes(packet.getDescriptions(i)))) {
                from.receive(packet.getDescriptions(i));
            }
        }
        for (int i = 0; i < packet.getRequestsCount(); i++) {
            from.updates().send(database.slot(LsaKey.of(packet.getRequests(i))));
        }
        for (int i = 0; i < packet.getUpdatesCount(); i++) {
            receiveUpdate(from, packet.getUpdates(i));
        }
        for (int i = 0; i < packet.getAcknowledgmentsCount(); i++) {
            LsaHeader acknowledged = packet.getAcknowledgments(i);
            int slot = database.slot(LsaKey.of(acknowledged));
            LsaHeader held = database.header(slot);
            if (held != null && LinkStateDatabase.recency(acknowledged, held) == 0) {
                from.updates().confirm(slot);
            }
        }
        if (packet.getUpdatesCount() > 0) {
            adjacencies.forEach(Adjacency::checkFull);
        }
    }

    /** RFC 2328 s13, whose steps are cited. MinLSArrival is left out, so that up and down are never held back. */
    private void receiveUpdate(Adjacency from, Lsa lsa) {
        LsaHeader header = lsa.getHeader();
        LsaKey key = LsaKey.of(header);
        int slot = database.slot(key);
        LsaHeader held = database.header(slot);
        int recency = held == null ? 1 : LinkStateDatabase.recency(header, held);
        if (recency < 0) {
            from.updates().send(slot); // (8)
        } else if (recency == 0) {
            if (!from.updates().confirm(slot)) {
                from.acknowledge(header); // (7): copies that cross acknowledge each other.
            }
        } else if (environment.meters().admits(PacketValidator.passes(lsa))) {
            from.acknowledge(header);
            receiveNewer(from, key, slot, lsa);
        }
    }

    private void receiveNewer(Adjacency from, LsaKey key, int slot, Lsa lsa) {
        if (slot == LsaSlots.NONE && !lsa.hasBody() && !isExchanging()) {
            // (4), but remembered for a while, in case it has overtaken the instance that it flushes.
            database.store(key, slot, lsa);
        } else if (key.origin() == environment.node()) {
            // (5f) and s13.4: overtake what an earlier life of this node advertised.
            sequence = Math.max(sequence, lsa.getHeader().getSequence());
            issue(key);
        } else {
            // What a database exchange brings may have been flooded long ago.
            if (!isExchanging() && lsa.hasBody()) {
                environment.meters().flooded(environment.nowNanos() - lsa.getOriginatedAtNanos());
            }
            installAndFlood(key, slot, lsa, from); // (5)
        }
    }

    private void installAndFlood(LsaKey key, int heldSlot, Lsa lsa, @Nullable Adjacency from) {
        LsaBody before = database.body(heldSlot);
        LsaBody after = lsa.hasBody() ? lsa.getBody() : null;
        LsaHeader held = database.header(heldSlot);
        boolean sameContent =
                held != null && held.getChecksum() == lsa.getHeader().getChecksum() && Objects.equals(before, after);
        boolean urgent = !onlyAvailabilityDiffers(key, before, lsa.getBody());
        int slot = database.store(key, heldSlot, lsa);
        for (Adjacency adjacency : adjacencies) {
            if (adjacency.strikeRequest(key, lsa.getHeader()) && !adjacency.equals(from)) {
                adjacency.updates().flood(slot, sameContent, urgent);
            } else {
                adjacency.updates().confirm(slot);
            }
        }
        // Flooded first, so that it leaves ahead of whatever the database's listeners send.
        if (before != null || after != null) {
            database.announce(key, before, after, !sameContent);
        }
    }

    /** Such news gives way to signaling on a busy processor. News of what is up and down does not. */
    private static boolean onlyAvailabilityDiffers(LsaKey key, @Nullable LsaBody before, LsaBody after) {
        if (key.kind() == LsaHeader.Kind.LIGHTPATH) {
            return true;
        }
        return before != null
                && before.getSubjectCase() == after.getSubjectCase()
                && !after.hasPce()
                && before.getNode().getEpoch() == after.getNode().getEpoch()
                && before.getLink().getLit() == after.getLink().getLit()
                && before.getLink().getDarkFibers() == after.getLink().getDarkFibers()
                && before.getLink().getControlUp() == after.getLink().getControlUp();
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
            LsaKey key = LsaKey.of(header);
            installAndFlood(
                    key,
                    database.slot(key),
                    Lsa.newBuilder()
                            .setHeader(header.toBuilder().setFlushed(true))
                            .build(),
                    null);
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
