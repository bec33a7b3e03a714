package dev.fiberlab.path.internal.core.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fiberlab.path.internal.core.model.Conversion;
import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.Lightpath;
import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.path.internal.core.model.Node;
import dev.fiberlab.path.internal.core.model.PackedHop;
import dev.fiberlab.path.internal.core.model.SlotRange;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Holds the index equal to what the reservations alone add up to, whatever is reserved, even where it does not fit. */
class LedgerPropertiesTest {
    private static final int NODES = 5;
    private static final int SLOTS = 6;
    private static final int RISKS = 4;
    private static final int TRANSCEIVERS = 3;
    private static final Topology RING = new Topology(
            "ring",
            16,
            IntStream.range(0, NODES)
                    .mapToObj(node -> new Node("n" + node, null, Conversion.FULL, TRANSCEIVERS, true))
                    .toList(),
            IntStream.range(0, NODES)
                    .mapToObj(node -> new Link("l" + node, node, (node + 1) % NODES, 1, SLOTS, 2, List.of(), false))
                    .toList());

    /** The risks are null unless the backup is shared. */
    private record Shape(Lightpath lightpath, BitSet risks) {}

    private final Ledger ledger = new Ledger(RING);
    private final NetworkState state = ledger.state();
    private final Map<LightpathAccount, Shape> shapes = new LinkedHashMap<>();
    private final List<Reservation> held = new ArrayList<>();
    private final Map<Hop, ChannelStatus> statuses = new HashMap<>();
    private Random random;

    @Property(seed = "15", tries = 60)
    void theIndexFollowsTheReservations(@ForAll long seed) {
        new LedgerPropertiesTest().run(seed);
    }

    private void run(long seed) {
        random = new Random(seed);
        IntStream.range(0, 8).forEach(unused -> openAccount());
        for (int step = 0; step < 30; step++) {
            switch (random.nextInt(10)) {
                case 0 -> changeWithinScope(2);
                case 1 -> ledger.setBand(1 + random.nextInt(SLOTS));
                case 2, 3 -> setStatus();
                default -> change();
            }
            check();
        }
        held.forEach(ledger::release);
        held.clear();
        check();
    }

    private void change() {
        List<Reservation> leaving =
                held.isEmpty() || random.nextBoolean() ? List.of() : List.of(held.remove(random.nextInt(held.size())));
        List<Reservation> coming = random.nextInt(3) == 0 ? List.of() : List.of(reservation());
        held.addAll(coming);
        if (random.nextBoolean()) {
            ledger.replace(leaving, coming);
        } else {
            leaving.forEach(ledger::release);
            coming.forEach(ledger::reserve);
        }
    }

    private void setStatus() {
        int arc = random.nextInt(2 * NODES);
        int fiber = random.nextInt(2);
        ChannelStatus status = List.of(ChannelStatus.values()).get(random.nextInt(3));
        for (int slot = random.nextInt(SLOTS); slot < SLOTS; slot++) {
            ledger.setChannelStatus(arc, fiber, slot, status);
            statuses.put(RING.hop(arc, fiber, slot), status);
        }
    }

    private void changeWithinScope(int depth) {
        List<Reservation> before = List.copyOf(held);
        boolean keep = random.nextInt(3) == 0;
        try (UndoScope scope = ledger.mark()) {
            change();
            if (depth > 0) {
                changeWithinScope(depth - 1);
            }
            change();
            check();
            if (keep) {
                scope.keep();
            }
            restrict(scope);
        }
        if (!keep) {
            held.clear();
            held.addAll(before);
        }
    }

    private void restrict(UndoScope scope) {
        scope.hideLightpaths(handle -> random.nextBoolean());
        scope.keepTransmittersOnlyAt(random.nextInt(NODES));
        scope.takeChannels(walk(random.nextInt(NODES), 2, true), risks());
        scope.excludeChannel(PackedHop.of(random.nextInt(2 * NODES), 0, random.nextInt(SLOTS)));
        scope.openPools(risks(), 4);
    }

    private void openAccount() {
        int source = random.nextInt(NODES);
        int length = 1 + random.nextInt(2);
        int capacity = 8 << random.nextInt(3);
        List<Hop> hops = walk(source, length, true);
        Lightpath lightpath = switch (random.nextInt(4)) {
            case 0 -> Lightpath.tree(List.of(hops, walk(source, 1, false)), capacity);
            case 1 -> Lightpath.of(hops, capacity);
            default -> Lightpath.of(hops, walk(source, NODES - length, false), capacity);
        };
        BitSet risks = random.nextInt(3) == 0 ? null : risks();
        Footprint footprint = Footprint.of(RING, lightpath).withBackup(PackedHop.of(RING, lightpath.backup()), risks);
        shapes.put(new LightpathAccount(footprint, capacity, null), new Shape(lightpath, risks));
    }

