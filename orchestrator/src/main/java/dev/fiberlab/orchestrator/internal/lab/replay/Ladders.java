package dev.fiberlab.orchestrator.internal.lab.replay;

import dev.fiberlab.orchestrator.internal.lab.measurement.ConnectionHistory;
import dev.fiberlab.orchestrator.internal.lab.measurement.Cut;
import dev.fiberlab.orchestrator.internal.lab.measurement.Outage;
import dev.fiberlab.orchestrator.internal.lab.scenario.ConnectionStatus;
import dev.fiberlab.path.internal.core.model.RouteSegment;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sorts the messages about one connection, and about the lightpaths under it, into the episodes of its life. */
final class Ladders {
    static final String SETUP = "setup";

    /** A silence that ends an episode which no event ends. */
    private static final long SILENCE_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

    private static final Comparator<SignalingLog.Message> IN_ORDER =
            Comparator.comparingLong(SignalingLog.Message::atNanos).thenComparingLong(message -> message.serial);

    private final SignalingLog log;
    private final MessageSubject subject;
    private final List<SignalingLog.Message> own;
    private final List<Episode> episodes = new ArrayList<>();

    private Ladders(SignalingLog log, String id) {
        this.log = log;
        subject = new MessageSubject(false, id);
        own = log.about(subject, SignalingLog.Message.class).sorted(IN_ORDER).toList();
    }

    /** Takes the connection's own changes and outages, and gives its ladders in the order of time. */
    static List<Ladder> of(
            ConnectionHistory connection, List<Timeline.Change> changes, List<Outage> outages, SignalingLog log) {
        var ladders = new Ladders(log, connection.order().id());
        long releasedAtNanos = changes.stream()
                .filter(change -> change.status() == ConnectionStatus.RELEASED)
                .mapToLong(Timeline.Change::atNanos)
                .findFirst()
                .orElse(Long.MAX_VALUE);
        if (!changes.isEmpty() && changes.get(0).status() == ConnectionStatus.PENDING) {
            Timeline.Change outcome = changes.size() > 1 ? changes.get(1) : null;
            long startNanos = changes.get(0).atNanos();
            ladders.episodes.add(
                    outcome == null
                            ? ladders.untilSilence(SETUP, startNanos, Long.MAX_VALUE, List.of(), null)
                            : new Episode(
                                    SETUP,
                                    startNanos,
                                    outcome.atNanos(),
                                    true,
                                    outcome.route().segments(),
                                    null));
        }
        outages.forEach(outage -> ladders.addRecovery(outage, releasedAtNanos));
        if (releasedAtNanos != Long.MAX_VALUE) {
            Long tookNanos = connection.teardownNanos();
            ladders.episodes.add(
                    tookNanos == null
                            ? ladders.untilSilence(
                                    "teardown",
                                    releasedAtNanos,
                                    Long.MAX_VALUE,
                                    connection.route().segments(),
                                    null)
                            : new Episode(
                                    "teardown",
                                    releasedAtNanos,
                                    releasedAtNanos + tookNanos,
                                    true,
                                    connection.route().segments(),
                                    null));
        }
        ladders.addTheRest();
        return ladders.episodes.stream()
                .sorted(Comparator.comparingLong(Episode::startNanos))
                .map(ladders::ladder)
                .toList();
    }

    private void addRecovery(Outage outage, long releasedAtNanos) {
        List<RouteSegment> routes = Stream.concat(
                        outage.routeBefore().segments().stream(), outage.routeAfter().segments().stream())
                .toList();
        long startNanos = outage.startNanos();
        episodes.add(
                !outage.cameBack()
                        ? untilSilence("recovery", startNanos, releasedAtNanos, routes, outage)
                        : new Episode(
                                "recovery", startNanos, startNanos + outage.durationNanos(), true, routes, outage));
    }

