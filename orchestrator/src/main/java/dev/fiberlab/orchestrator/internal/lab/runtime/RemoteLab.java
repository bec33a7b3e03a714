package dev.fiberlab.orchestrator.internal.lab.runtime;

import dev.fiberlab.agent.internal.dataplane.Light;
import dev.fiberlab.agent.internal.host.element.LiveMetrics;
import dev.fiberlab.agent.internal.host.management.Answer;
import dev.fiberlab.agent.internal.host.management.ElementCommand;
import dev.fiberlab.agent.internal.host.management.ElementReport;
import dev.fiberlab.agent.internal.host.management.RelayedAlarms;
import dev.fiberlab.agent.internal.host.transport.TimerLag;
import dev.fiberlab.agent.internal.model.management.ConnectionOrder;
import dev.fiberlab.agent.internal.model.management.Event;
import dev.fiberlab.agent.internal.model.management.SignalingStep;
import dev.fiberlab.agent.internal.model.management.SpeakerSnapshot;
import dev.fiberlab.orchestrator.internal.lab.audit.NetworkSnapshot;
import dev.fiberlab.orchestrator.internal.lab.hosting.HostSettings;
import dev.fiberlab.orchestrator.internal.lab.remote.EventFeed;
import dev.fiberlab.orchestrator.internal.lab.remote.ManagementStreams;
import dev.fiberlab.orchestrator.internal.lab.scenario.ControlFault;
import dev.fiberlab.orchestrator.internal.lab.scenario.Fault;
import dev.fiberlab.orchestrator.internal.lab.scenario.LabSettings;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A lab whose speakers run in processes or containers of their own, in real time. */
final class RemoteLab implements Lab {
    /** For an order to reach an element that has been asleep, so that both ends of a fiber go dark at one instant. */
    private static final long LEAD_NANOS = TimeUnit.MILLISECONDS.toNanos(25);

    private static final long PROBE_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

    private final Topology topology;
    private final LabSettings settings;
    private final Deployment deployment;
    private final ManagementStreams streams;
    private final EventFeed feed;
    private final FiberPlant plant;
    private final ElementConfigs configs;
    private final ControlChannelStates control;
    private @Nullable Consumer<SignalingStep> tracer;
    private long notBeforeNanos;
    private long probedAtNanos;

    private RemoteLab(Topology topology, LabSettings settings, Deployment deployment, long originNanos) {
        this.topology = topology;
        this.settings = settings;
        this.deployment = deployment;
        streams = deployment.streams();
        feed = new EventFeed(streams, deployment.clocks(), originNanos);
        plant = new FiberPlant(topology);
        configs = new ElementConfigs(topology, settings);
        control = new ControlChannelStates(configs);
        deployment.handReportsTo(this::read);
        if (deployment.staysUp() && deployment.crashInjector() != null) {
            streams.setCrashHandler(speaker -> setFault(new ControlFault.Crash(configs.name(speaker), speaker), true));
        }
    }

    private void read(int speaker, ElementReport report) {
        feed.read(speaker, report);
        if (tracer != null) {
            for (SignalingStep step : report.steps()) {
                tracer.accept(step.at(feed.fromElement(speaker, step.atNanos())));
            }
        }
        if (report.content() instanceof RelayedAlarms alarms) {
            streams.tell(configs.farEnd(speaker, alarms.link()), alarms);
        }
    }

    static Lab start(Topology topology, LabSettings settings, HostSettings hosting) {
        long originNanos = System.nanoTime();
        return new RemoteLab(
                topology,
                settings,
                Deployment.start(new ElementConfigs(topology, settings), settings.runtime(), hosting),
                originNanos);
    }

    /** Starting the JVMs again would take far longer. */
    @Override
    public Lab renewed() {
        streams.setReader((speaker, report) -> {});
        streams.tellAll(new ElementCommand.SetUrgent(Set.of()));
        step(ElementCommand.Step.CLEAR);
        // For the packets that are still in the sockets.
        LockSupport.parkNanos(PROBE_NANOS);
        feed.catchUp();
        var fresh = new RemoteLab(topology, settings, deployment, System.nanoTime());
        fresh.step(ElementCommand.Step.START);
        return fresh;
    }

    private void step(ElementCommand.Step step) {
        streams.tellAll(step);
        feed.catchUp();
    }

    @Override
    public long nowNanos() {
        return feed.nowNanos();
    }

    @Override
    public boolean hasFineTimers() {
        return deployment.hasFineTimers();
    }

    @Override
    public void beginMeasuring() {
        step(ElementCommand.Step.COLLECT_GARBAGE);
        timerLag();
    }

    @Override
    public TimerLag timerLag() {
        return streams.askAll(ElementCommand.Question.TIMER_LAG, Answer.Lag.class).stream()
                .map(Answer.Lag::lag)
                .reduce(TimerLag.NONE, TimerLag::plus);
    }

    @Override
    public long leadNanos() {
        return LEAD_NANOS + deployment.clocks().errorNanos();
    }

    @Override
    public void holdOrdersUntil(long atNanos) {
        notBeforeNanos = Math.max(notBeforeNanos, atNanos);
    }

    private void order(int speaker, ElementCommand command) {
        streams.tell(speaker, feed.toElement(speaker, notBeforeNanos), command);
    }

