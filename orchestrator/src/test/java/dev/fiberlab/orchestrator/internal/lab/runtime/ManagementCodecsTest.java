package dev.fiberlab.orchestrator.internal.lab.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fiberlab.agent.internal.dataplane.Light;
import dev.fiberlab.agent.internal.host.management.Answer;
import dev.fiberlab.agent.internal.host.management.CommandCodec;
import dev.fiberlab.agent.internal.host.management.ElementCommand;
import dev.fiberlab.agent.internal.host.management.ElementReport;
import dev.fiberlab.agent.internal.host.management.JournalRecord;
import dev.fiberlab.agent.internal.host.management.MemoryCodec;
import dev.fiberlab.agent.internal.host.management.RelayedAlarms;
import dev.fiberlab.agent.internal.host.management.ReportCodec;
import dev.fiberlab.agent.internal.host.transport.ChannelImpairment;
import dev.fiberlab.agent.internal.host.transport.TimerLag;
import dev.fiberlab.agent.internal.model.Layer;
import dev.fiberlab.agent.internal.model.LspKey;
import dev.fiberlab.agent.internal.model.MalformedMessageException;
import dev.fiberlab.agent.internal.model.management.ConnectionOrder;
import dev.fiberlab.agent.internal.model.management.Event;
import dev.fiberlab.agent.internal.model.management.PlannedRoutes;
import dev.fiberlab.agent.internal.model.management.SignalingStep;
import dev.fiberlab.agent.internal.model.switching.Channel;
import dev.fiberlab.agent.internal.model.switching.LightAlarm;
import dev.fiberlab.orchestrator.internal.formats.plugins.AlgorithmCatalog;
import dev.fiberlab.orchestrator.internal.lab.scenario.Scenario;
import dev.fiberlab.orchestrator.internal.lab.scenario.ScenarioArguments;
import dev.fiberlab.orchestrator.internal.lab.scenario.ScenarioReader;
import dev.fiberlab.path.internal.core.model.Diversity;
import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.Lightpath;
import dev.fiberlab.path.internal.core.model.Protection;
import dev.fiberlab.path.internal.core.model.Route;
import dev.fiberlab.path.internal.core.model.RouteSegment;
import dev.fiberlab.path.internal.core.model.Scheme;
import dev.fiberlab.path.internal.core.model.ServiceSpec;
import dev.fiberlab.proto.internal.ElementProto;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A lab in this JVM passes values, so only this shows that a lab in several processes is told the same. */
class ManagementCodecsTest {
    private static final String SCENARIO = """
    topology: nsfnet
    settings: {runtime: virtual}
    connections:
      - {source: Seattle, target: Ithaca, rate: 4, protection: none}
      - {source: Seattle, target: Ithaca, rate: 4, protection: dedicated}
      - {source: Seattle, target: Atlanta, rate: 4, protection: shared}
      - {source: Seattle, target: Houston, rate: 4, protection: shared, recovery_level: lightpath}
    groups: [{id: g, members: [Seattle, Urbana, Atlanta], rate: 4, architecture: hubbed}]
    """;

    private static final List<SignalingStep> STEPS = new ArrayList<>();
    private static Scenario scenario;
    private static TestLab net;

    @BeforeAll
    static void cutEveryLinkInTurn(@TempDir Path folder) throws IOException {
        scenario = ScenarioReader.read(
                ScenarioArguments.of(
                        Files.writeString(folder.resolve("scenario.yaml"), SCENARIO), AlgorithmCatalog.builtIn()),
                warning -> {});
        net = new TestLab(scenario.topology(), scenario.lab());
        net.lab.traceTo(STEPS::add);
        net.controller.connectAll(scenario.initial(), 1);
        for (int link = 0; link < scenario.topology().links().size(); link++) {
            net.setLight(link, false);
            net.settle();
            net.setLight(link, true);
        }
        net.setLight(0, false);
        net.settle();
    }

    private static void requireSame(ElementCommand command) {
        var timed = new ElementCommand.Timed(7, command);
        assertThat(CommandCodec.decode(CommandCodec.encode(timed))).isEqualTo(timed);
    }

