package dev.fiberlab.orchestrator.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Any planner, on any small network, gives a plan that the check passes and that a live lab follows through every cut. */
class PlanPropertiesTest {
    @TempDir
    Path folder;

    private String problem(int seed, String... protections) throws IOException {
        var random = new SplittableRandom(seed);
        int nodes = random.nextInt(4, 8);
        Path network = Files.writeString(folder.resolve("net.yaml"), SmallNetworks.motley(nodes, random));
        var csv = new StringBuilder("source,target,rate,protection\nspur,n1,1," + protections[0] + "\n");
        for (int row = 0; row < 4 * nodes; row++) {
            int source = random.nextInt(nodes);
            csv.append("n" + source + ",n" + (source + random.nextInt(1, nodes)) % nodes + "," + random.nextInt(1, 5)
                    + "," + protections[random.nextInt(protections.length)] + "\n");
        }
        return "plan --json --capacity 6 --topology " + network + " --demands "
                + Files.writeString(folder.resolve("demands.csv"), csv) + " --disjoint "
                + List.of("link", "srlg", "node").get(seed % 3) + " --out " + folder.resolve("plan");
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource({
        "ssga, dedicated shared none",
        "isga, shared dedicated",
        "tsga, shared",
        "hstg, restore none",
        "tatg-sc, restore",
        "tatg-sl, restore none",
        "best --time-limit 60ms, restore",
        "best --time-limit 60ms --objective lightpaths, restore shared dedicated none",
        "best --time-limit 60ms --recovery-level lightpath, shared dedicated none"
    })
    void everyPlanPassesTheCheckAndIsFollowedLive(String algorithm, String protections) throws IOException {
        long followed = 0;
        for (int seed = 1; seed <= Integer.getInteger("seeds", 3); seed++) {
            JsonNode plan = Outcome.of(problem(seed, protections.split(" ", -1)) + " --algorithm " + algorithm)
                    .json();
            assertThat(plan.at("/check/violations").asInt()).isZero();
            assertThat(plan.get("carried").asInt() + plan.get("blocked").size())
                    .isEqualTo(plan.get("offered").asInt());
            plan.get("heuristics")
                    .forEach(heuristic -> assertThat(plan.get("throughput").asInt())
                            .isGreaterThanOrEqualTo(heuristic.get("throughput").asInt()));

            JsonNode run = Outcome.of("run --json --runtime virtual --cut-each --plan", folder.resolve("plan"))
                    .json();
            assertThat(run.at("/connections/established")).as("seed %d", seed).isEqualTo(plan.get("carried"));
            assertThat(run.at("/latency_ms/computation/count").asInt())
                    .as("seed %d", seed)
                    .isZero();
            assertThat(run.at("/recovery/as_planned").asInt())
                    .as("seed %d", seed)
                    .isEqualTo(run.at("/recovery/affected").asInt()
                            - run.at("/by_protection/none/affected").asInt());
            followed += run.at("/recovery/as_planned").asInt();
        }
        assertThat(followed).isPositive();
    }

    @Test
    void aStoredRestorationIsFollowedLive() throws IOException {
        everyPlanPassesTheCheckAndIsFollowedLive("hstg", "restore none");
    }

    /** Three routes and three lightpaths, so the third serves both. While the rerouting is on it, the backup is none. */
    @Test
    void aReroutingThatTakesASharedReserveEvictsItsBackup() throws IOException {
        Path network = Files.writeString(folder.resolve("net.yaml"), """
    version: 1
    nodes: [A, B, C, D]
    links: [{a: A, b: B, km: 9}, {a: A, b: C, km: 9}, {a: C, b: B, km: 9}, {a: A, b: D, km: 9}, {a: D, b: B, km: 9}]
    """);
        Path demands = Files.writeString(
                folder.resolve("demands.csv"), "source,target,rate,protection\nA,B,16,restore\nA,B,16,shared\n");
        JsonNode plan = Outcome.of(
                        "plan --json --algorithm exact --objective lightpaths --wavelengths 1 --topology " + network
                                + " --demands " + demands + " --out",
                        folder.resolve("plan"))
                .json();
        assertThat(plan.get("lightpaths").asInt()).isEqualTo(3);

        JsonNode run = Outcome.of("run --json --runtime virtual --cut-each --plan", folder.resolve("plan"))
                .json();
        assertThat(run.at("/audit/violations").asInt()).isZero();
        assertThat(run.at("/recovery/as_planned")).isEqualTo(run.at("/recovery/affected"));
    }
}
