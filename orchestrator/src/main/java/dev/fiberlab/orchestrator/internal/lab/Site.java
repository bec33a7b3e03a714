package dev.fiberlab.orchestrator.internal.lab;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.agent.internal.environment.Environment;
import dev.fiberlab.agent.internal.environment.Lifetime;
import dev.fiberlab.agent.internal.environment.Meters;
import dev.fiberlab.agent.internal.environment.Scheduler;
import dev.fiberlab.agent.internal.environment.Transport;
import dev.fiberlab.agent.internal.hardware.EmulatedSwitch;
import dev.fiberlab.agent.internal.hardware.Light;
import dev.fiberlab.agent.internal.hardware.OpticalSwitch;
import dev.fiberlab.agent.internal.hardware.Port;
import dev.fiberlab.agent.internal.pce.Pce;
import dev.fiberlab.agent.internal.speaker.Agent;
import dev.fiberlab.agent.internal.speaker.Speaker;
import dev.fiberlab.agent.internal.transport.EmulatedFibers;
import dev.fiberlab.agent.internal.transport.Receiver;
import dev.fiberlab.proto.internal.Event;
import dev.fiberlab.proto.internal.LightAlarm;
import dev.fiberlab.proto.internal.Packet;
import dev.fiberlab.proto.internal.SpeakerSnapshot;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One speaker, with the fibers that lead to it and, unless it is the PCE, its switch. Confined to one thread. */
final class Site implements Receiver {
    private final int number;
    private final LabSettings settings;
    private final Scheduler scheduler;
    private final RandomGenerator random;
    private final Consumer<Event> observer;
    private final EmulatedFibers fibers;
    private final @Nullable EmulatedSwitch hardware;
    private final int pceLink;
    private MeterRegistry registry = new SimpleMeterRegistry();
    private Lifetime life;
    private Speaker speaker;
    private int epoch;

    Site(
            int number,
            Wiring wiring,
            LabSettings settings,
            Scheduler scheduler,
            Transport wire,
            RandomGenerator random,
            Consumer<Event> observer) {
        this.number = number;
        this.settings = settings;
        this.scheduler = scheduler;
        this.random = random;
        this.observer = observer;
        pceLink = wiring.pceLink();
        fibers = new EmulatedFibers(
                scheduler,
                wire,
                wiring.ports(number).stream()
                        .collect(Collectors.toMap(Port::link, port -> settings.delayNanos(port.km()))));
        hardware = number == wiring.pce()
                ? null
                : new EmulatedSwitch(wiring.equipment(number), scheduler::nowNanos, settings.switchNanos());
        life = new Lifetime(scheduler);
        speaker = newSpeaker();
    }

    private Speaker newSpeaker() {
        var environment = new Environment(
                number, ++epoch, settings.timers(), life, fibers, random, observer, new Meters(registry));
        return hardware == null ? new Pce(environment, pceLink, settings.engine()) : new Agent(environment, hardware);
    }

    void start() {
        speaker.start();
    }

    /** Replaces the speaker with one that remembers nothing. */
    void restart() {
        life.end();
        life = new Lifetime(scheduler);
        registry = new SimpleMeterRegistry();
        speaker = newSpeaker();
        start();
    }

    /** Changes the light at one port. The agent learns of it only from the alarm that follows. */
    void setLight(int link, Light light) {
        EmulatedSwitch optics = requireNonNull(hardware);
        if (!optics.light(link).equals(light)) {
            fibers.setSevered(link, !light.lit() && settings.inBand());
            life.after(0, () -> agent().lightChanged(link, light));
            sendDownstream(optics.setLight(link, light));
        }
    }

    private void sendDownstream(List<LightAlarm> alarms) {
        alarms.stream()
                .collect(
                        Collectors.groupingBy(alarm -> alarm.getChannel().getLink(), TreeMap::new, Collectors.toList()))
                .forEach((link, onLink) -> fibers.send(
                        link, Packet.newBuilder().addAllAlarms(onLink).build()));
    }

    void setPropagating(boolean on) {
        fibers.setDelaying(on);
    }

    Agent agent() {
        return (Agent) speaker;
    }

    OpticalSwitch hardware() {
        return requireNonNull(hardware);
    }

    MeterRegistry meters() {
        return registry;
    }

    @Override
    public void receive(int link, Packet packet) {
        if (fibers.isSevered(link)) {
            return;
        }
        if (hardware != null && packet.getAlarmsCount() > 0) {
            sendDownstream(hardware.relay(packet.getAlarmsList()));
        } else {
            speaker.receive(link, packet);
        }
    }

    @Override
    public void transportReady(int link) {
        speaker.transportReady(link);
    }

    boolean isQuiet() {
        return !life.isMidStep() && speaker.isQuiet();
    }

    SpeakerSnapshot snapshot() {
        return speaker.snapshot();
    }
}
