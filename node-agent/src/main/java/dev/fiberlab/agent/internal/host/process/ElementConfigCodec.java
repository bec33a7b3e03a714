package dev.fiberlab.agent.internal.host.process;

import com.google.protobuf.TextFormat;
import dev.fiberlab.agent.internal.dataplane.Equipment;
import dev.fiberlab.agent.internal.dataplane.Port;
import dev.fiberlab.agent.internal.host.element.ElementConfig;
import dev.fiberlab.agent.internal.protocol.environment.Timers;
import dev.fiberlab.agent.internal.protocol.pcep.Computation;
import dev.fiberlab.path.internal.core.model.Conversion;
import dev.fiberlab.path.internal.core.search.Engine;
import dev.fiberlab.proto.internal.SiteProto.SiteConfig;
import java.io.IOException;
import java.util.List;
import java.util.function.IntFunction;

/** Turns a {@link ElementConfig} into the message that crosses to a speaker's process, and back. */
public final class ElementConfigCodec {
    private static final int VERSION = 1;

    private ElementConfigCodec() {}

    /** {@code dials} gives, for each link, the address to dial or else nothing. */
    public static SiteConfig write(ElementConfig plan, long seed, IntFunction<String> dials) {
        Timers timers = plan.timers();
        SiteConfig.Builder config = SiteConfig.newBuilder()
                .setVersion(VERSION)
                .setSpeaker(plan.number())
                .setName(plan.name())
                .setSeed(seed)
                .setPropagationMicrosPerKm(plan.propagationMicrosPerKm());
        config.getTimersBuilder()
                .setHelloNanos(timers.helloNanos())
                .setDeadNanos(timers.deadNanos())
                .setRetransmitNanos(timers.retransmitNanos())
                .setPacingNanos(timers.pacingNanos())
                .setLsaRefreshNanos(timers.lsaRefreshNanos())
                .setStateRefreshNanos(timers.stateRefreshNanos())
                .setSetupTimeoutNanos(timers.setupTimeoutNanos())
                .setCrankbacks(timers.crankbacks())
                .setWaitToRestoreNanos(timers.waitToRestoreNanos());
        Equipment equipment = plan.equipment();
        if (equipment != null) {
            config.getAgentBuilder()
                    .setCapacity(equipment.capacity())
                    .setConversionRange(equipment.conversion().range())
                    .setTransceivers(equipment.transceivers())
                    .setCannotSplit(!equipment.splitting())
                    .setSwitchNanos(plan.switchNanos());
        }
        Engine engine = plan.computation().engine();
        config.setDistributed(plan.computation().distributed()).addAllPinned(plan.pinned());
        config.getEngineBuilder()
                .setAlgorithm(engine.algorithm().id())
                .setPolicy(engine.policy().id())
                .setK(engine.limits().k())
                .setPruning(engine.limits().pruning())
                .setRegeneration(engine.limits().regeneration())
                .setAssignment(engine.assignment().name());
        for (Port port : plan.ports()) {
            config.addPortsBuilder()
                    .setLink(port.link())
                    .setKm(port.km())
                    .setFibers(port.fibers())
                    .setWavelengths(port.wavelengths())
                    .addAllSrlgs(port.srlgs())
                    .setSends(port.sends())
                    .setInBand(port.inBand())
                    .setDial(dials.apply(port.link()));
        }
        return config.build();
    }

    static SiteConfig parse(String text) throws IOException {
        SiteConfig config = TextFormat.parse(text, SiteConfig.class);
        if (config.getVersion() != VERSION) {
            throw new IOException("this build reads version " + VERSION + " of " + AgentLaunch.CONFIG + ", not "
                    + config.getVersion());
        }
        return config;
    }

    static ElementConfig read(SiteConfig config, NamedEngines engines) {
        List<Port> ports = config.getPortsList().stream()
                .map(port -> new Port(
                        port.getLink(),
                        port.getKm(),
                        port.getFibers(),
                        port.getWavelengths(),
                        port.getSrlgsList(),
                        port.getSends(),
                        port.getInBand()))
                .toList();
        SiteConfig.Switch hardware = config.getAgent();
        SiteConfig.Intervals timers = config.getTimers();
        return new ElementConfig(
                config.getSpeaker(),
                config.getName(),
                ports,
                config.hasAgent()
                        ? new Equipment(
                                hardware.getCapacity(),
                                new Conversion(hardware.getConversionRange()),
                                hardware.getTransceivers(),
                                ports,
                                !hardware.getCannotSplit())
                        : null,
                new Computation(engines.find(config.getEngine()), config.getDistributed()),
                new Timers(
                        timers.getHelloNanos(),
                        timers.getDeadNanos(),
                        timers.getRetransmitNanos(),
                        timers.getPacingNanos(),
                        timers.getLsaRefreshNanos(),
                        timers.getStateRefreshNanos(),
                        timers.getSetupTimeoutNanos(),
                        timers.getCrankbacks(),
                        timers.getWaitToRestoreNanos()),
                config.getPropagationMicrosPerKm(),
                hardware.getSwitchNanos(),
                config.getPinnedList());
    }
}
