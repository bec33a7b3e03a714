package dev.fiberlab.orchestrator.internal.lab.runtime;

import static dev.fiberlab.orchestrator.internal.lab.runtime.TestLab.ms;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fiberlab.agent.internal.model.management.Event;
import dev.fiberlab.agent.internal.protocol.environment.Timers;
import dev.fiberlab.orchestrator.internal.lab.audit.Audit;
import dev.fiberlab.orchestrator.internal.lab.measurement.Outage;
import dev.fiberlab.orchestrator.internal.lab.measurement.Phase;
import dev.fiberlab.orchestrator.internal.lab.measurement.Recovery;
import dev.fiberlab.orchestrator.internal.lab.scenario.ConnectionStatus;
import dev.fiberlab.orchestrator.internal.lab.scenario.Fault;
import dev.fiberlab.orchestrator.internal.lab.scenario.LabSettings;
import dev.fiberlab.orchestrator.internal.lab.scenario.RuntimeKind;
import dev.fiberlab.path.internal.core.model.Conversion;
import dev.fiberlab.path.internal.core.model.Diversity;
import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.path.internal.core.model.Node;
import dev.fiberlab.path.internal.core.model.Protection;
import dev.fiberlab.path.internal.core.model.Scheme;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.core.pricing.Policy;
import dev.fiberlab.path.internal.core.search.Engine;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Random requests, releases, cuts and repairs, close enough together to race, on random networks. */
class RandomLabTest {
    private static final int SEEDS = Integer.getInteger("fiberlab.seeds", 120);

    static IntStream seeds() {
        return IntStream.range(0, SEEDS);
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("seeds")
    void theAuditPassesAndReleaseEmptiesEverySwitch(int seed) {
        var random = new SplittableRandom(seed);
        Topology topology = network(random);
        var net = new TestLab(
                topology,
                new LabSettings(
                        RuntimeKind.VIRTUAL,
                        seed,
                        random.nextInt(4) == 0 ? 0 : 5,
                        ms(random.nextInt(3)),
                        random.nextInt(4) > 0,
                        random.nextInt(topology.nodes().size()),
                        Engine.cgsp(List.of(Policy.values()).get(random.nextInt(Policy.values().length)), 3),
                        seed % 5 == 4,
                        Timers.DEFAULTS,
                        List.of()));
        boolean lossy = seed % 2 == 1;
        if (lossy) {
            net.copies = link -> random.longs(random.nextInt(10) == 0 ? 0 : random.nextInt(10) == 0 ? 2 : 1, 0, ms(5))
                    .boxed()
                    .toList();
        }
        List<Fault> faults = faults(topology, random);
        List<String> ids = play(net, faults, random);
        net.copies = link -> List.of(0L);
        net.assertSound();
        for (Outage outage : new Recovery(net.outages()).restored()) {
            assertThat(Stream.of(Phase.values()).map(outage::nanos)).allMatch(nanos -> nanos >= 0);
            assertThat(Stream.of(Phase.values()).mapToLong(outage::nanos).sum()).isEqualTo(outage.durationNanos());
        }

        faults.forEach(fault -> net.lab.setFault(fault, false));
        // If the PCE heard late of a repair, only the next timed retry can profit from it.
        net.run(lossy ? 5000 : random.nextInt(2000));
        net.assertSound();
        ids.stream()
                .filter(id -> net.status(id) == ConnectionStatus.DOWN)
                .forEach(id -> assertThat(net.history(id).refusal().cause())
                        .isNotIn("no_fiber_route", "no_control_route", "unprotected"));
        assertBackupsHold(net, random.nextInt(topology.links().size()));
        ids.forEach(net::disconnect);
        net.assertEmpty();
        assertPceHoldsNothing(net);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 4})
    void aFewSeedsPass(int seed) {
        theAuditPassesAndReleaseEmptiesEverySwitch(seed);
    }

    /** Whatever went before, a connection that has a backup now survives any one cut on it. */
    private static void assertBackupsHold(TestLab net, int link) {
        net.run(3000);
        Set<String> backedUp = Audit.protectedConnections(net.settle());
        int before = net.outages().size();
        net.setLight(link, false);
        net.assertSound();
        assertThat(net.outages().subList(before, net.outages().size()))
                .filteredOn(outage -> backedUp.contains(outage.order().id()))
                .allMatch(Outage::switched);
        net.setLight(link, true);
    }

