package dev.fiberlab.path.internal.core.plugin;

import dev.fiberlab.path.extension.Arc;
import dev.fiberlab.path.extension.Lightpath;
import dev.fiberlab.path.extension.Request;
import dev.fiberlab.path.extension.RoutingAlgorithm;
import dev.fiberlab.path.internal.core.ledger.NetworkState;
import dev.fiberlab.path.internal.core.search.BlockCause;
import dev.fiberlab.path.internal.core.search.BlockDiagnosis;
import dev.fiberlab.path.internal.core.search.RouteBuffer;
import dev.fiberlab.path.internal.core.search.RouteBuilder;
import dev.fiberlab.path.internal.core.search.RouteSearch;
import dev.fiberlab.path.internal.core.search.WavelengthChoice;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Lets a user's algorithm build each route, and checks every step that it takes. */
final class PluginSearch implements RouteSearch {
    private final String subject;
    private final RoutingAlgorithm algorithm;
    private final NetworkState state;
    private final NetworkView network;
    private final RouteBuilder builder;
    private final BlockDiagnosis diagnosis;
    private final RandomGenerator random;

    PluginSearch(
            String subject,
            Supplier<RoutingAlgorithm> instances,
            NetworkState state,
            WavelengthChoice choice,
            RandomGenerator random) {
        this.subject = subject;
        this.state = state;
        this.random = random;
        algorithm = PluginException.guard(subject, instances);
        network = new NetworkView(state);
        builder = new RouteBuilder(state, choice);
        diagnosis = new BlockDiagnosis(state);
    }

    @Override
    public @Nullable RouteBuffer route(int source, int target, int rate) {
        var request = new Steps(source, target, rate);
        request.restart();
        network.beginRequest();
        boolean arrived = PluginException.guard(subject, () -> {
            algorithm.route(network, request);
            return request.end() == target;
        });
        return arrived ? builder.route() : null;
    }

    @Override
    public BlockCause whyBlocked(int source, int target, int rate) {
        return diagnosis.cause(source, target, rate);
    }

    private final class Steps implements Request {
        private final int source;
        private final int target;
        private final int rate;

        Steps(int source, int target, int rate) {
            this.source = source;
            this.target = target;
            this.rate = rate;
        }

        @Override
        public int source() {
            return source;
        }

        @Override
        public int target() {
            return target;
        }

        @Override
        public int rate() {
            return rate;
        }

        @Override
        public RandomGenerator random() {
            return random;
        }

        @Override
        public int end() {
            return builder.end();
        }

        @Override
        public void restart() {
            builder.begin(source, target, rate);
        }

        @Override
        public boolean ride(Lightpath lightpath) {
            require(
                    lightpath.source() == end(),
                    "the lightpath starts at node " + lightpath.source() + ", but the route is at node " + end());
            return builder.ride(((NetworkView.LightpathView) lightpath).current());
        }

        @Override
        public boolean light(List<Arc> arcs) {
            return builder.light(numbers(arcs), null);
        }

        @Override
        public boolean light(List<Arc> arcs, List<Integer> wavelengths) {
            require(arcs.size() == wavelengths.size(), "there must be one wavelength for each arc");
            return builder.light(
                    numbers(arcs),
                    wavelengths.stream().mapToInt(Integer::intValue).toArray());
        }

        private int[] numbers(List<Arc> arcs) {
            require(!arcs.isEmpty(), "a lightpath needs at least one arc");
            var passed = new BitSet();
            int node = end();
            for (Arc arc : arcs) {
                passed.set(node);
                if (arc.from() != node || passed.get(arc.to())) {
                    throw new IllegalArgumentException(
                            "the arcs " + arcs + " are not a loop-free path from node " + end());
                }
                require(state.equals(((NetworkView.ArcView) arc).state()), "the arc belongs to another network");
                node = arc.to();
            }
            return arcs.stream()
                    .mapToInt(arc -> ((NetworkView.ArcView) arc).arc())
                    .toArray();
        }

        private static void require(boolean condition, String otherwise) {
            if (!condition) {
                throw new IllegalArgumentException(otherwise);
            }
        }
    }
}
