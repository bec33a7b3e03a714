package dev.fiberlab.agent.internal.host.element;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.agent.internal.dataplane.EmulatedSwitch;
import dev.fiberlab.agent.internal.dataplane.Light;
import dev.fiberlab.agent.internal.host.management.EventCodec;
import dev.fiberlab.agent.internal.host.management.MemoryCodec;
import dev.fiberlab.agent.internal.host.management.OrderCodec;
import dev.fiberlab.agent.internal.host.management.SignalingStepCodec;
import dev.fiberlab.agent.internal.host.management.SnapshotCodec;
import dev.fiberlab.agent.internal.host.transport.ChannelImpairment;
import dev.fiberlab.agent.internal.host.transport.EmulatedFibers;
import dev.fiberlab.agent.internal.host.transport.Receiver;
import dev.fiberlab.agent.internal.model.RouteCodec;
import dev.fiberlab.agent.internal.model.management.ConnectionOrder;
import dev.fiberlab.agent.internal.model.management.Event;
import dev.fiberlab.agent.internal.model.management.SignalingStep;
import dev.fiberlab.agent.internal.model.management.SpeakerSnapshot;
import dev.fiberlab.agent.internal.model.switching.SwitchCodec;
import dev.fiberlab.agent.internal.protocol.agent.Agent;
import dev.fiberlab.agent.internal.protocol.controlnet.Speaker;
import dev.fiberlab.agent.internal.protocol.environment.Environment;
import dev.fiberlab.agent.internal.protocol.environment.Lifetime;
import dev.fiberlab.agent.internal.protocol.environment.Meters;
import dev.fiberlab.agent.internal.protocol.environment.Scheduler;
import dev.fiberlab.agent.internal.protocol.environment.Tracer;
import dev.fiberlab.agent.internal.protocol.environment.Transport;
import dev.fiberlab.agent.internal.protocol.headend.ServiceNotes;
import dev.fiberlab.agent.internal.protocol.pcep.Pce;
import dev.fiberlab.proto.internal.ChannelProto.Packet;
import dev.fiberlab.proto.internal.ManagementProto;
import dev.fiberlab.proto.internal.NotesProto.SiteMemory;
import dev.fiberlab.proto.internal.PcepProto.Refusal;
import dev.fiberlab.proto.internal.SwitchProto.LightAlarm;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One speaker, with the fibers that lead to it and, unless it is the PCE, its switch. Those work on while the speaker is
 * dead. Confined to one thread.
 */
public final class NetworkElement implements Receiver {
    private static final Refusal AGENT_DOWN = Refusal.newBuilder()
            .setCause("agent_down")
            .setReason("the agent of the source was down")
            .build();

    private final ElementConfig plan;
    private final EmulatedFibers fibers;
    private final @Nullable EmulatedSwitch hardware;
    /** For what the hardware tells, whatever the speaker does. */
    private final Environment surroundings;

    private final @Nullable SelectorWatch selectors;
    /** By link, all that has been dark since the agent last looked. A port keeps its alarm until it is read. */
    private final Map<Integer, Light> alarms = new TreeMap<>();

    private final List<String> awaitingRelease = new ArrayList<>();
    private Lifetime life;
    private @Nullable Speaker speaker;
    private int epoch;

    public NetworkElement(
            ElementConfig plan,
            Scheduler scheduler,
            Transport wire,
            RandomGenerator random,
            Consumer<Event> observer,
            Meters meters) {
        this.plan = plan;
        fibers = new EmulatedFibers(scheduler, wire, random, plan.delayNanosByLink());
        surroundings = new Environment(
                plan.number(),
                0,
                plan.timers(),
                scheduler,
                fibers,
                random,
                event -> observer.accept(EventCodec.decode(event)), // TEMPORARY, as is each use of a codec here
                meters,
                new Tracer(plan.number(), scheduler));
        hardware = plan.equipment() == null
                ? null
                : new EmulatedSwitch(plan.equipment(), scheduler::nowNanos, plan.switchNanos());
        selectors = hardware == null ? null : new SelectorWatch(surroundings, hardware);
        life = new Lifetime(scheduler);
    }

    public ElementConfig plan() {
        return plan;
    }

    /** Starts a speaker that knows only what is in the switch. Does nothing if one is running. */
    public void start() {
        if (speaker != null) {
            return;
        }
        if (epoch > 0) {
            surroundings.emit(surroundings.event(ManagementProto.Event.Kind.RESTART));
        }
        life = new Lifetime(surroundings.scheduler());
        Environment environment = surroundings.inLife(++epoch, life);
        speaker = hardware == null
                ? new Pce(
                        environment,
                        plan.ports().get(0).link(),
                        plan.computation().engine())
                : new Agent(
                        environment, hardware, plan.computation(), RouteCodec.each(plan.pinned(), RouteCodec::encode));
        speaker.start();
        if (hardware != null) {
            plan.links().forEach(this::raiseAlarm);
            awaitingRelease.forEach(agent()::disconnect);
            awaitingRelease.clear();
        }
    }

    /** Ends the speaker in the middle of whatever it is doing. Does nothing if it is dead. */
    public void crash() {
        if (speaker != null) {
            life.end();
            speaker = null;
            surroundings.meters().setDatabaseSize(0);
            announceCrash();
        }
    }

    public void announceCrash() {
        surroundings.emit(surroundings.event(ManagementProto.Event.Kind.CRASH));
    }

    public void trackChanges() {
        if (hardware != null) {
            hardware.trackChanges();
        }
    }

    public boolean hasChanged() {
        return hardware != null && hardware.hasChanged();
    }

