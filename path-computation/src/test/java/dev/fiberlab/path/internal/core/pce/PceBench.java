package dev.fiberlab.path.internal.core.pce;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fiberlab.path.internal.core.ledger.NetworkState;
import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.Lightpath;
import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.path.internal.core.model.Protection;
import dev.fiberlab.path.internal.core.model.Route;
import dev.fiberlab.path.internal.core.model.RouteSegment;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.core.pricing.Policy;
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
                    node, new NodeAdvertisement(16, topology.nodes().get(node).conversion(), all, all, all, true));
        }
        for (int arc = 0; arc < topology.arcLimit(); arc++) {
            floodEnd(arc / 2, topology.from(arc), true, 0);
        }
        return this;
    }

    void floodEnd(int link, int node, boolean lit, long darkFibers, Hop... taken) {
        Link shape = topology.links().get(link);
        int arc = topology.arcFrom(link, node);
        var free = new BitSet();
        free.set(0, shape.fibers() * shape.wavelengths());
        Stream.of(taken).forEach(hop -> free.clear(hop.fiber() * shape.wavelengths() + hop.wavelength()));
        database.advertiseLink(
                node,
                link,
                new LinkAdvertisement(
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

    PathReply ask(PathRequest query) {
        return computer.compute(query);
    }

    PathReply ask(
            TunnelId subject,
            int target,
            int rate,
            PathRequest.Need need,
            Protection protection,
            Route working,
            Exclusion... exclusions) {
        return ask(new PathRequest(
                subject, target, rate, need, protection, working, Set.of(), List.of(exclusions), LegShape.Chain.ANY));
    }

    /** Asks for a connection, and reports it as it was answered. */
    PathReply.Found connect(TunnelId connection, int target, int rate, Protection protection, Exclusion... exclusions) {
        var found = (PathReply.Found)
                ask(connection, target, rate, PathRequest.Need.SETUP, protection, Route.NONE, exclusions);
        database.report(connection, rate, protection, found.route(), found.backup());
        return found;
    }

    void reportLightpath(RouteSegment path, Protection protection) {
        database.report(
                TunnelId.lightpath(path.source(), path.name()),
                16,
                protection,
                Route.of(segment(path.name(), path.hops())),
                Route.of(segment(path.name(), path.backup())));
    }

    void disconnect(TunnelId subject) {
        database.report(subject, 0, Protection.NONE, Route.NONE, Route.NONE);
    }

    boolean isFree(Hop hop) {
        NetworkState state = database.view.currentLedger().state();
        return state.isChannelFree(state.pack(hop));
    }

    int freeCapacity(RouteSegment path) {
        NetworkState state = database.view.currentLedger().state();
        return state.freeCapacity(
                requireNonNull(database.lightpaths.named(path.name())).handle());
    }

    void assertAsNew() {
        assertThat(database.lightpaths.all()).isEmpty();
        assertThat(summary(database.view.currentLedger().state()))
                .isEqualTo(summary(new PceBench(topology)
                        .flood()
                        .database
                        .view
                        .currentLedger()
                        .state()));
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

    static RouteSegment segment(String name, List<Hop> hops) {
        return segment(name, hops, List.of());
    }

    static RouteSegment segment(String name, List<Hop> hops, List<Hop> backup) {
        return new RouteSegment(name, Lightpath.of(hops, backup, 16));
    }

    static List<Integer> links(Route chain) {
        return chain.hops().stream().map(Hop::link).toList();
    }
}
