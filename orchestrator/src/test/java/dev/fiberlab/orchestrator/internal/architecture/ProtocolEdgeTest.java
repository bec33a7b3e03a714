package dev.fiberlab.orchestrator.internal.architecture;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static dev.fiberlab.orchestrator.internal.architecture.Modules.PRODUCT;

import com.tngtech.archunit.base.DescribedPredicate;
import org.junit.jupiter.api.Test;

/** Each protocol has one edge, where its messages become values. Protobuf types do not travel further in. */
class ProtocolEdgeTest {
    private static final String GENERATED = "dev.fiberlab.proto..";
    private static final String API = "dev.fiberlab.proto.internal.v1..";
    private static final String[] API_EDGE = {
        "dev.fiberlab.orchestrator.internal.server..", "dev.fiberlab.orchestrator.internal.cli.."
    };

    private static final String CODECS = ".*Codec(\\$.*)?";
    private static final String STUBS =
            ".*\\.host\\.(transport\\.(GrpcTransport|PacketMarshaller)|process\\.Management(Client|Service))(\\$.*)?";

    @Test
    void onlyCodecsStubsAndTheApisEdgeSeeProtobuf() {
        noClasses()
                .that()
                .resideOutsideOfPackage(GENERATED)
                .and()
                .resideOutsideOfPackages(API_EDGE)
                .and()
                .haveNameNotMatching(CODECS)
                .and()
                .haveNameNotMatching(STUBS)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(GENERATED, "com.google.protobuf..")
                .check(PRODUCT);
    }

    @Test
    void theApiStopsAtTheServerAndTheCommandLine() {
        noClasses()
                .that()
                .resideOutsideOfPackage(GENERATED)
                .and()
                .resideOutsideOfPackages(API_EDGE)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(API)
                .check(PRODUCT);
    }

    @Test
    void theOrchestratorSeesNoMessageOfTheAgents() {
        noClasses()
                .that()
                .resideInAPackage("dev.fiberlab.orchestrator..")
                .should()
                .dependOnClassesThat(resideInAPackage(GENERATED).and(DescribedPredicate.not(resideInAnyPackage(API))))
                .check(PRODUCT);
    }
}
