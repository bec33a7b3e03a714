package dev.fiberlab.orchestrator.internal.lab.audit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fiberlab.agent.internal.host.management.SnapshotCodec;
import dev.fiberlab.agent.internal.model.management.SpeakerSnapshot;
import dev.fiberlab.orchestrator.internal.cli.ScenarioCommand;
import dev.fiberlab.orchestrator.internal.lab.hosting.HostSettings;
import dev.fiberlab.orchestrator.internal.lab.run.Runner;
import dev.fiberlab.orchestrator.internal.lab.scenario.Scenario;
import dev.fiberlab.path.internal.core.model.Node;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.proto.internal.ManagementProto;
import dev.fiberlab.proto.internal.SwitchProto.CrossConnect;
import dev.fiberlab.proto.internal.SwitchProto.Mode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each test spoils what the switches of a sound hubbed group hold. Its hub is B, between A and C. */
class GroupAuditTest {
    private NetworkSnapshot sound;

    @BeforeEach
    void setUp(@TempDir Path folder) throws IOException {
        Scenario scenario =
                ScenarioCommand.read("--runtime virtual", Files.writeString(folder.resolve("scenario.yaml"), """
                topology: {nodes: [A, B, C], links: [{a: A, b: B, km: 9}, {a: B, b: C, km: 9}]}
                groups: [{id: g, members: [A, B, C], rate: 4, architecture: hubbed}]
                """));
        sound = Runner.run(scenario, HostSettings.PLAIN, event -> {}, share -> {})
                .end();
        assertThat(Audit.check(sound)).isEmpty();
    }

    private List<String> findings(
            Topology topology, int node, Consumer<ManagementProto.SpeakerSnapshot.Builder> spoil) {
        List<SpeakerSnapshot> speakers = new ArrayList<>(sound.speakers());
        ManagementProto.SpeakerSnapshot.Builder speaker = SnapshotCodec.encode(speakers.get(node)).toBuilder();
        spoil.accept(speaker);
        speakers.set(node, SnapshotCodec.decode(speaker.build()));
        return Audit.check(new NetworkSnapshot(
                        topology, sound.atNanos(), speakers, Set.of(), true, sound.pceNode(), true, Map.of(), false))
                .stream()
                .map(Violation::message)
                .toList();
    }

    private List<String> withCodedStreams(Consumer<CrossConnect.Builder> spoil) {
        return findings(
                sound.topology(),
                1,
                hub -> hub.getSwitchStateBuilder().getCrossConnectsBuilderList().stream()
                        .filter(entry -> entry.getStreamsCount() > 0)
                        .forEach(spoil));
    }

    @Test
    void combinationsThatDependOnEachOtherDecodeTooLittle() {
        assertThat(withCodedStreams(root -> root.setStreams(1, root.getStreams(0))))
                .containsExactly(
                        "group g is up, but A cannot make out the stream of C",
                        "group g is up, but C cannot make out the stream of A, B");
    }

    @Test
    void aStreamMustArriveWhole() {
        assertThat(withCodedStreams(root -> root.getStreamsBuilder(1).setUnits(3)))
                .hasSize(2)
                .allMatch(finding -> finding.contains("cannot make out"));
    }

    @Test
    void aHubCannotCodeWhatItNeverGot() {
        assertThat(findings(
                        sound.topology(),
                        2,
                        member -> member.getSwitchStateBuilder()
                                .getFabricBuilder(0)
                                .clearStreams()))
                .contains(
                        "group g is up, but A cannot make out the stream of C",
                        "group g is up, but B cannot make out the stream of C");
    }

    @Test
    void aBranchThatHoldsItsLightBackDeliversNothing() {
        assertThat(withCodedStreams(root -> root.setMode(Mode.IDLE)))
                .contains("branch g/B>A is up, but the cross-connect at B is idle, not through");
    }

    @Test
    void aGroupIsWholeOrNotAtAll() {
        assertThat(findings(sound.topology(), 0, ManagementProto.SpeakerSnapshot.Builder::clearConnections))
                .contains("group g has 3 of its 4 legs");
    }

    @Test
    void onlyASplitterFeedsTwoOutputs() {
        Topology before = sound.topology();
        List<Node> plain = before.nodes().stream()
                .map(node -> new Node(node.id(), null, node.conversion(), node.transceivers(), false))
                .toList();
        assertThat(findings(new Topology(before.name(), before.capacity(), plain, before.links()), 0, unchanged -> {}))
                .contains("transmitter 0 at B feeds 2 outputs, but that node cannot split light");
    }
}