    @Override
    public void connect(ConnectionOrder order) {
        order(order.source(), new ElementCommand.Connect(order));
    }

    @Override
    public void disconnect(ConnectionOrder order) {
        order(order.source(), new ElementCommand.Disconnect(order.id()));
    }

    @Override
    public void setFault(Fault fault, boolean active) {
        if (!plant.set(fault, active)) {
            return;
        }
        feed.prepareForFault();
        Map<Integer, Map<Integer, Light>> lights = new LinkedHashMap<>();
        plant.forEachPort(
                fault,
                (node, link, light) -> lights.computeIfAbsent(node, unused -> new LinkedHashMap<>())
                        .put(link, light));
        holdForLead();
        lights.forEach((node, ports) -> order(node, new ElementCommand.SetLights(ports)));
        feed.addFault(plant.event(fault, active, notBeforeNanos));
    }

    private void holdForLead() {
        if (notBeforeNanos < nowNanos() + leadNanos() / 4) {
            holdOrdersUntil(nowNanos() + leadNanos());
        }
    }

    @Override
    public void setFault(ControlFault fault, boolean active) {
        if (!control.set(fault, active)) {
            return;
        }
        if (fault instanceof ControlFault.Crash crash) {
            setDead(crash.speaker(), active);
        } else if (fault instanceof ControlFault.Impairment impairment) {
            holdForLead();
            feed.addFault(ControlChannelStates.event(impairment, active, notBeforeNanos));
        }
        control.forEachChannel(
                fault, (speaker, link, channel) -> order(speaker, new ElementCommand.SetImpairment(link, channel)));
    }

    private void setDead(int speaker, boolean dead) {
        CrashInjector crashInjector = deployment.crashInjector();
        if (crashInjector == null) {
            order(speaker, dead ? ElementCommand.Step.CRASH : ElementCommand.Step.RESTART);
            return;
        }
        while (nowNanos() < notBeforeNanos) {
            LockSupport.parkNanos(notBeforeNanos - nowNanos());
        }
        if (dead) {
            crashInjector.kill(speaker);
        } else {
            crashInjector.restart(speaker);
            if (tracer != null) {
                streams.tell(speaker, ElementCommand.Step.TRACE);
            }
            deployment.introduce(configs, each -> each == speaker);
        }
        feed.announceUrgent();
    }

    @Override
    public void traceTo(Consumer<SignalingStep> reader) {
        tracer = reader;
        streams.tellAll(ElementCommand.Step.TRACE);
    }

    @Override
    public void setPropagating(boolean on) {
        streams.tellAll(new ElementCommand.SetPropagating(on));
    }

    @Override
    public void recordRestoration(int source, long nanos) {
        streams.tell(source, new ElementCommand.RecordRestoration(nanos));
    }

    @Override
    public @Nullable Event next(long deadlineNanos, Set<Event.Kind> awaited) {
        return feed.next(deadlineNanos, awaited);
    }

    @Override
    public void catchUp() {
        feed.catchUp();
    }

    @Override
    public NetworkSnapshot snapshot() {
        return snapshotAfter(streams.askAll(ElementCommand.Question.ACTIVITY, Answer.Activity.class));
    }

    @Override
    public @Nullable NetworkSnapshot snapshotIfQuiet() {
        if (feed.isTimingRecovery() || nowNanos() < Math.max(probedAtNanos + PROBE_NANOS, notBeforeNanos)) {
            return null;
        }
        List<Answer.Activity> first = streams.askAll(ElementCommand.Question.ACTIVITY, Answer.Activity.class);
        probedAtNanos = nowNanos();
        NetworkSnapshot snapshot = first.stream().allMatch(Answer.Activity::quiet) ? snapshotAfter(first) : null;
        return snapshot != null && snapshot.quiet() ? snapshot : null;
    }

    /**
     * Elements answer at different times. If none has changed between two rounds of answers, all were quiet at the instant
     * between the rounds (Mattern, "Algorithms for distributed termination detection").
     */
    private NetworkSnapshot snapshotAfter(List<Answer.Activity> first) {
        List<Answer.Snapshot> second = streams.askAll(ElementCommand.Question.SNAPSHOT, Answer.Snapshot.class);
        boolean quiet = first.stream().allMatch(Answer.Activity::quiet)
                && first.equals(second.stream().map(Answer.Snapshot::activity).toList());
        List<SpeakerSnapshot> speakers = second.stream()
                .map(Answer.Snapshot::speaker)
                .map(speaker -> speaker.shifted(feed.fromElement(speaker.node(), 0)))
                .toList();
        return plant.snapshot(settings, feed.latestNanos(), speakers, quiet, control.isImpaired());
    }

    @Override
    public SortedMap<String, Long> messageCounts() {
        return Lab.total(streams.askAll(ElementCommand.Question.MESSAGES, Answer.MessageCounts.class).stream()
                .map(Answer.MessageCounts::byType));
    }

    @Override
    public String metrics() {
        return LiveMetrics.merge(streams.askAll(ElementCommand.Question.METRICS, Answer.Metrics.class).stream()
                .map(Answer.Metrics::text)
                .toList());
    }

    @Override
    public long clockErrorNanos() {
        return deployment.clocks().errorNanos();
    }

    @Override
    public void close() {
        deployment.close();
    }
}
