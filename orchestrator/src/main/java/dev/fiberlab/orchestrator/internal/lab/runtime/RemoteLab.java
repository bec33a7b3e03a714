package dev.fiberlab.orchestrator.internal.lab.runtime;

import dev.fiberlab.agent.internal.host.element.LiveMetrics;
import dev.fiberlab.agent.internal.host.transport.TimerLag;
import dev.fiberlab.orchestrator.internal.lab.audit.NetworkSnapshot;
import dev.fiberlab.orchestrator.internal.lab.hosting.HostSettings;
import dev.fiberlab.orchestrator.internal.lab.remote.EventFeed;
import dev.fiberlab.orchestrator.internal.lab.remote.ManagementStreams;
import dev.fiberlab.orchestrator.internal.lab.scenario.ControlFault;
import dev.fiberlab.orchestrator.internal.lab.scenario.Fault;
import dev.fiberlab.orchestrator.internal.lab.scenario.LabSettings;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.proto.internal.ManagementProto.ConnectionOrder;
import dev.fiberlab.proto.internal.ManagementProto.Event;
import dev.fiberlab.proto.internal.ManagementProto.SpeakerSnapshot;
import dev.fiberlab.proto.internal.SiteProto.SiteAnswer;
import dev.fiberlab.proto.internal.SiteProto.SiteNews;
import dev.fiberlab.proto.internal.SiteProto.SiteOrder;
import dev.fiberlab.proto.internal.SwitchProto.SwitchState;
import dev.fiberlab.proto.internal.TraceProto.SignalingStep;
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
    /** For an order to reach a site that has been asleep, so that both ends of a fiber go dark at one instant. */
    private static final long LEAD_NANOS = TimeUnit.MILLISECONDS.toNanos(25);

    private static final long PROBE_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

    private final Topology topology;
    private final LabSettings settings;
    private final Deployment deployment;
    private final ManagementStreams links;
    private final EventFeed feed;
    private final FiberPlant plant;
    private final ElementConfigs wiring;
    private final ControlChannelStates control;
    private @Nullable Consumer<SignalingStep> tracer;
    private long notBeforeNanos;
    private long probedAtNanos;

    private RemoteLab(Topology topology, LabSettings settings, Deployment deployment, long originNanos) {
        this.topology = topology;
        this.settings = settings;
        this.deployment = deployment;
        links = deployment.links();
        feed = new EventFeed(links, deployment.clocks(), originNanos);
        plant = new FiberPlant(topology);
        wiring = new ElementConfigs(topology, settings);
        control = new ControlChannelStates(wiring);
        deployment.handNewsTo(this::read);
        if (deployment.staysUp() && deployment.mortality() != null) {
            links.setUndertaker(speaker -> setFault(new ControlFault.Crash(wiring.name(speaker), speaker), true));
        }
    }

    private void read(int speaker, SiteNews news) {
        feed.read(speaker, news);
        if (tracer != null) {
            for (SignalingStep step : news.getStepsList()) {
                tracer.accept(step.toBuilder()
                        .setAtNanos(feed.fromSite(speaker, step.getAtNanos()))
                        .build());
            }
        }
        if (news.hasDetour()) {
            links.tell(
                    wiring.farEnd(speaker, news.getDetour().getLink()),
                    SiteOrder.newBuilder().setDetour(news.getDetour()));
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
        links.setReader((speaker, news) -> {});
        links.tellAll(SiteOrder.newBuilder().setUrgent(SiteOrder.Urgent.getDefaultInstance()));
        step(SiteOrder.Step.CLEAR);
        // For the packets that are still in the sockets.
        LockSupport.parkNanos(PROBE_NANOS);
        feed.catchUp();
        var fresh = new RemoteLab(topology, settings, deployment, System.nanoTime());
        fresh.step(SiteOrder.Step.START);
        return fresh;
    }

    private void step(SiteOrder.Step step) {
        links.tellAll(SiteOrder.newBuilder().setStep(step));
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
        step(SiteOrder.Step.TIDY);
        timerLag();
    }

    @Override
    public TimerLag timerLag() {
        return links.askAll(SiteOrder.Question.TIMER_LAG).stream()
                .map(site -> new TimerLag(site.getTimersRun(), site.getTotalLagNanos(), site.getMaxLagNanos()))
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

    private void order(int speaker, SiteOrder.Builder order) {
        links.tell(speaker, order.setNotBeforeNanos(feed.toSite(speaker, notBeforeNanos)));
    }

    @Override
    public void connect(ConnectionOrder order) {
        order(order.getSource(), SiteOrder.newBuilder().setConnect(order));
    }

    @Override
    public void disconnect(ConnectionOrder order) {
        order(order.getSource(), SiteOrder.newBuilder().setDisconnect(order.getId()));
    }

    @Override
    public void setFault(Fault fault, boolean active) {
        if (!plant.set(fault, active)) {
            return;
        }
        feed.prepareForFault();
        Map<Integer, SiteOrder.Lights.Builder> lights = new LinkedHashMap<>();
        plant.forEachPort(
                fault,
                (node, link, light) -> lights.computeIfAbsent(node, unused -> SiteOrder.Lights.newBuilder())
                        .addPorts(light.at(link)));
        holdForLead();
        lights.forEach((node, ports) -> order(node, SiteOrder.newBuilder().setLights(ports)));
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
                fault,
                (speaker, link, noise) -> order(
                        speaker,
                        SiteOrder.newBuilder()
                                .setNoise(SiteOrder.ChannelNoise.newBuilder()
                                        .setLink(link)
                                        .setLoss(noise.loss())
                                        .setDelayNanos(noise.delayNanos())
                                        .setDuplication(noise.duplication())
                                        .setReordering(noise.reordering()))));
    }

    private void setDead(int speaker, boolean dead) {
        CrashInjector mortality = deployment.mortality();
        if (mortality == null) {
            order(speaker, SiteOrder.newBuilder().setStep(dead ? SiteOrder.Step.CRASH : SiteOrder.Step.RESTART));
            return;
        }
        while (nowNanos() < notBeforeNanos) {
            LockSupport.parkNanos(notBeforeNanos - nowNanos());
        }
        if (dead) {
            mortality.kill(speaker);
        } else {
            mortality.restart(speaker);
            if (tracer != null) {
                links.tell(speaker, SiteOrder.newBuilder().setTracing(true));
            }
            deployment.introduce(wiring, each -> each == speaker);
        }
        feed.announceUrgent();
    }

    @Override
    public void traceTo(Consumer<SignalingStep> reader) {
        tracer = reader;
        links.tellAll(SiteOrder.newBuilder().setTracing(true));
    }

    @Override
    public void setPropagating(boolean on) {
        links.tellAll(SiteOrder.newBuilder().setPropagating(on));
    }

    @Override
    public void recordRestoration(int source, long nanos) {
        links.tell(source, SiteOrder.newBuilder().setRestoredInNanos(nanos));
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
        return snapshotAfter(links.askAll(SiteOrder.Question.ACTIVITY));
    }

    @Override
    public @Nullable NetworkSnapshot snapshotIfQuiet() {
        if (feed.isHushed() || nowNanos() < Math.max(probedAtNanos + PROBE_NANOS, notBeforeNanos)) {
            return null;
        }
        List<SiteAnswer> first = links.askAll(SiteOrder.Question.ACTIVITY);
        probedAtNanos = nowNanos();
        NetworkSnapshot snapshot = first.stream().allMatch(SiteAnswer::getQuiet) ? snapshotAfter(first) : null;
        return snapshot != null && snapshot.quiet() ? snapshot : null;
    }

    /**
     * Sites answer at different times. If none has stirred between two rounds of answers, all were quiet at the instant
     * between the rounds (Mattern, "Algorithms for distributed termination detection").
     */
    private NetworkSnapshot snapshotAfter(List<SiteAnswer> first) {
        List<SiteAnswer> second = links.askAll(SiteOrder.Question.SNAPSHOT);
        boolean quiet = links.speakers().stream()
                .allMatch(site -> first.get(site).getQuiet()
                        && second.get(site).getQuiet()
                        && first.get(site).getRevision() == second.get(site).getRevision());
        return plant.snapshot(
                settings,
                feed.latestNanos(),
                second.stream().map(answer -> onLabClock(answer.getSnapshot())).toList(),
                quiet,
                control.isImpaired());
    }

    private SpeakerSnapshot onLabClock(SpeakerSnapshot snapshot) {
        long shiftNanos = feed.fromSite(snapshot.getNode(), 0);
        SpeakerSnapshot.Builder moved =
                snapshot.toBuilder().setDatabaseChangedAtNanos(snapshot.getDatabaseChangedAtNanos() + shiftNanos);
        if (snapshot.hasSwitchState()) {
            SwitchState.Builder state = moved.getSwitchStateBuilder();
            state.getCrossConnectsBuilderList()
                    .forEach(entry -> entry.setSettledAtNanos(entry.getSettledAtNanos() + shiftNanos));
            state.getFabricBuilderList()
                    .forEach(entry -> entry.setSettledAtNanos(entry.getSettledAtNanos() + shiftNanos));
        }
        return moved.build();
    }

    @Override
    public SortedMap<String, Long> messageCounts() {
        return Lab.total(links.askAll(SiteOrder.Question.MESSAGES).stream().map(SiteAnswer::getMessagesMap));
    }

    @Override
    public String metrics() {
        return LiveMetrics.merge(links.askAll(SiteOrder.Question.METRICS).stream()
                .map(SiteAnswer::getMetrics)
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
