package dev.fiberlab.path.internal.planning.verify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fiberlab.path.internal.core.model.Conversion;
import dev.fiberlab.path.internal.core.model.Diversity;
import dev.fiberlab.path.internal.core.model.Lightpath;
import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.path.internal.core.model.Node;
import dev.fiberlab.path.internal.core.model.Protection;
import dev.fiberlab.path.internal.core.model.Scheme;
import dev.fiberlab.path.internal.core.model.ServiceSpec;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.planning.problem.Plan;
import dev.fiberlab.path.internal.planning.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each test spoils one thing in a sound plan on the triangle A, B, C, where the links AB and AC lie in one duct. */
class PlanCheckTest {
    private static final Topology TRIANGLE = new Topology(
            "triangle",
            4,
            Stream.of("A", "B", "C")
                    .map(id -> new Node(id, null, Conversion.NONE, 3, true))
                    .toList(),
            List.of(
                    new Link("AB", 0, 1, 1, 4, 1, List.of("duct"), false),
                    new Link("AC", 0, 2, 1, 4, 1, List.of("duct"), false),
                    new Link("CB", 2, 1, 1, 4, 1, List.of(), false)));

    private final List<Lightpath> lightpaths = new ArrayList<>(List.of(direct(0), around(0, 0)));
    private final List<ServiceSpec> demands = new ArrayList<>();
    private final SortedMap<Integer, Plan.Routing> routings = new TreeMap<>();
    private Diversity diversity = Diversity.LINK;

    private static Lightpath direct(int wavelength) {
        return TRIANGLE.lightpath(List.of(TRIANGLE.hop(0, 0, wavelength)));
    }

    private static Lightpath around(int first, int second) {
        return TRIANGLE.lightpath(List.of(TRIANGLE.hop(2, 0, first), TRIANGLE.hop(4, 0, second)));
    }

    private void carry(Scheme scheme, int rate, int working, List<Integer> spare) {
        routings.put(
                demands.size(),
                scheme == Scheme.RESTORE
                        ? new Plan.Routing(
                                List.of(working),
                                List.of(),
                                new TreeMap<>(spare.isEmpty() ? Map.of() : Map.of(0, spare)))
                        : new Plan.Routing(List.of(working), spare, new TreeMap<>()));
        demands.add(new ServiceSpec(0, 1, rate, Protection.of(scheme)));
    }

    private List<String> violations() {
        return PlanCheck.of(
                        new Plan(new Problem(TRIANGLE, demands, diversity, false), lightpaths, routings),
                        index -> "p" + index,
                        index -> "c" + index)
                .violations();
    }

    @ParameterizedTest
    @EnumSource(names = {"SHARED", "RESTORE"})
    void twoVictimsOfOneCutCannotCountOnTheSameRoom(Scheme scheme) {
        lightpaths.add(direct(1));
        carry(scheme, 3, 0, List.of(1));
        assertThat(violations()).isEmpty();
        carry(scheme, 3, 2, List.of(1));
        assertThat(violations()).containsExactly("with AB cut, lightpath p1 carries 6 units");
    }

    @Test
    void aBackupInTheSameDuctIsNone() {
        carry(Scheme.DEDICATED, 1, 0, List.of(1));
        assertThat(violations()).isEmpty();
        diversity = Diversity.SRLG;
        assertThat(violations()).containsExactly("with srlg:duct cut, c0 is lost");
    }

    @Test
    void aRoutingMustBeThereAndAvoidItsCut() {
        carry(Scheme.RESTORE, 1, 0, List.of());
        carry(Scheme.RESTORE, 1, 0, List.of(0));
        assertThat(violations()).containsExactly("with AB cut, c0 is lost", "with AB cut, c1 is lost");
    }

    @Test
    void aChainMustJoinItsEnds() {
        carry(Scheme.DEDICATED, 1, 0, List.of(1, 0));
        assertThat(violations()).singleElement().asString().contains("the backup of c0 is no loop-free chain");
    }

    @Test
    void lightMustFitTheEquipment() {
        lightpaths.addAll(List.of(direct(0), around(1, 2), direct(4)));
        assertThat(violations())
                .containsExactly(
                        "wavelength 0 of fiber 0 of link AB from A is taken by both lightpath p0 and lightpath p2",
                        "lightpath p3 changes its wavelength at C by more than that node can",
                        "A needs more transmitters than the 3 that it has",
                        "B needs more receivers than the 3 that it has",
                        "lightpath p4 takes wavelength 4 of fiber 0 of link AB from A, which does not exist");
    }

    @Test
    void aConnectionBackupIsRefusedWhereItWouldNotBeUsed() {
        carry(Scheme.NONE, 1, 0, List.of(1));
        assertThat(violations()).singleElement().asString().contains("c0 has a backup or a routing that");
    }

    @Test
    void aLightpathWithABackupCarriesOnlyThoseWhoAskForIt() {
        lightpaths.set(0, direct(0).withBackup(around(1, 1).hops()));
        carry(Scheme.DEDICATED, 1, 0, List.of(1));
        assertThat(violations()).containsExactly("c0 rides lightpath p0, which is not protected as it asks");
    }
}