    /** New backups, reversions, and the retries of a connection that stays down. */
    private void addTheRest() {
        for (SignalingLog.Message message : own) {
            if (episodes.stream().noneMatch(episode -> episode.includes(message))) {
                long nextNanos = episodes.stream()
                        .mapToLong(Episode::startNanos)
                        .filter(startNanos -> startNanos > message.atNanos())
                        .min()
                        .orElse(Long.MAX_VALUE);
                episodes.add(untilSilence("other", message.atNanos(), nextNanos, List.of(), null));
            }
        }
    }

    private Episode untilSilence(
            String kind, long startNanos, long limitNanos, List<RouteSegment> routes, @Nullable Outage outage) {
        long endNanos = startNanos;
        Set<MessageSubject> heard = new HashSet<>();

        // Each round can bring in a lightpath, whose messages can bridge a silence.
        while (heard.addAll(subjects(routes, own.stream().filter(between(startNanos, endNanos + SILENCE_NANOS))))) {
            for (SignalingLog.Message message : messages(heard, between(startNanos, limitNanos - 1))) {
                if (message.atNanos() <= endNanos + SILENCE_NANOS) {
                    endNanos = Math.max(endNanos, message.lastNanos());
                }
            }
        }
        return new Episode(kind, startNanos, Math.min(endNanos, limitNanos), false, routes, outage);
    }

    private static Predicate<SignalingLog.Message> between(long fromNanos, long toNanos) {
        return message -> message.atNanos() >= fromNanos && message.atNanos() <= toNanos;
    }

    private Set<MessageSubject> subjects(List<RouteSegment> routes, Stream<SignalingLog.Message> asking) {
        Set<MessageSubject> subjects = new LinkedHashSet<>(List.of(subject));
        Stream.concat(
                        routes.stream().map(RouteSegment::name),
                        asking.flatMap(message -> message.summary.lightpaths().stream()))
                .forEach(lightpath -> subjects.add(new MessageSubject(true, lightpath)));
        return subjects;
    }

    private List<SignalingLog.Message> messages(Set<MessageSubject> subjects, Predicate<SignalingLog.Message> wanted) {
        return subjects.stream()
                .flatMap(each -> log.about(each, SignalingLog.Message.class))
                .filter(wanted)
                .distinct()
                .sorted(IN_ORDER)
                .toList();
    }

    private Ladder ladder(Episode episode) {
        Set<MessageSubject> subjects = subjects(episode.routes(), own.stream().filter(episode::includes));
        Cut cut = episode.outage() == null ? null : episode.outage().cut();
        return new Ladder(
                episode.kind(),
                cut == null ? null : cut.name(),
                Ladder.millis(episode.startNanos()),
                episode.measured() ? episode.millisTo(episode.endNanos()) : null,
                episode.way(),
                messages(subjects, episode::includes).stream()
                        .map(message -> rung(message, subjects, episode))
                        .toList(),
                subjects.stream()
                        .flatMap(each -> log.about(each, SignalingLog.Hold.class))
                        .filter(hold ->
                                hold.untilNanos() > episode.startNanos() && hold.untilNanos() <= episode.endNanos())
                        .map(hold -> new Ladder.Hold(
                                hold.node(),
                                Math.max(0, episode.millisTo(hold.atNanos())),
                                episode.millisTo(hold.untilNanos())))
                        .toList(),
                PhaseSpans.of(episode, subject, log));
    }

    private Ladder.Rung rung(SignalingLog.Message message, Set<MessageSubject> subjects, Episode episode) {
        String lightpaths = message.subjects().contains(subject)
                ? ""
                : message.subjects().stream()
                        .filter(subjects::contains)
                        .map(MessageSubject::id)
                        .collect(Collectors.joining(", "));
        return new Ladder.Rung(
                message.summary.kind(),
                lightpaths,
                message.summary.remark(),
                message.sender,
                message.receiver,
                episode.millisTo(message.atNanos()),
                message.receivedAtNanos == null ? null : episode.millisTo(message.receivedAtNanos));
    }
}
