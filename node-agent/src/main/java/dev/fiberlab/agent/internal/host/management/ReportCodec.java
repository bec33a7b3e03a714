package dev.fiberlab.agent.internal.host.management;

import static dev.fiberlab.agent.internal.model.RouteCodec.each;

import dev.fiberlab.agent.internal.host.transport.TimerLag;
import dev.fiberlab.proto.internal.ElementProto;
import org.jspecify.annotations.Nullable;

/** The wire form of an element's reports. Decoding throws {@link MalformedMessageException} at a bad one. */
public final class ReportCodec {
    private ReportCodec() {}

    public static ElementProto.ElementReport encode(ElementReport report) {
        var wire = ElementProto.ElementReport.newBuilder()
                .setNowNanos(report.nowNanos())
                .setCommandsDone(report.commandsDone())
                .addAllEvents(each(report.events(), EventCodec::encode))
                .addAllSteps(each(report.steps(), SignalingStepCodec::encode));
        ElementReport.Content content = report.content();
        if (content instanceof ElementReport.Failure failure) {
            wire.getFailureBuilder().setDescription(failure.description()).setOfPlugin(failure.ofPlugin());
        } else if (content instanceof RelayedAlarms relayed) {
            wire.setAlarms(CommandCodec.encode(relayed));
        } else if (content instanceof Answer.Clock clock) {
            wire.getClockBuilder()
                    .setName(clock.name())
                    .setOriginNanos(clock.originNanos())
                    .setFineTimers(clock.fineTimers());
        } else if (content instanceof Answer.Activity activity) {
            wire.setActivity(encode(activity));
        } else if (content instanceof Answer.Snapshot snapshot) {
            wire.getSnapshotBuilder()
                    .setActivity(encode(snapshot.activity()))
                    .setSpeaker(SnapshotCodec.encode(snapshot.speaker()));
        } else if (content instanceof Answer.Lag timers) {
            wire.getTimerLagBuilder()
                    .setCount(timers.lag().count())
                    .setTotalNanos(timers.lag().totalNanos())
                    .setMaxNanos(timers.lag().maxNanos());
        } else if (content instanceof Answer.Metrics metrics) {
            wire.setMetrics(metrics.text());
        } else if (content instanceof Answer.MessageCounts counts) {
            wire.getMessagesBuilder().putAllByType(counts.byType());
        } else if (content instanceof Answer.SavedMemory saved) {
            wire.setMemory(MemoryCodec.encode(saved.memory()));
        }
        return wire.build();
    }

    public static ElementReport decode(ElementProto.ElementReport report) {
        return new ElementReport(
                report.getNowNanos(),
                report.getCommandsDone(),
                each(report.getEventsList(), EventCodec::decode),
                each(report.getStepsList(), SignalingStepCodec::decode),
                content(report));
    }

    private static ElementReport.@Nullable Content content(ElementProto.ElementReport wire) {
        return switch (wire.getContentCase()) {
            case FAILURE ->
                new ElementReport.Failure(
                        wire.getFailure().getDescription(), wire.getFailure().getOfPlugin());
            case ALARMS -> CommandCodec.decode(wire.getAlarms());
            case CLOCK ->
                new Answer.Clock(
                        wire.getClock().getName(),
                        wire.getClock().getOriginNanos(),
                        wire.getClock().getFineTimers());
            case ACTIVITY -> decode(wire.getActivity());
            case SNAPSHOT ->
                new Answer.Snapshot(
                        decode(wire.getSnapshot().getActivity()),
                        SnapshotCodec.decode(wire.getSnapshot().getSpeaker()));
            case TIMER_LAG ->
                new Answer.Lag(new TimerLag(
                        wire.getTimerLag().getCount(),
                        wire.getTimerLag().getTotalNanos(),
                        wire.getTimerLag().getMaxNanos()));
            case METRICS -> new Answer.Metrics(wire.getMetrics());
            case MESSAGES -> new Answer.MessageCounts(wire.getMessages().getByTypeMap());
            case MEMORY -> new Answer.SavedMemory(MemoryCodec.decode(wire.getMemory()));
            case CONTENT_NOT_SET -> null;
        };
    }

    private static ElementProto.ElementReport.Activity.Builder encode(Answer.Activity activity) {
        return ElementProto.ElementReport.Activity.newBuilder()
                .setQuiet(activity.quiet())
                .setRevision(activity.revision());
    }

    private static Answer.Activity decode(ElementProto.ElementReport.Activity activity) {
        return new Answer.Activity(activity.getQuiet(), activity.getRevision());
    }
}
