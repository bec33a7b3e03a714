package dev.fiberlab.orchestrator.internal.lab.replay;

import dev.fiberlab.agent.internal.model.management.Event;
import dev.fiberlab.orchestrator.internal.lab.measurement.ConnectionHistory;
import dev.fiberlab.orchestrator.internal.lab.measurement.Cut;
import dev.fiberlab.orchestrator.internal.lab.measurement.Outage;
import dev.fiberlab.orchestrator.internal.lab.measurement.Tracker;
import dev.fiberlab.orchestrator.internal.lab.runtime.Lab;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Records a lab from now on. For use by the thread that takes in the lab's events. */
public final class Recording {
    /** With more than these in one report, a browser would be slow to open it. */
    public static final int MAX_MESSAGES = 400_000;

    private static final int MAX_CHANGES = 100_000;

    /** A lab that is up sends its cuts again with every update, so only these and the ones that are not repaired. */
    private static final int LATEST_CUTS = 20;

    private final Tracker tracker;
    private final Timeline timeline = new Timeline();
    private final SignalingLog log = new SignalingLog();
    private final List<ReplayData.AgentChange> agents = new ArrayList<>();

    public Recording(Lab lab, Tracker tracker) {
        this.tracker = tracker;
        tracker.watch(timeline::note);
        lab.traceTo(log::offer);
    }

    /** Call after each wait for an event, also one in vain, since steps take much room until they are filed. */
    public void accept(@Nullable Event event) {
        log.read();
        if (event != null
                && !event.preview()
                && (event.kind() == Event.Kind.CRASH || event.kind() == Event.Kind.RESTART)) {
            agents.add(new ReplayData.AgentChange(
                    Ladder.millis(event.atNanos()), event.node(), event.kind() == Event.Kind.CRASH));
        }
    }

    /** What a page that has the changes before the cursor needs to be up to date. */
    public ReplayData since(int cursor) {
        List<Cut> cuts = tracker.cuts();
        return replay(
                cursor,
                IntStream.range(0, cuts.size())
                        .filter(index -> index >= cuts.size() - LATEST_CUTS
                                || cuts.get(index).repairedAtNanos() == null)
                        .mapToObj(cuts::get)
                        .toList(),
                Map.of());
    }

    /** All of it, with ladders until they have that many messages: first those of the connections that were down longest. */
    public ReplayData whole(int maxMessages) {
        log.read();
        Map<String, List<Outage>> outages = tracker.outages().stream()
                .collect(Collectors.groupingBy(outage -> outage.order().id()));
        Iterator<ConnectionHistory> connections = Stream.concat(
                        tracker.outages().stream()
                                .sorted(Comparator.comparingLong(
                                        outage -> outage.cameBack() ? -outage.durationNanos() : 0))
                                .map(outage -> tracker.connection(outage.order().id())),
                        timeline.from(firstKept()).stream().map(Timeline.Change::connection))
                .distinct()
                .iterator();
        Map<String, List<Ladder>> ladders = new LinkedHashMap<>();
        for (int messages = 0; messages < maxMessages && connections.hasNext(); ) {
            ConnectionHistory connection = connections.next();
            String id = connection.order().id();
            List<Ladder> its =
                    Ladders.of(connection, timeline.of(connection), outages.getOrDefault(id, List.of()), log);
            ladders.put(id, its);
            messages +=
                    its.stream().mapToInt(ladder -> 1 + ladder.rungs().size()).sum();
        }
        return replay(0, tracker.cuts(), ladders);
    }

    /** For the page to draw, as JSON. */
    public List<? extends Record> ladders(String id) {
        log.read();
        ConnectionHistory connection = tracker.connection(id);
        List<Outage> outages = tracker.outages().stream()
                .filter(outage -> outage.order().id().equals(id))
                .toList();
        return Ladders.of(connection, timeline.of(connection), outages, log);
    }

    private int firstKept() {
        return Math.max(0, timeline.size() - MAX_CHANGES);
    }

    private ReplayData replay(int cursor, List<Cut> cuts, Map<String, List<Ladder>> ladders) {
        boolean whole = cursor <= firstKept() || cursor > timeline.size();
        List<Timeline.Change> changes = whole
                ? Stream.concat(timeline.stateAt(firstKept()).stream(), timeline.from(firstKept()).stream())
                        .toList()
                : timeline.from(cursor);
        return new ReplayData(
                whole,
                firstKept() > 0,
                timeline.size(),
                changes.stream()
                        .map(Timeline.Change::connection)
                        .distinct()
                        .map(ReplayData.Flow::of)
                        .toList(),
                changes.stream().map(ReplayData.RouteChange::of).toList(),
                cuts.stream().map(ReplayData.FiberCut::of).toList(),
                List.copyOf(agents),
                ladders);
    }
}
