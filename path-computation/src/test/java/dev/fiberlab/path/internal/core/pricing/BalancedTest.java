package dev.fiberlab.path.internal.core.pricing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fiberlab.path.internal.benchmark.Networks;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.core.search.Engine;
import dev.fiberlab.path.internal.simulation.BlockingCounts;
import dev.fiberlab.path.internal.simulation.Replication;
import dev.fiberlab.path.internal.simulation.RequestMix;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BalancedTest {
    private static double blocking(Policy policy, int transceivers, double load) {
        Topology nsfnet = Networks.nsfnet(16, transceivers);
        var replication = new Replication(
                nsfnet,
                Engine.cgsp(policy, 3).prepare(nsfnet),
                RequestMix.uniform(14, List.of(1, 4, 16)),
                load,
                new SplittableRandom(1));
        replication.offer(30_000, replication.newCounts());
        BlockingCounts tally = replication.newCounts();
        replication.offer(200_000, tally);
        return (double) tally.blockedUnits() / tally.units();
    }

    @Test
    void blocksLittleOnThePapersNetwork() {
        assertThat(blocking(Policy.BALANCED, 24, 1000)).isBetween(0.001, 0.006);
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"8,200", "1000,1300"})
    void beatsThePapersPoliciesWhicheverResourceIsScarce(int transceivers, double load) {
        double balanced = blocking(Policy.BALANCED, transceivers, load);
        assertThat(Stream.of(Policy.LPH, Policy.LVH, Policy.LR).map(policy -> blocking(policy, transceivers, load)))
                .allMatch(other -> other > balanced);
    }
}
