package dev.fiberlab.orchestrator.internal.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.fiberlab.path.internal.grooming.Cgsp;
import dev.fiberlab.path.internal.network.NetworkState;
import dev.fiberlab.path.internal.network.Topology;
import dev.fiberlab.path.internal.pce.PathComputer;
import dev.fiberlab.path.internal.protection.Risks;
import java.util.Random;
import java.util.SplittableRandom;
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
                .resideOutsideOfPackages("..transport..", "..site..", "..process..")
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
                .resideInAnyPackage(AGENT, "..grooming..", "..pce..")
                .check(PRODUCT);
    }

    @Test
    void thePlanCheckSharesNoLogicWithThePlanners() {
        noClasses()
                .that()
                .resideInAPackage("..plancheck..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..planning..", "..grooming..", "..exact..", "..groupplan..", "..groupsearch..")
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(NetworkState.class, Risks.class)
                .check(PRODUCT);
    }

    @Test
    void aLabNeverComputesAPath() {
        noClasses()
                .that()
                .resideInAnyPackage("..lab..", "..run..")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Cgsp.class, PathComputer.class)
                .check(PRODUCT);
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
