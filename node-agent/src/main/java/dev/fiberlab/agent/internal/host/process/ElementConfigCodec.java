package dev.fiberlab.agent.internal.host.process;

import static dev.fiberlab.agent.internal.model.RouteCodec.each;

import com.google.protobuf.TextFormat;
import dev.fiberlab.agent.internal.dataplane.Equipment;
import dev.fiberlab.agent.internal.dataplane.Port;
import dev.fiberlab.agent.internal.host.element.ElementConfig;
import dev.fiberlab.agent.internal.model.RouteCodec;
import dev.fiberlab.agent.internal.protocol.environment.Timers;
import dev.fiberlab.agent.internal.protocol.pcep.Computation;
import dev.fiberlab.path.internal.core.model.Conversion;
import dev.fiberlab.path.internal.core.search.Engine;
import dev.fiberlab.path.internal.core.search.SearchLimits;
import dev.fiberlab.path.internal.core.search.WavelengthAssignment;
import dev.fiberlab.proto.internal.ElementProto;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The text in which a {@link ProcessConfig} crosses to its process. Compose files hold it, so it must stay readable. */
public final class ElementConfigCodec {
    private static final int VERSION = 1;

    private ElementConfigCodec() {}

    public static String encode(ProcessConfig process) {
        ElementConfig element = process.element();
        Timers timers = element.timers();
        ElementProto.ElementConfig.Builder config = ElementProto.ElementConfig.newBuilder()
                .setVersion(VERSION)
                .setSpeaker(element.number())
                .setName(element.name())
                .setSeed(process.seed())
                .setPropagationMicrosPerKm(element.propagationMicrosPerKm());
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
        Equipment equipment = element.equipment();
        if (equipment != null) {
            config.getAgentBuilder()
                    .setCapacity(equipment.capacity())
                    .setConversionRange(equipment.conversion().range())
                    .setTransceivers(equipment.transceivers())
                    .setCannotSplit(!equipment.splitting())
                    .setSwitchNanos(element.switchNanos());
        }
        Engine engine = element.computation().engine();
        config.setDistributed(element.computation().distributed())
                .addAllPinned(each(element.pinned(), RouteCodec::encode));
        config.getEngineBuilder()
                .setAlgorithm(engine.algorithm().id())
                .setPolicy(engine.policy().id())
                .setK(engine.limits().k())
                .setPruning(engine.limits().pruning())
                .setRegeneration(engine.limits().regeneration())
                .setAssignment(engine.assignment().name());
        for (Port port : element.ports()) {
            config.addPortsBuilder()
                    .setLink(port.link())
                    .setKm(port.km())
                    .setFibers(port.fibers())
                    .setWavelengths(port.wavelengths())
                    .addAllSrlgs(port.srlgs())
                    .setSends(port.sends())
                    .setInBand(port.inBand())
                    .setDial(process.dials().getOrDefault(port.link(), ""));
        }
        return TextFormat.printer().printToString(config);
    }

    /** The plugins are the jars in which to look for its algorithm and policy. */
    public static ProcessConfig decode(String text, List<Path> plugins) throws IOException {
        ElementProto.ElementConfig config = TextFormat.parse(text, ElementProto.ElementConfig.class);
        if (config.getVersion() != VERSION) {
            throw new IOException("this build reads version " + VERSION + " of " + AgentLaunch.CONFIG + ", not "
                    + config.getVersion());
        }
        Map<Integer, String> dials = config.getPortsList().stream()
                .filter(port -> !port.getDial().isEmpty())
                .collect(Collectors.toMap(
                        ElementProto.ElementConfig.Port::getLink, ElementProto.ElementConfig.Port::getDial));
        return new ProcessConfig(decode(config, new NamedEngines(plugins)), config.getSeed(), dials);
    }

    private static Engine decode(ElementProto.ElementConfig.PathEngine engine, NamedEngines engines) {
        return new Engine(
                engines.algorithm(engine.getAlgorithm()),
                engines.policy(engine.getPolicy()),
                new SearchLimits(engine.getK(), engine.getPruning(), engine.getRegeneration()),
                WavelengthAssignment.valueOf(engine.getAssignment()));
    }

    private static ElementConfig decode(ElementProto.ElementConfig config, NamedEngines engines) {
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
        ElementProto.ElementConfig.Switch hardware = config.getAgent();
        ElementProto.ElementConfig.Intervals timers = config.getTimers();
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
                new Computation(decode(config.getEngine(), engines), config.getDistributed()),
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
                each(config.getPinnedList(), RouteCodec::decode));
    }
}
