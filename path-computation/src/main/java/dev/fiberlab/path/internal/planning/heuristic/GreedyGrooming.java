package dev.fiberlab.path.internal.planning.heuristic;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.path.internal.core.ledger.Reservation;
import dev.fiberlab.path.internal.core.model.Scheme;
import dev.fiberlab.path.internal.planning.problem.Deadline;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** SSGA and ISGA: figures 2, 4 and 5 of Yao and Ramamurthy. */
final class GreedyGrooming {
    private record Ends(int source, int target, Scheme scheme) {}

    private GreedyGrooming() {}

    static Design isga(ProblemAnalysis analysis, Deadline deadline) {
        var design = new Design(analysis);
        placeLargestFirst(design, LengthPrices.Layers.BOTH, deadline);
        return design;
    }

    /** A lightpath that no connection has come to use is dropped at the end. */
    static Design ssga(ProblemAnalysis analysis, Deadline deadline) {
        var design = new Design(analysis);
        List<Reservation> virtualTopology = designVirtualTopology(design, deadline);
        placeLargestFirst(design, LengthPrices.Layers.VIRTUAL, deadline);
        virtualTopology.forEach(design.ledger::release);
        return design;
    }

    /** The paper's request is all the connections of one rate between two nodes. */
    static List<List<Integer>> requests(Design design) {
        return List.copyOf(design.analysis.feasibleDemands().stream()
                .collect(Collectors.groupingBy(design::demand, LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    private static void placeLargestFirst(Design design, LengthPrices.Layers layers, Deadline deadline) {
        var placer = new Placer(design, new LengthPrices(design.state.topology(), layers));
        List<List<Integer>> requests = new ArrayList<>(requests(design));
        requests.sort(Comparator.comparingLong(request ->
                -(long) request.size() * design.demand(request.get(0)).rate()));
        for (List<Integer> request : requests) {
            for (int index : request) {
                if (deadline.hasPassed() || !placer.place(index)) {
                    break;
                }
            }
        }
    }

    /** MSHT-PAVTD. A pair for which no lightpath can be found is dropped, or the paper's loop would never end. */
    private static List<Reservation> designVirtualTopology(Design design, Deadline deadline) {
        Map<Ends, Double> residual = new LinkedHashMap<>();
        design.analysis.feasibleDemands().stream()
                .map(design::demand)
                .forEach(demand -> residual.merge(
                        new Ends(demand.source(), demand.target(), demand.scheme()),
                        (double) demand.rate(),
                        Double::sum));
        var queue = new PriorityQueue<Ends>(Comparator.<Ends>comparingDouble(ends -> -residual.getOrDefault(ends, 0.0))
                .thenComparingInt(Ends::source)
                .thenComparingInt(Ends::target)
                .thenComparing(Ends::scheme));
        queue.addAll(residual.keySet());

        var placer = new Placer(design, new LengthPrices(design.state.topology(), LengthPrices.Layers.PHYSICAL));
        int room = design.state.topology().roomInNewLightpath();
        List<Reservation> pins = new ArrayList<>();
        for (Ends ends = queue.poll(); ends != null && !deadline.hasPassed(); ends = queue.poll()) {
            Scheme scheme = ends.scheme() == Scheme.DEDICATED ? Scheme.DEDICATED : Scheme.NONE;
            // The first place of the design stands empty, and serves to find the lightpaths of a whole wavelength.
            if (placer.place(0, design.analysis.problem().demand(ends.source(), ends.target(), room, scheme))) {
                Placement found = requireNonNull(design.placement(0));
                Stream.concat(
                                found.working().stream(),
                                found.standbys().stream().flatMap(standby -> standby.chain().stream()))
                        .map(Reservation::pinning)
                        .forEach(pin -> {
                            design.ledger.reserve(pin);
                            pins.add(pin);
                        });
                design.set(0, null);
                if (residual.merge(ends, -room / (ends.scheme() == Scheme.SHARED ? 2.0 : 1.0), Double::sum) > 0) {
                    queue.add(ends);
                }
            }
        }
        return pins;
    }
}
