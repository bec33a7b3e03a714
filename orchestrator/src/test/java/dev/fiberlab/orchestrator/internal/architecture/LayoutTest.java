package dev.fiberlab.orchestrator.internal.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static dev.fiberlab.orchestrator.internal.architecture.Modules.PRODUCT;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import dev.fiberlab.orchestrator.internal.architecture.Modules.Use;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.junit.jupiter.api.Test;

/** Where a class may be, what it may import, and what it may be called. */
class LayoutTest {
    /** Lowest first. A class may use its own group and those before it. */
    private static final List<String> GROUPS = List.of(
            "path.extension",
            "path.internal.core",
            "path.internal.simulation",
            "path.internal.planning",
            "agent.internal.model",
            "agent.internal.dataplane",
            "agent.internal.protocol",
            "agent.internal.host",
            "orchestrator.internal.machine",
            "orchestrator.internal.formats",
            "orchestrator.internal.lab",
            "orchestrator.internal.study",
            "orchestrator.internal.server",
            "orchestrator.internal.cli");

    private static final List<JavaClass> HANDWRITTEN = PRODUCT.stream()
            .filter(type -> !Modules.isGenerated(type.getName())
                    && !type.getSimpleName().equals("package-info"))
            .toList();
    private static final Set<Use> USES = Modules.usesAcrossPackages();

    /** Or -1. */
    private static int groupOf(String className) {
        return IntStream.range(0, GROUPS.size())
                .filter(index -> className.startsWith("dev.fiberlab." + GROUPS.get(index) + "."))
                .findFirst()
                .orElse(-1);
    }

    @Test
    void everyClassIsInAGroup() {
        assertThat(HANDWRITTEN.stream().map(JavaClass::getName).filter(name -> groupOf(name) < 0))
                .as("in none of %s", GROUPS)
                .isEmpty();
    }

    @Test
    void importsRunOnlyDownTheGroups() {
        assertThat(USES)
                .isNotEmpty()
                .filteredOn(use -> groupOf(use.user()) < groupOf(use.used()))
                .as("uses of a higher group")
                .isEmpty();
    }

    @Test
    void packagesFormNoCycle() {
        Graph<String, DefaultEdge> packages = new DefaultDirectedGraph<>(DefaultEdge.class);
        USES.forEach(use -> Graphs.addEdgeWithVertices(packages, use.userPackage(), use.usedPackage()));
        List<Set<String>> components = new KosarajuStrongConnectivityInspector<>(packages).stronglyConnectedSets();

        assertThat(USES)
                .filteredOn(use -> components.stream()
                        .anyMatch(component ->
                                component.contains(use.userPackage()) && component.contains(use.usedPackage())))
                .as("uses that lie on a cycle of packages")
                .isEmpty();
    }

    @Test
    void onlyTheIntegerProgramsSeeOrTools() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.fiberlab.path.internal.planning.ilp..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("com.google.ortools..")
                .check(PRODUCT);
    }

    @Test
    void outsideTheExtensionNoTwoClassesShareAName() {
        Map<String, List<JavaClass>> byName = HANDWRITTEN.stream()
                .filter(type -> type.isTopLevelClass() && type.getName().contains(".internal."))
                .collect(groupingBy(JavaClass::getSimpleName));

        assertThat(byName.values())
                .filteredOn(namesakes -> namesakes.size() > 1)
                .as("classes of one name")
                .isEmpty();
    }

    @Test
    void noNestedClassTakesTheNameOfATopLevelOne() {
        List<String> topLevel = HANDWRITTEN.stream()
                .filter(type -> type.isTopLevelClass() && type.getName().contains(".internal."))
                .map(JavaClass::getSimpleName)
                .toList();

        assertThat(topLevel).contains("Hop");
        assertThat(HANDWRITTEN)
                .filteredOn(type -> type.isNestedClass() && topLevel.contains(type.getSimpleName()))
                .as("nested classes that are named as a top-level one")
                .isEmpty();
    }
}
