package dev.fiberlab.orchestrator.internal.architecture;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.fiberlab.path.internal.core.ledger.NetworkState;
import dev.fiberlab.path.internal.core.ledger.Risks;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.core.pce.PathComputer;
import dev.fiberlab.path.internal.core.search.Cgsp;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.fiberlab");
    private static final String PROTO = "dev.fiberlab.proto..";
    private static final String PATH = "dev.fiberlab.path..";
    private static final String AGENT = "dev.fiberlab.agent..";
    private static final String ORCHESTRATOR = "dev.fiberlab.orchestrator..";

    @Test
    void importsRunOneWay() {
        noClasses()
                .that()
                .resideInAPackage(AGENT)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(ORCHESTRATOR)
                .check(PRODUCT);
        noClasses()
                .that()
                .resideInAPackage(PATH)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(ORCHESTRATOR, AGENT, PROTO)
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
                .resideInAnyPackage(AGENT, "..core.search..", "..core.pce..")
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
                        "..planning.heuristic..", "..planning.group..", "..planning.ilp..", "..core.search..")
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(NetworkState.class, Risks.class)
                .check(PRODUCT);
    }

    @Test
    void aLabNeverComputesAPath() {
        noClasses()
                .that()
                .resideInAPackage("..lab..")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Cgsp.class, PathComputer.class)
                .check(PRODUCT);
    }

    @Test
    void anInternalClassIsPublicOnlyForAnotherPackage() throws IOException {
        List<JavaClass> all =
                Stream.concat(PRODUCT.stream(), Modules.testClasses().stream()).toList();
        // The compiler inlines constants, so their users show only in the sources.
        Set<String> used = new HashSet<>(Modules.importedClasses());
        for (JavaClass user : all) {
            user.getDirectDependenciesFromSelf().stream()
                    .map(dependency -> dependency.getTargetClass().getBaseComponentType())
                    .filter(target -> !target.getPackageName().equals(user.getPackageName()))
                    .forEach(target -> used.add(target.getName().split("\\$", 2)[0]));
        }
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
