package dev.fiberlab.agent.internal.protocol.agent;

import com.google.protobuf.ByteString;
import dev.fiberlab.agent.internal.dataplane.Equipment;
import dev.fiberlab.agent.internal.dataplane.OpticalSwitch;
import dev.fiberlab.agent.internal.dataplane.Port;
import dev.fiberlab.agent.internal.protocol.controlnet.Router;
import dev.fiberlab.agent.internal.protocol.environment.Environment;
import dev.fiberlab.agent.internal.protocol.environment.HoldOffTimer;
import dev.fiberlab.agent.internal.protocol.lmp.LinkManager;
import dev.fiberlab.agent.internal.protocol.ospfte.LsaKey;
import dev.fiberlab.agent.internal.protocol.rsvpte.Signaling;
import dev.fiberlab.proto.internal.FloodingProto.LightpathAdvertisement;
import dev.fiberlab.proto.internal.FloodingProto.LsaBody;
import dev.fiberlab.proto.internal.FloodingProto.NodeAdvertisement;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Originates an agent's advertisements. A link that goes up or down is flooded at once. Changes in availability are
 * gathered for the pacing interval (RFC 3630 s3).
 */
final class Advertiser implements Signaling.Availability {
    private final int node;
    private final int epoch;
    private final OpticalSwitch hardware;
    private final Router router;
    private final Function<String, @Nullable LightpathAdvertisement> lightpaths;
    private final Set<String> changedLightpaths = new LinkedHashSet<>();
    private final HoldOffTimer paced;

    Advertiser(
            Environment environment,
            OpticalSwitch hardware,
            Router router,
            Function<String, @Nullable LightpathAdvertisement> lightpaths) {
        this.node = environment.node();
        this.epoch = environment.epoch();
        this.hardware = hardware;
        this.router = router;
        this.lightpaths = lightpaths;
        paced = new HoldOffTimer(environment.scheduler(), environment.timers().pacingNanos(), this::advertiseAll);
    }

    @Override
    public void switchChanged() {
        paced.request();
    }

    @Override
    public void lightpathChanged(String id) {
        changedLightpaths.add(id);
        paced.request();
    }

    boolean isQuiet() {
        return !paced.pending();
    }

    /** Floods whatever differs from its last advertisement. */
    void advertiseAll() {
        Equipment equipment = hardware.equipment();
        router.flooding()
                .originate(
                        LsaKey.node(node),
                        LsaBody.newBuilder()
                                .setNode(NodeAdvertisement.newBuilder()
                                        .setEpoch(epoch)
                                        .setSplitting(equipment.splitting())
                                        .setCapacity(equipment.capacity())
                                        .setConversionRange(
                                                equipment.conversion().range())
                                        .setTransceivers(equipment.transceivers())
                                        .setFreeTransmitters(hardware.freeTransmitters())
                                        .setFreeReceivers(hardware.freeReceivers()))
                                .build());
        equipment.ports().forEach(port -> advertiseLink(port.link()));
        for (String id : changedLightpaths) {
            LightpathAdvertisement lightpath = lightpaths.apply(id);
            router.flooding()
                    .originate(
                            LsaKey.lightpath(node, id),
                            lightpath == null
                                    ? null
                                    : LsaBody.newBuilder()
                                            .setLightpath(lightpath)
                                            .build());
        }
        changedLightpaths.clear();
    }

    /** RFC 4201 s3: each free wavelength of each fiber is a component of the bundle. */
    void advertiseLink(int link) {
        if (router.links().neighbor(link) == LinkManager.UNKNOWN) {
            return;
        }
        hardware.notebook().writeNeighbor(link, router.links().neighbor(link));
        Port port = hardware.equipment().port(link);
        int capacity = hardware.equipment().capacity();
        BitSet free = hardware.freeOutputs(link);
        router.flooding()
                .originate(
                        LsaKey.link(node, link),
                        LsaBody.newBuilder()
                                .setLink(router.describe(port)
                                        .setLit(router.links().isLit(link))
                                        .setDarkFibers(
                                                router.links().light(link).darkFibers())
                                        .setSends(port.sends())
                                        .setFibers(port.fibers())
                                        .setWavelengths(port.wavelengths())
                                        .setFreeChannels(ByteString.copyFrom(free.toByteArray()))
                                        .setUnreserved((long) free.cardinality() * capacity)
                                        .setLargestConnection(free.isEmpty() ? 0 : capacity)
                                        .addAllSrlgs(port.srlgs()))
                                .build());
    }
}
