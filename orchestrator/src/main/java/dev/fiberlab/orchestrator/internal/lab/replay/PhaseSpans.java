package dev.fiberlab.orchestrator.internal.lab.replay;

import dev.fiberlab.agent.internal.model.management.SignalingStep;
import dev.fiberlab.orchestrator.internal.formats.text.Choices;
import dev.fiberlab.orchestrator.internal.lab.measurement.Outage;
import dev.fiberlab.orchestrator.internal.lab.measurement.Phase;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Lays the phases of a setup or a recovery along its ladder. */
final class PhaseSpans {
    private final Episode episode;
    private final List<Ladder.PhaseSpan> spans = new ArrayList<>();
    private long reachedNanos;

    private PhaseSpans(Episode episode) {
        this.episode = episode;
        reachedNanos = episode.startNanos();
    }

    static List<Ladder.PhaseSpan> of(Episode episode, MessageSubject connection, SignalingLog log) {
        var laid = new PhaseSpans(episode);
        Outage outage = episode.outage();
        if (outage != null && episode.measured()) {
            Stream.of(Phase.DETECTION, Phase.LOCALIZATION, Phase.NOTIFICATION)
                    .forEach(phase -> laid.add(phase, laid.reachedNanos + outage.nanos(phase)));
            laid.addRecovery(outage, connection, log);
        } else if (outage != null || episode.kind().equals(Ladders.SETUP)) {
            List<SignalingLog.Stage> stages = laid.stages(connection, log);
            if (!stages.isEmpty()) {
                laid.add(
                        outage == null ? Phase.COMPUTATION : Phase.NOTIFICATION,
                        stages.get(0).atNanos());
                laid.addStages(stages);
            }
        }
        return laid.spans;
    }

    /** It is the work of the head end that was last to be up, be that the connection's or a lightpath's. */
    private void addRecovery(Outage outage, MessageSubject connection, SignalingLog log) {
        Stream.concat(
                        Stream.of(connection),
                        outage.routeAfter().segments().stream()
                                .map(segment -> new MessageSubject(true, segment.name())))
                .map(subject -> stages(subject, log))
                .filter(stages -> stages.stream()
                        .anyMatch(stage ->
                                stage.work() == SignalingStep.Work.UP && stage.atNanos() == episode.endNanos()))
                .findFirst()
                .ifPresent(this::addStages);
        if (outage.nanos(Phase.COMPUTATION) + outage.nanos(Phase.SIGNALING) == 0) {
            // A tail end has turned to its copy, with no head end involved.
            add(Phase.WAITING, episode.endNanos() - outage.nanos(Phase.SWITCHING));
            add(Phase.SWITCHING, episode.endNanos());
        }
    }

    private List<SignalingLog.Stage> stages(MessageSubject subject, SignalingLog log) {
        return log.about(subject, SignalingLog.Stage.class)
                .filter(stage -> stage.atNanos() >= reachedNanos && stage.atNanos() <= episode.endNanos())
                .toList();
    }

    private void addStages(List<SignalingLog.Stage> stages) {
        Phase current = Phase.WAITING;
        for (SignalingLog.Stage stage : stages) {
            add(current, stage.atNanos());
            current = switch (stage.work()) {
                case COMPUTING -> Phase.COMPUTATION;
                case SIGNALING -> Phase.SIGNALING;
                default -> Phase.WAITING;
            };
        }
        add(current, episode.endNanos());
    }

    private void add(Phase phase, long untilNanos) {
        if (untilNanos > reachedNanos) {
            String name = Choices.name(phase);
            boolean continues =
                    !spans.isEmpty() && spans.get(spans.size() - 1).phase().equals(name);
            double from = continues ? spans.remove(spans.size() - 1).from() : episode.millisTo(reachedNanos);
            spans.add(new Ladder.PhaseSpan(name, from, episode.millisTo(untilNanos)));
            reachedNanos = untilNanos;
        }
    }
}
