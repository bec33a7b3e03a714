package dev.fiberlab.path.internal.benchmark;

import dev.fiberlab.path.internal.core.model.Node;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.core.pricing.Policy;
import dev.fiberlab.path.internal.core.search.Algorithm;
import dev.fiberlab.path.internal.core.search.Engine;
import dev.fiberlab.path.internal.core.search.SearchLimits;
import dev.fiberlab.path.internal.core.search.WavelengthAssignment;
import dev.fiberlab.path.internal.simulation.BlockingCounts;
import dev.fiberlab.path.internal.simulation.Replication;
import dev.fiberlab.path.internal.simulation.RequestMix;
import java.util.List;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Whole requests a second on a loaded NSFNET: drawing, routing, provisioning and release. */
@State(Scope.Thread)
// A young generation this small is soon all touched, so that page faults do not count against what allocates.
@Fork(
        value = 1,
        jvmArgs = {"-XX:+UseParallelGC", "-Xmn64m"})
@Warmup(iterations = 6, time = 1)
@Measurement(iterations = 4, time = 1)
public class SimulationBenchmark {
    private static final int BATCH = 64;

    /** The algorithm, the policy and the wavelengths. Transceivers and load grow with the wavelengths. */
    @Param({
        "KSP_FF LR 16",
        "CGSP BALANCED 16",
        "CGSP LR 16",
        "LAYERED BALANCED 16",
        "LAYERED LR 16",
        "CGSP BALANCED 96",
        "CGSP LR 96",
        "LAYERED BALANCED 96",
        "LAYERED LR 96"
    })
    public String subject;

    private Replication replication;
    private BlockingCounts tally;

    @Setup
    public void load() {
        String[] words = subject.split(" ", -1);
        var engine = new Engine(
                Algorithm.valueOf(words[0]),
                Policy.valueOf(words[1]),
                SearchLimits.of(3),
                WavelengthAssignment.FIRST_FIT);
        int wavelengths = Integer.parseInt(words[2]);
        boolean wholeWavelengths = engine.algorithm() == Algorithm.KSP_FF;
        Topology nsfnet = Networks.nsfnet(wavelengths, wholeWavelengths ? Node.UNLIMITED : wavelengths * 3 / 2);
        int load = wholeWavelengths ? 150 : 50 * wavelengths;
        replication = new Replication(
                nsfnet,
                engine.prepare(nsfnet),
                RequestMix.uniform(nsfnet.nodes().size(), wholeWavelengths ? List.of(16) : List.of(1, 4, 16)),
                load,
                new SplittableRandom(1));
        tally = replication.newCounts();
        replication.offer(5L * load, tally);
    }

    @Benchmark
    @OperationsPerInvocation(BATCH)
    public void request() {
        replication.offer(BATCH, tally);
    }
}