    private List<Hop> walk(int source, int length, boolean clockwise) {
        List<Hop> hops = new ArrayList<>();
        for (int node = source;
                hops.size() < length;
                node = hops.get(hops.size() - 1).to()) {
            int link = clockwise ? node : (node + NODES - 1) % NODES;
            hops.add(RING.hop(
                    RING.arcFrom(link, node),
                    random.nextInt(2),
                    new SlotRange(random.nextInt(SLOTS - 2), 1 + random.nextInt(3))));
        }
        return hops;
    }

    private BitSet risks() {
        return BitSet.valueOf(new long[] {1 + random.nextInt((1 << RISKS) - 1)});
    }

    private Reservation reservation() {
        List<LightpathAccount> accounts = new ArrayList<>(shapes.keySet());
        Collections.shuffle(accounts, random);
        SharingGroup group = switch (random.nextInt(3)) {
            case 0 -> SharingGroup.NONE;
            case 1 -> new SharingGroup.Standby(risks());
            default -> new SharingGroup.StubRelease(risks());
        };
        return new Reservation(held.size(), 1 + random.nextInt(6), group, accounts.subList(0, 1 + random.nextInt(2)));
    }

    private void check() {
        List<Shape> lit = new ArrayList<>();
        shapes.forEach((account, shape) -> {
            List<Reservation> holders =
                    held.stream().filter(each -> each.chain().contains(account)).toList();
            assertThat(IntStream.range(0, account.holderCount()).mapToObj(account::holder))
                    .containsExactlyInAnyOrderElementsOf(holders);
            assertThat(account.handle() != LightpathAccount.NOT_OFFERED)
                    .isEqualTo(!holders.isEmpty() && !shape.lightpath().isTree());
            if (!holders.isEmpty()) {
                lit.add(shape);
            }
            if (account.handle() != LightpathAccount.NOT_OFFERED) {
                assertThat(state.hops(account.handle()))
                        .isEqualTo(shape.lightpath().hops());
                assertThat(state.freeCapacity(account.handle()))
                        .isEqualTo(shape.lightpath().capacity() - mostCarried(holders));
            }
        });
        assertThat(state.lightpathCount())
                .isEqualTo(lit.stream()
                        .filter(shape -> !shape.lightpath().isTree())
                        .count());
        checkTransceivers(lit);
        RING.arcs()
                .forEach(arc -> IntStream.range(0, 2 * SLOTS)
                        .forEach(i -> checkSlot(lit, RING.hop(arc, i / SLOTS, i % SLOTS))));
    }

    /** Over all failures, and none. */
    private static int mostCarried(List<Reservation> holders) {
        return IntStream.rangeClosed(0, RISKS)
                .map(risk -> holders.stream()
                        .filter(each -> carries(each.group(), risk))
                        .mapToInt(Reservation::units)
                        .sum())
                .max()
                .orElseThrow();
    }

    private static boolean carries(SharingGroup group, int risk) {
        return group instanceof SharingGroup.Standby standby
                ? standby.risks().get(risk)
                : !(group instanceof SharingGroup.StubRelease stub
                        && stub.risks().get(risk));
    }

    private void checkTransceivers(List<Shape> lit) {
        IntStream.range(0, NODES).forEach(node -> {
            long sending = lit.stream()
                    .filter(shape -> shape.lightpath().source() == node)
                    .count();
            long receiving = lit.stream()
                    .filter(shape -> shape.lightpath().leaves().contains(node))
                    .count();
            assertThat(state.freeTransmitters(node)).isEqualTo(Math.max(0, TRANSCEIVERS - sending));
            assertThat(state.freeReceivers(node)).isEqualTo(Math.max(0, TRANSCEIVERS - receiving));
        });
    }

    private void checkSlot(List<Shape> lit, Hop slot) {
        ChannelStatus status = statuses.getOrDefault(slot, ChannelStatus.USABLE);
        boolean open = slot.wavelength() < ledger.band() && status != ChannelStatus.DARK;
        var sharers = new BitSet();
        for (Shape shape : lit) {
            boolean backup = covers(shape.lightpath().backup(), slot);
            open &= !covers(shape.lightpath().hops(), slot) && !(backup && shape.risks() == null);
            if (backup && shape.risks() != null) {
                sharers.or(shape.risks());
            }
        }
        assertThat(state.isChannelFree(state.pack(slot)))
                .isEqualTo(open && sharers.isEmpty() && status == ChannelStatus.USABLE);
        assertThat(state.sharers(state.pack(slot))).isEqualTo(open && !sharers.isEmpty() ? sharers : null);
    }

    private static boolean covers(List<Hop> hops, Hop slot) {
        return hops.stream()
                .anyMatch(hop -> hop.link() == slot.link()
                        && hop.from() == slot.from()
                        && hop.fiber() == slot.fiber()
                        && hop.slots().first() <= slot.wavelength()
                        && slot.wavelength() < hop.slots().end());
    }
}