    private static void requireSame(ElementReport report) {
        assertThat(ReportCodec.decode(ReportCodec.encode(report))).isEqualTo(report);
    }

    private static ElementReport report(ElementReport.Content content) {
        return new ElementReport(1, 2, List.of(), List.of(), content);
    }

    @Test
    void everyCommandSurvives() {
        scenario.initial().forEach(order -> requireSame(new ElementCommand.Connect(order)));
        Route route = Route.of(new RouteSegment("p1", Lightpath.of(List.of(new Hop(1, 2, 3, 4, 5)), 16)));
        var spec = new ServiceSpec(2, 3, 4, new Protection(Scheme.SHARED, true, Diversity.NODE));
        Stream.of(ElementCommand.Question.values()).forEach(ManagementCodecsTest::requireSame);
        Stream.of(ElementCommand.Step.values()).forEach(ManagementCodecsTest::requireSame);
        List.of(
                        new ElementCommand.Connect(new ConnectionOrder(
                                "c", spec, new PlannedRoutes(route, route, Map.of(6, route)), null)),
                        new ElementCommand.Disconnect("c"),
                        new ElementCommand.SetLights(Map.of(1, Light.NONE, 2, new Light(true, 5))),
                        new ElementCommand.SetImpairment(1, new ChannelImpairment(0.1, 2, 0.3, 0.4)),
                        new ElementCommand.SetPropagating(false),
                        new ElementCommand.SetUrgent(Set.of()),
                        new ElementCommand.SetUrgent(EnumSet.allOf(Event.Kind.class)),
                        new ElementCommand.Dial(1, "b:1"),
                        new ElementCommand.RecordRestoration(0),
                        new ElementCommand.Resume(List.of(net.lab.element(0).save(true))),
                        new RelayedAlarms(
                                1,
                                List.of(new LightAlarm(new Channel(1, 2, 3), new LspKey(Layer.CONNECTION, "c", 4, 5)))))
                .forEach(ManagementCodecsTest::requireSame);
    }

    @Test
    void everyEventAndStepOfARunSurvives() {
        assertThat(net.events).map(Event::kind).contains(Event.Kind.SELECTED, Event.Kind.DOWN, Event.Kind.HIT);
        assertThat(STEPS).isNotEmpty();
        requireSame(new ElementReport(1, 2, net.events, STEPS, null));
    }

    @Test
    void everyAnswerSurvives() {
        var activity = new Answer.Activity(true, 3);
        net.lab.snapshot().speakers().forEach(speaker -> requireSame(report(new Answer.Snapshot(activity, speaker))));
        List.of(
                        activity,
                        new Answer.Clock("boot", 1, true),
                        new Answer.Lag(new TimerLag(1, 2, 3)),
                        new Answer.Metrics(""),
                        new Answer.MessageCounts(net.lab.messageCounts()),
                        new Answer.SavedMemory(net.lab.element(0).save(true)),
                        new ElementReport.Failure("why", true))
                .forEach(content -> requireSame(report(content)));
    }

    @Test
    void everySwitchSurvivesItsJournal() throws IOException {
        for (int node = 0; node < scenario.topology().nodes().size(); node++) {
            var record = new JournalRecord(net.lab.element(node).save(true), net.events.subList(0, 3), 4, 5, true);
            var bytes = new ByteArrayOutputStream();
            MemoryCodec.write(record, bytes);
            assertThat(MemoryCodec.read(new ByteArrayInputStream(bytes.toByteArray())))
                    .isEqualTo(record);
        }
    }

    @Test
    void aCommandOfNoKnownKindIsRefused() {
        var blank = ElementProto.ElementCommand.getDefaultInstance();
        for (var wire : List.of(
                blank,
                blank.toBuilder().setStepValue(99).build(),
                blank.toBuilder().setQuestionValue(99).build())) {
            assertThatThrownBy(() -> CommandCodec.decode(wire)).isInstanceOf(MalformedMessageException.class);
        }
    }
}
