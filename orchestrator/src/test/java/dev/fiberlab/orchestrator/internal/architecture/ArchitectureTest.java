package dev.fiberlab.orchestrator.internal.architecture;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static dev.fiberlab.orchestrator.internal.architecture.Modules.PRODUCT;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.core.multicast.TreeSearch;
import dev.fiberlab.path.internal.core.pce.PathComputer;
import dev.fiberlab.path.internal.core.search.Cgsp;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {

    private static final String PROTO = "dev.fiberlab.proto..";
    private static final String PATH = "dev.fiberlab.path..";
    private static final String AGENT = "dev.fiberlab.agent..";
    private static final DescribedPredicate<JavaClass> LEDGER_OR_SEARCH = JavaClass.Predicates.resideInAnyPackage(
                    "..core.ledger..", "..core.search..", "..core.protection..", "..core.pricing..", "..core.plugin..")
            .or(JavaClass.Predicates.belongToAnyOf(TreeSearch.class));

    @Test
    void pathComputationKnowsNoMessages() {
        noClasses()
                .that()
                .resideInAPackage(PATH)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(PROTO)
                .check(PRODUCT);
    }

    @Test
    void inTheProtocolsOnlyCodecsKnowTheWireForm() {
        noClasses()
                .that()
                .resideInAnyPackage("..agent.internal.protocol..", "..agent.internal.model..")
                .and()
                .haveNameNotMatching(".*Codec(\\$.*)?")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(PROTO, "com.google.protobuf..")
                .check(PRODUCT);
    }

    @Test
    void theProtocolCoreAndTheSearchHaveNoIoClockOrRandomnessOfTheirOwn() {
        noClasses()
                .that()
                .resideInAnyPackage(AGENT, PATH)
                .and()
                .resideOutsideOfPackages("..host..", "..ilp..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "io.grpc..", "io.netty..", "java.net..", "java.nio.file..", "java.time..", "..transport..")
                .orShould()
                .callMethod(System.class, "nanoTime")
                .orShould()
                .callMethod(System.class, "currentTimeMillis")
                .orShould()
                .callConstructor(Random.class)
                .orShould()
                .callConstructor(SplittableRandom.class)
                .orShould()
                .callMethod(Math.class, "random")
                .check(PRODUCT);
    }

    @Test
    void anAgentNeverSeesATopology() {
        noClasses()
                .that()
                .resideInAPackage(AGENT)
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Topology.class)
                .check(PRODUCT);
    }

    @Test
    void theAuditSharesNoLogicWithWhatItChecks() {
        noClasses()
                .that()
                .resideInAPackage("..audit..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "..agent.internal.dataplane..", "..agent.internal.protocol..", "..agent.internal.host..")
                .orShould()
                .dependOnClassesThat(LEDGER_OR_SEARCH)
                .check(PRODUCT);
        // Advertisements and the names of tunnels are the PCE's values.
        noClasses()
                .that()
                .resideInAPackage("..audit..")
                .should()
                .dependOnClassesThat(JavaClass.Predicates.resideInAPackage("..core.pce..")
                        .and(DescribedPredicate.not(JavaClass.Predicates.RECORDS)))
                .check(PRODUCT);
    }

    @Test
    void thePlanCheckSharesNoLogicWithThePlanners() {
        noClasses()
                .that()
                .resideInAPackage("..planning.verify..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "..planning.heuristic..",
                        "..planning.group..",
                        "..planning.ilp..",
                        "..planning.driver..",
                        "..core.pce..")
                .orShould()
                .dependOnClassesThat(LEDGER_OR_SEARCH)
                .check(PRODUCT);
    }

    @Test
    void aLabNeverComputesAPath() {
        noClasses()
                .that()
                .resideInAPackage("..internal.lab..")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Cgsp.class, PathComputer.class)
                .check(PRODUCT);
    }

    @Test
    void anInternalClassIsPublicOnlyForAnotherPackage() {
        List<JavaClass> all =
                Stream.concat(PRODUCT.stream(), Modules.TESTS.stream()).toList();
        Set<String> used = Stream.concat(Modules.usesAcrossPackages().stream(), Modules.usesInTests().stream())
                .map(Modules.Use::used)
                .collect(Collectors.toSet());
        assertThat(all.stream()
                        .filter(resideInAPackage("..internal..")
                                .and(resideOutsideOfPackages(PROTO, "..jmh_generated..")))
                        .filter(type ->
                                type.isTopLevelClass() && type.getModifiers().contains(JavaModifier.PUBLIC))
                        .filter(type ->
                                type.tryGetMethod("main", String[].class).isEmpty())
                        .map(JavaClass::getName)
                        .filter(name -> !used.contains(name)))
                .as("public, though no other package uses them")
                .isEmpty();
    }

    @Test
    void nothingIsOfferedByAccident() {
        classes()
                .that()
                .arePublic()
                .should()
                .resideInAnyPackage("..internal..", "dev.fiberlab.path.extension")
                .check(PRODUCT);
    }
}
