package dev.fiberlab.agent.internal.host.element;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.agent.internal.dataplane.EmulatedSwitch;
import dev.fiberlab.agent.internal.dataplane.Light;
import dev.fiberlab.agent.internal.dataplane.SwitchMemory;
import dev.fiberlab.agent.internal.host.transport.ChannelImpairment;
import dev.fiberlab.agent.internal.host.transport.EmulatedFibers;
import dev.fiberlab.agent.internal.host.transport.Receiver;
import dev.fiberlab.agent.internal.model.Refusal;
import dev.fiberlab.agent.internal.model.management.ConnectionOrder;
import dev.fiberlab.agent.internal.model.management.Event;
import dev.fiberlab.agent.internal.model.management.SignalingStep;
import dev.fiberlab.agent.internal.model.management.SpeakerSnapshot;
import dev.fiberlab.agent.internal.model.switching.LightAlarm;
import dev.fiberlab.agent.internal.model.switching.SwitchState;
import dev.fiberlab.agent.internal.protocol.agent.Agent;
import dev.fiberlab.agent.internal.protocol.controlnet.Packet;
import dev.fiberlab.agent.internal.protocol.controlnet.Speaker;
import dev.fiberlab.agent.internal.protocol.controlnet.Transport;
import dev.fiberlab.agent.internal.protocol.environment.Environment;
import dev.fiberlab.agent.internal.protocol.environment.Lifetime;
import dev.fiberlab.agent.internal.protocol.environment.Meters;
import dev.fiberlab.agent.internal.protocol.environment.Scheduler;
import dev.fiberlab.agent.internal.protocol.environment.Tracer;
import dev.fiberlab.agent.internal.protocol.pcep.Pce;
import dev.fiberlab.agent.internal.protocol.wire.PacketCodec;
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
    private static final Refusal AGENT_DOWN = new Refusal("agent_down", "the agent of the source was down");

    private final ElementConfig config;
    private final EmulatedFibers fibers;
    private final @Nullable EmulatedSwitch hardware;
    /** For what the hardware tells, whatever the speaker does. */
    private final Environment hardwareEnvironment;

    private final @Nullable SelectorEvents selectors;
    /** By link, all that has been dark since the agent last looked. A port keeps its alarm until it is read. */
    private final Map<Integer, Light> alarms = new TreeMap<>();

    private final List<String> awaitingRelease = new ArrayList<>();
    private Lifetime life;
    private @Nullable Speaker speaker;
    private int epoch;

    public NetworkElement(
            ElementConfig config,
            Scheduler scheduler,
            Transport wire,
            RandomGenerator random,
            Consumer<Event> observer,
            Meters meters) {
        this.config = config;
        meters.declareMessages(PacketCodec.MESSAGE_TYPES);
        fibers = new EmulatedFibers(scheduler, wire, random, config.delayNanosByLink());
        hardwareEnvironment = new Environment(
                config.number(),
                0,
                config.timers(),
                scheduler,
                random,
                observer,
                meters,
                new Tracer(config.number(), scheduler));
        hardware = config.equipment() == null
                ? null
                : new EmulatedSwitch(config.equipment(), scheduler::nowNanos, config.switchNanos());
        selectors = hardware == null ? null : new SelectorEvents(hardwareEnvironment, hardware);
        life = new Lifetime(scheduler);
    }

    /** Starts a speaker that knows only what is in the switch. Does nothing if one is running. */
    public void start() {
        if (speaker != null) {
            return;
        }
        if (epoch > 0) {
            hardwareEnvironment.emit(hardwareEnvironment.event(Event.Kind.RESTART));
        }
        life = new Lifetime(hardwareEnvironment.scheduler());
        Environment environment = hardwareEnvironment.inLife(++epoch, life);
        speaker = hardware == null
                ? new Pce(
                        environment,
                        fibers,
                        config.ports().get(0).link(),
                        config.computation().engine())
                : new Agent(environment, fibers, hardware, config.computation(), config.pinned());
        speaker.start();
        if (hardware != null) {
            config.links().forEach(this::raiseAlarm);
            awaitingRelease.forEach(agent()::disconnect);
            awaitingRelease.clear();
        }
    }

    /** Ends the speaker in the middle of whatever it is doing. Does nothing if it is dead. */
    public void crash() {
        if (speaker != null) {
            life.end();
            speaker = null;
            hardwareEnvironment.meters().setDatabaseSize(0);
            announceCrash();
        }
    }

    public void announceCrash() {
        hardwareEnvironment.emit(hardwareEnvironment.event(Event.Kind.CRASH));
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
        return new ElementMemory(
                epoch,
                hardwareEnvironment.nowNanos(),
                Map.copyOf(alarms),
                List.copyOf(awaitingRelease),
                hardware == null ? SwitchMemory.EMPTY : hardware.save(all));
    }

    /** For an element that has not been started. */
    public void load(List<ElementMemory> memories) {
        ElementMemory last = memories.get(memories.size() - 1);
        epoch = last.epoch();
        awaitingRelease.addAll(last.awaitingRelease());
        alarms.putAll(last.alarms());
        if (hardware != null) {
            hardware.load(memories.stream().map(ElementMemory::hardware).toList(), last.atNanos());
            last.hardware().lights().forEach(this::sever);
        }
    }

    private void sever(int link, Light light) {
        fibers.setSevered(
                link, !light.lit() && hardware().equipment().port(link).inBand());
    }

    /** A dead agent's requests are refused. */
    public void connect(ConnectionOrder order) {
        if (speaker != null) {
            agent().connect(order);
        } else {
            hardwareEnvironment.emit(
                    hardwareEnvironment.event(Event.Kind.REQUESTED).connection(order.id()));
            hardwareEnvironment.emit(hardwareEnvironment
                    .event(Event.Kind.BLOCKED)
                    .connection(order.id())
                    .refusal(AGENT_DOWN));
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
        if (!hardware().light(link).equals(light)) {
            sever(link, light);
            alarms.merge(link, light, Light::darkest);
            if (speaker != null) {
                life.after(0, () -> raiseAlarm(link));
            }
            sendDownstream(hardware().setLight(link, light));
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
                .collect(Collectors.groupingBy(alarm -> alarm.channel().link(), TreeMap::new, Collectors.toList()))
                .forEach((link, onLink) -> fibers.send(link, Packet.ofAlarms(onLink)));
    }

    public void setImpairment(int link, ChannelImpairment impairment) {
        fibers.setImpairment(link, impairment);
    }

    /** Null ends the tracing. */
    public void traceTo(@Nullable Consumer<SignalingStep> reader) {
        hardwareEnvironment.tracer().setReader(reader);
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
        return hardwareEnvironment.meters();
    }

    @Override
    public void receive(int link, Packet packet) {
        if (fibers.isSevered(link)) {
            return;
        }
        if (hardware != null && packet.hasAlarms()) {
            sendDownstream(hardware.relay(packet.alarms()));
        } else if (speaker != null) {
            speaker.receive(link, packet);
        }
    }

    /** For alarms that have come some other way than over the link's control channel. */
    public void receiveAlarms(int link, List<LightAlarm> arriving) {
        receive(link, Packet.ofAlarms(arriving));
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
            return speaker.snapshot();
        }
        return hardware == null
                ? SpeakerSnapshot.ofDead(config.number(), SwitchState.EMPTY, List.of())
                : SpeakerSnapshot.ofDead(
                        config.number(),
                        hardware.read(),
                        hardware.recoveryStore().tunnels());
    }
}
