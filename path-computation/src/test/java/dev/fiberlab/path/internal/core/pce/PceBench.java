package dev.fiberlab.path.internal.core.pce;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.path.internal.core.model.NetworkState;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.core.pricing.Policy;
import dev.fiberlab.path.internal.core.protection.Protection;
import dev.fiberlab.path.internal.core.search.Engine;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A PCE on a small network, with flooding that stands still unless a test moves it. */
final class PceBench {
    final TrafficDatabase database = new TrafficDatabase();
    private final Topology topology;
    private final PathComputer computer;
    private int named;

    PceBench(Topology topology) {
        this.topology = topology;
        computer = new PathComputer(database, Engine.cgsp(Policy.SP, 3), new SplittableRandom(1), () -> "lp" + ++named);
    }

    /** Advertises the whole network as lit and free. */
    PceBench flood() {
        for (int node = 0; node < topology.nodes().size(); node++) {
            int all = topology.nodes().get(node).transceivers();
            database.advertiseNode(
                    node, new NodeAdvert(16, topology.nodes().get(node).conversion(), all, all, all, true));
        }
        for (int arc = 0; arc < topology.arcLimit(); arc++) {
            floodEnd(arc / 2, topology.from(arc), true, 0);
        }
        return this;
    }

    void floodEnd(int link, int node, boolean lit, long darkFibers, FiberHop... taken) {
        Link shape = topology.links().get(link);
        int arc = topology.arcFrom(link, node);
        var free = new BitSet();
        free.set(0, shape.fibers() * shape.wavelengths());
        Stream.of(taken).forEach(hop -> free.clear(hop.fiber() * shape.wavelengths() + hop.wavelength()));
        database.advertiseLink(
                node,
                link,
                new LinkAdvert(
                        topology.to(arc),
                        shape.km(),
                        lit,
                        topology.hasArc(arc),
                        shape.fibers(),
                        shape.wavelengths(),
                        free,
                        shape.srlgs(),
                        darkFibers));
    }

    Answer ask(Query query) {
        return computer.compute(query);
    }

    Answer ask(
            TunnelId subject,
            int target,
            int rate,
            Query.Need need,
            Protection protection,
            List<NamedLightpath> working,
            Exclusion... exclusions) {
        return ask(new Query(
                subject, target, rate, need, protection, working, Set.of(), List.of(exclusions), Leg.Chain.ANY));
    }

    /** Asks for a connection, and reports it as it was answered. */
    Answer.Found connect(TunnelId connection, int target, int rate, Protection protection, Exclusion... exclusions) {
        var found = (Answer.Found) ask(connection, target, rate, Query.Need.SETUP, protection, List.of(), exclusions);
        database.report(connection, rate, protection, found.route(), found.backup());
        return found;
    }

    void reportLightpath(NamedLightpath path, Protection protection) {
        database.report(
                TunnelId.lightpath(path.head(), path.name()),
                16,
                protection,
                List.of(new NamedLightpath(path.name(), path.hops())),
                List.of(new NamedLightpath(path.name(), path.backup())));
    }

    void disconnect(TunnelId subject) {
        database.report(subject, 0, Protection.NONE, List.of(), List.of());
    }

    boolean isFree(FiberHop hop) {
        NetworkState state = database.mirror.state();
        return state.isChannelFree(hop.in(state.topology()).packed());
    }

    int freeCapacity(NamedLightpath path) {
        NetworkState state = database.mirror.state();
        return state.freeCapacity(requireNonNull(database.lightpaths.named(path.name())).handle);
    }

    void assertAsNew() {
        assertThat(database.lightpaths.all()).isEmpty();
        assertThat(summary(database.mirror.state()))
                .isEqualTo(
                        summary(new PceBench(topology).flood().database.mirror.state()));
    }

    private static List<Integer> summary(NetworkState state) {
        return Stream.of(
                        IntStream.of(state.lightpathCount()),
                        IntStream.range(0, state.topology().arcLimit()).map(state::freeChannels),
                        IntStream.range(0, state.nodeCount()).map(state::freeTransmitters),
                        IntStream.range(0, state.nodeCount()).map(state::freeReceivers))
                .flatMap(IntStream::boxed)
                .toList();
    }

    static List<Integer> links(List<NamedLightpath> chain) {
        return NamedLightpath.hopsOf(chain).stream().map(FiberHop::link).toList();
    }
}