    /** Every wavelength of a link can be had again, with no crankback. */
    private static void assertPceHoldsNothing(TestLab net) {
        net.events.clear();
        for (Link link : net.topology.links()) {
            Node source = net.topology.nodes().get(link.a());
            Node target = net.topology.nodes().get(link.b());
            List<String> ids = IntStream.range(
                            0,
                            Math.min(
                                    link.wavelengths() * link.fibers(),
                                    Math.min(source.transceivers(), target.transceivers())))
                    .mapToObj(i -> link.id() + "." + i)
                    .toList();
            for (String id : ids) {
                net.request(id, source.id(), target.id(), 16);
                net.run(100);
            }
            if (net.topology.links().stream().noneMatch(Link::oneWay)) {
                assertThat(ids.stream().map(net::status)).containsOnly(ConnectionStatus.UP);
            }
            ids.forEach(net::disconnect);
            net.settle();
        }
        assertThat(net.events(Event.Kind.CRANKBACK)).isEmpty();
    }

    private static List<String> play(TestLab net, List<Fault> faults, RandomGenerator random) {
        List<Node> nodes = net.topology.nodes();

        List<String> ids = new ArrayList<>();
        Diversity diversity = List.of(Diversity.LINK, Diversity.LINK, Diversity.SRLG, Diversity.NODE)
                .get(random.nextInt(4));
        for (int step = 0; step < 120; step++) {
            int choice = random.nextInt(20);
            if (choice < 10 || ids.isEmpty()) {
                int source = random.nextInt(nodes.size());
                ids.add("c" + step);
                net.request(
                        "c" + step,
                        nodes.get(source).id(),
                        nodes.get((source + random.nextInt(1, nodes.size())) % nodes.size())
                                .id(),
                        1 << random.nextInt(5),
                        protection(random, diversity));
            } else if (choice < 14) {
                net.disconnect(ids.get(random.nextInt(ids.size())));
            } else {
                net.lab.setFault(faults.get(random.nextInt(faults.size())), choice <= 15);
            }
            net.run(random.nextInt(8) == 0 ? random.nextDouble(700) : random.nextInt(3) * random.nextDouble(3));
        }
        return ids;
    }

    private static Protection protection(RandomGenerator random, Diversity diversity) {
        Scheme scheme = List.of(Scheme.RESTORE, Scheme.NONE, Scheme.DEDICATED, Scheme.SHARED)
                .get(random.nextInt(4));
        return new Protection(scheme, scheme != Scheme.NONE && random.nextBoolean(), diversity);
    }

    /** Every link, two pairs of links, and two single fibers. */
    private static List<Fault> faults(Topology topology, RandomGenerator random) {
        int linkCount = topology.links().size();
        List<Fault> faults = new ArrayList<>(IntStream.range(0, linkCount)
                .mapToObj(link -> Fault.ofLink(topology, link))
                .toList());
        for (int i = 0; i < 2; i++) {
            faults.add(
                    Fault.ofLinks("duct" + i, topology, List.of(random.nextInt(linkCount), random.nextInt(linkCount))));
            faults.add(new Fault("fiber" + i, new TreeMap<>(Map.of(2 * random.nextInt(linkCount), 1L))));
        }
        return faults;
    }

    /** Connected, with parallel and one-way links, bundles, and every kind of conversion. */
    private static Topology network(RandomGenerator random) {
        int size = random.nextInt(2, 9);
        List<Node> nodes = IntStream.range(0, size)
                .mapToObj(node -> new Node(
                        "n" + node,
                        null,
                        List.of(Conversion.NONE, Conversion.NONE, new Conversion(1), Conversion.FULL)
                                .get(random.nextInt(4)),
                        random.nextInt(5) == 0 ? Node.UNLIMITED : random.nextInt(1, 7),
                        true))
                .toList();
        List<Link> links = new ArrayList<>();
        int linkCount = size - 1 + random.nextInt(2 * size);
        for (int link = 0; link < linkCount; link++) {
            boolean tree = link < size - 1;
            int a = tree ? link + 1 : random.nextInt(size);
            int b = tree ? random.nextInt(a) : (a + random.nextInt(1, size)) % size;
            links.add(new Link(
                    "l" + link,
                    a,
                    b,
                    random.nextInt(4) * 150,
                    random.nextInt(1, 5),
                    random.nextInt(1, 3),
                    List.of("duct" + random.nextInt(linkCount)),
                    !tree && random.nextInt(5) == 0));
        }
        return new Topology("random", 16, nodes, links);
    }
}
