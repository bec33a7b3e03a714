package dev.fiberlab.path.internal.simulation;

import dev.fiberlab.path.internal.core.model.Protection;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** The kinds of request that arrive, and how likely each is. Immutable. */
public final class RequestMix extends TrafficMix {
    /** Traffic between two nodes. What {@code size} means is up to the factory that takes it. */
    public record Flow(
            int source, int target, double size, @Nullable Protection protection) {}

    /** A request, as a buffer that each draw overwrites. */
    static final class Draw {
        int source;
        int target;
        int rateIndex;
        int senders = 1;

        /** Of a group. */
        List<Integer> members = List.of();

        @Nullable
        Protection protection;
    }

    private final int nodeCount;
    private final int[] rates;
    private final @Nullable AliasSampler rateSampler;
    private final @Nullable AliasSampler flowSampler;
    private final Flow[] flows;
    private final int[] flowRateIndexes;

    private RequestMix(int nodeCount, List<Flow> flows, int[] rates, boolean ratesFromFlows) {
        this.nodeCount = nodeCount;
        this.flows = flows.toArray(Flow[]::new);
        this.rates = Arrays.stream(rates).distinct().sorted().toArray();
        rateSampler = ratesFromFlows
                ? null
                : new AliasSampler(Arrays.stream(this.rates)
                        .mapToDouble(rate -> 1.0 / rate)
                        .toArray());
        flowSampler = flows.isEmpty()
                ? null
                : new AliasSampler(flows.stream()
                        .mapToDouble(flow -> ratesFromFlows ? 1 : flow.size())
                        .toArray());
        flowRateIndexes = flows.stream()
                .mapToInt(flow -> Arrays.binarySearch(this.rates, (int) flow.size()))
                .toArray();
    }

    /** Every ordered pair of two or more nodes is as likely as any other. A rate is drawn in proportion to 1/rate. */
    public static RequestMix uniform(int nodeCount, List<Integer> rates) {
        return new RequestMix(nodeCount, List.of(), toArray(rates), false);
    }

    /** A pair is drawn in proportion to its flow's size, and a rate in proportion to 1/rate. There must be a flow of some size. */
    public static RequestMix weighted(List<Flow> flows, List<Integer> rates) {
        return new RequestMix(0, flows, toArray(rates), false);
    }

    /** Every flow is as likely as any other, and its size is its rate. There must be a flow. */
    public static RequestMix listed(List<Flow> flows) {
        return new RequestMix(
                0, flows, flows.stream().mapToInt(flow -> (int) flow.size()).toArray(), true);
    }

    private static int[] toArray(List<Integer> rates) {
        return rates.stream().mapToInt(Integer::intValue).toArray();
    }

    @Override
    public List<Integer> rates() {
        return Arrays.stream(rates).boxed().toList();
    }

    @Override
    int mostSenders() {
        return 1;
    }

    @Override
    int rate(int index) {
        return rates[index];
    }

    @Override
    void draw(RandomGenerator random, Draw into) {
        if (flowSampler == null) {
            long bits = random.nextLong();
            into.source = AliasSampler.below(nodeCount, (int) bits);
            int other = AliasSampler.below(nodeCount - 1, (int) (bits >>> Integer.SIZE));
            into.target = other + (other >= into.source ? 1 : 0);
        } else {
            int flow = flowSampler.draw(random.nextLong());
            into.source = flows[flow].source();
            into.target = flows[flow].target();
            into.rateIndex = flowRateIndexes[flow];
            into.protection = flows[flow].protection();
        }
        if (rateSampler != null) {
            into.rateIndex = rateSampler.draw(random.nextLong());
        }
    }
}