    /** All that outlives the speaker, or what has changed since the last save. */
    public ElementMemory save(boolean all) {
        SiteMemory.Builder memory = SiteMemory.newBuilder()
                .setEpoch(epoch)
                .setAtNanos(surroundings.nowNanos())
                .addAllAwaitingRelease(awaitingRelease);
        alarms.forEach((link, light) -> memory.addAlarms(light.at(link)));
        if (hardware != null) {
            hardware.save(memory, all);
        }
        return MemoryCodec.decode(memory.build());
    }

    /** For a site that has not been started. */
    public void load(List<ElementMemory> memories) {
        List<SiteMemory> saves = memories.stream()
                .map(memory -> MemoryCodec.encode(memory).build())
                .toList();
        SiteMemory last = saves.get(saves.size() - 1);
        epoch = last.getEpoch();
        awaitingRelease.addAll(last.getAwaitingReleaseList());
        last.getAlarmsList().forEach(port -> alarms.put(port.getLink(), Light.of(port)));
        if (hardware != null) {
            hardware.load(saves);
            last.getLightsList().forEach(port -> sever(port.getLink(), Light.of(port)));
        }
    }

    private void sever(int link, Light light) {
        fibers.setSevered(
                link, !light.lit() && hardware().equipment().port(link).inBand());
    }

    /** A dead agent's requests are refused. */
    public void connect(ConnectionOrder order) {
        if (speaker != null) {
            agent().connect(OrderCodec.encode(order));
        } else {
            surroundings.emit(
                    surroundings.event(ManagementProto.Event.Kind.REQUESTED).setConnection(order.id()));
            surroundings.emit(surroundings
                    .event(ManagementProto.Event.Kind.BLOCKED)
                    .setConnection(order.id())
                    .setRefusal(AGENT_DOWN));
        }
    }

    /** A dead agent's releases wait for its restart. */
    public void disconnect(String id) {
        if (speaker != null) {
            agent().disconnect(id);
        } else {
            awaitingRelease.add(id);
        }
    }

    /** Changes the light at one port. The agent learns of it only from the alarm that follows. */
    public void setLight(int link, Light light) {
        EmulatedSwitch optics = hardware();
        if (!optics.light(link).equals(light)) {
            sever(link, light);
            alarms.merge(link, light, Light::darkest);
            if (speaker != null) {
                life.after(0, () -> raiseAlarm(link));
            }
            sendDownstream(optics.setLight(link, light));
        }
    }

    private void raiseAlarm(int link) {
        Light now = hardware().light(link);
        Light darkest = alarms.remove(link);
        agent().lightChanged(link, darkest == null ? now : darkest);
        agent().lightChanged(link, now);
    }

    private void sendDownstream(List<LightAlarm> lost) {
        lost.stream()
                .collect(
                        Collectors.groupingBy(alarm -> alarm.getChannel().getLink(), TreeMap::new, Collectors.toList()))
                .forEach((link, onLink) -> fibers.send(
                        link, Packet.newBuilder().addAllAlarms(onLink).build()));
    }

    public void setImpairment(int link, ChannelImpairment impairment) {
        fibers.setImpairment(link, impairment);
    }

    /** Null ends the tracing. */
    public void traceTo(@Nullable Consumer<SignalingStep> reader) {
        surroundings.tracer().setReader(reader == null ? null : step -> reader.accept(SignalingStepCodec.decode(step)));
    }

    public void setPropagating(boolean on) {
        fibers.setDelaying(on);
    }

    private Agent agent() {
        return (Agent) requireNonNull(speaker);
    }

    public EmulatedSwitch hardware() {
        return requireNonNull(hardware);
    }

    public Meters meters() {
        return surroundings.meters();
    }

    @Override
    public void receive(int link, Packet packet) {
        if (fibers.isSevered(link)) {
            return;
        }
        if (hardware != null && packet.getAlarmsCount() > 0) {
            sendDownstream(hardware.relay(packet.getAlarmsList()));
        } else if (speaker != null) {
            speaker.receive(link, packet);
        }
    }

    /** For alarms that have come some other way than over the link's control channel. */
    public void receiveAlarms(int link, List<dev.fiberlab.agent.internal.model.switching.LightAlarm> arriving) {
        receive(
                link,
                Packet.newBuilder()
                        .addAllAlarms(RouteCodec.each(arriving, SwitchCodec::encode))
                        .build());
    }

    /** For a packet that was sent early. */
    public void receiveAfter(long delayNanos, int link, Packet packet) {
        if (delayNanos == 0) {
            receive(link, packet);
        } else if (!fibers.isSevered(link)) {
            fibers.unlessCutWithin(link, delayNanos, () -> receive(link, packet));
        }
    }

    @Override
    public void transportReady(int link) {
        if (speaker != null) {
            speaker.transportReady(link);
        }
    }

    @Override
    public void dropped(Meters.Drop reason) {
        meters().dropped(reason);
    }

    public boolean isQuiet() {
        return (selectors == null || selectors.isQuiet())
                && !fibers.isHoldingBack()
                && (speaker == null || (!life.isMidStep() && speaker.isQuiet(fibers::isSilenced)));
    }

    public long databaseChangedAtNanos() {
        return speaker == null ? 0 : speaker.databaseChangedAtNanos();
    }

    public SpeakerSnapshot snapshot() {
        if (speaker != null) {
            return SnapshotCodec.decode(speaker.snapshot());
        }
        var dead = ManagementProto.SpeakerSnapshot.newBuilder()
                .setNode(plan.number())
                .setDead(true);
        if (hardware != null) {
            hardware.notebook().services().forEach(note -> ServiceNotes.describe(note, dead));
            dead.setSwitchState(hardware.read());
        }
        return SnapshotCodec.decode(dead.build());
    }
}
