package dev.fiberlab.orchestrator.internal.lab.audit;

import static dev.fiberlab.orchestrator.internal.lab.audit.SampleNetwork.A;
import static dev.fiberlab.orchestrator.internal.lab.audit.SampleNetwork.AB;
import static dev.fiberlab.orchestrator.internal.lab.audit.SampleNetwork.ATTACHMENT;
import static dev.fiberlab.orchestrator.internal.lab.audit.SampleNetwork.B;
import static dev.fiberlab.orchestrator.internal.lab.audit.SampleNetwork.C;
import static dev.fiberlab.orchestrator.internal.lab.audit.SampleNetwork.D;
import static dev.fiberlab.orchestrator.internal.lab.audit.SampleNetwork.DE;
import static dev.fiberlab.orchestrator.internal.lab.audit.SampleNetwork.E;
import static dev.fiberlab.orchestrator.internal.lab.audit.SampleNetwork.PCE;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Message;
import dev.fiberlab.agent.internal.model.LsaKey;
import dev.fiberlab.proto.internal.FloodingProto.LightpathAdvertisement;
import dev.fiberlab.proto.internal.FloodingProto.LinkAdvertisement;
import dev.fiberlab.proto.internal.RouteProto.ProtectionType;
import dev.fiberlab.proto.internal.RouteProto.Segment;
import java.util.List;
import org.junit.jupiter.api.Test;

class DatabaseCheckTest {
    private final SampleNetwork network = new SampleNetwork();

    private List<String> messages() {
        return Audit.check(network.snapshot(true)).stream()
                .map(Violation::message)
                .toList();
    }

    @Test
    void everyFieldOfEveryKindIsCompared() {
        List<Message.Builder> bodies = List.of(
                network.advertisement(E, LsaKey.node(B)).getBodyBuilder().getNodeBuilder(),
                network.advertisement(E, LsaKey.link(A, AB)).getBodyBuilder().getLinkBuilder(),
                network.advertisement(E, LsaKey.lightpath(A, "lp1"))
                        .getBodyBuilder()
                        .getLightpathBuilder());
        for (Message.Builder body : bodies) {
            Message sound = body.build();
            for (FieldDescriptor field : body.getDescriptorForType().getFields()) {
                Object right = body.getField(field);
                if (right instanceof Integer number) {
                    body.setField(field, field.getName().startsWith("free_") ? number - 1 : number + 1);
                } else if (right instanceof Segment route) {
                    body.setField(field, route.toBuilder().setInstance(1).build());
                } else if (right instanceof Long number) {
                    body.setField(field, number + 1);
                } else if (right instanceof Boolean flag) {
                    body.setField(field, !flag);
                } else if (right instanceof ProtectionType) {
                    body.setField(
                            field,
                            ProtectionType.newBuilder().setLightpathLevel(true).build());
                } else {
                    body.clearField(field);
                }
                assertThat(messages())
                        .singleElement()
                        .asString()
                        .contains("database of E,", right instanceof ProtectionType ? "protection" : field.getName());
                body.clear().mergeFrom(sound);
            }
        }
    }

    @Test
    void aFaultThatManyShareIsOneViolation() {
        for (int speaker = A; speaker <= PCE; speaker++) {
            network.advertisement(speaker, LsaKey.lightpath(C, "lp2"))
                    .getBodyBuilder()
                    .getLightpathBuilder()
                    .setUnreserved(16);
        }
        assertThat(messages())
                .containsExactly(
                        "in the database of A, B, C and 3 more, C's advertisement of lightpath lp2 has unreserved 16 instead of 12");
    }

    @Test
    void findsAdvertisementsThatAreMissingStrayDoubledOrOfTheWrongKind() {
        network.advertisement(A, LsaKey.node(PCE))
                .clearBody()
                .getHeaderBuilder()
                .setFlushed(true);
        network.advertisement(B, LsaKey.link(B, ATTACHMENT))
                .clearBody()
                .getHeaderBuilder()
                .setFlushed(true);
        network.advertisement(C, LsaKey.lightpath(A, "lp0"))
                .setBody(network.advertisement(C, LsaKey.lightpath(A, "lp1")).getBody().toBuilder()
                        .mergeLightpath(LightpathAdvertisement.newBuilder()
                                .setRoute(Segment.newBuilder().setLightpath("lp0"))
                                .build()))
                .getHeaderBuilder()
                .setFlushed(false);
        network.advertisement(D, LsaKey.node(A))
                .getBodyBuilder()
                .getPceBuilder()
                .setEpoch(1);
        network.speakers.get(PCE).addDatabase(SampleDatabase.node(E, ""));
        assertThat(messages())
                .containsExactly(
                        "in the database of A, the PCE's advertisement of itself is missing",
                        "in the database of B, B's advertisement of the PCE's attachment is missing",
                        "in the database of C, A's advertisement of lightpath lp0 describes nothing that exists",
                        "in the database of D, A's advertisement of itself has a body of the wrong kind",
                        "in the database of the PCE, E's advertisement of itself is held twice");
    }

    /** Each side of the cut hears only its own end's advertisements. */
    @Test
    void onlyAnInBandCutExcusesStaleAdvertisements() {
        network.inBand = true;
        network.cutLinks.add(DE);
        network.at(D).addDarkLinks(DE);
        network.at(E).addDarkLinks(DE);
        assertThat(messages())
                .hasSize(2)
                .allMatch(text -> text.endsWith("control_up true instead of false, lit true instead of false"));
        for (int speaker = A; speaker <= PCE; speaker++) {
            linkDe(speaker, speaker == E ? E : D).setLit(false).setControlUp(false);
        }
        assertThat(messages()).isEmpty();

        network.inBand = false;
        assertThat(messages()).hasSize(4);
        for (int speaker = A; speaker <= PCE; speaker++) {
            linkDe(speaker, D).setLit(false).setControlUp(true);
            linkDe(speaker, E).setLit(false).setControlUp(true);
        }
        assertThat(messages()).isEmpty();
    }

    private LinkAdvertisement.Builder linkDe(int speaker, int origin) {
        return network.advertisement(speaker, LsaKey.link(origin, DE))
                .getBodyBuilder()
                .getLinkBuilder();
    }
}
