package dev.fiberlab.agent.internal.protocol.agent;

import dev.fiberlab.agent.internal.dataplane.Equipment;
import dev.fiberlab.agent.internal.dataplane.Light;
import dev.fiberlab.agent.internal.dataplane.OpticalSwitch;
import dev.fiberlab.agent.internal.dataplane.Port;
import dev.fiberlab.agent.internal.model.LsaBody.LightpathLsa;
import dev.fiberlab.agent.internal.model.LsaBody.LinkLsa;
import dev.fiberlab.agent.internal.model.LsaBody.NodeLsa;
import dev.fiberlab.agent.internal.model.LsaKey;
import dev.fiberlab.agent.internal.protocol.controlnet.Router;
import dev.fiberlab.agent.internal.protocol.environment.Environment;
import dev.fiberlab.agent.internal.protocol.environment.HoldOffTimer;
import dev.fiberlab.agent.internal.protocol.lmp.LinkManager;
import dev.fiberlab.agent.internal.protocol.rsvpte.Signaling;
import dev.fiberlab.path.internal.core.pce.LinkAdvertisement;
import dev.fiberlab.path.internal.core.pce.NodeAdvertisement;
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
    private final Function<String, @Nullable LightpathLsa> lightpaths;
    private final Set<String> changedLightpaths = new LinkedHashSet<>();
    private final HoldOffTimer paced;

    Advertiser(
            Environment environment,
            OpticalSwitch hardware,
            Router router,
            Function<String, @Nullable LightpathLsa> lightpaths) {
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
        var advertised = new NodeAdvertisement(
                equipment.capacity(),
                equipment.conversion(),
                equipment.transceivers(),
                hardware.freeTransmitters(),
                hardware.freeReceivers(),
                equipment.splitting());
        router.flooding().originate(LsaKey.node(node), new NodeLsa(epoch, advertised));
        equipment.ports().forEach(port -> advertiseLink(port.link()));
        for (String id : changedLightpaths) {
            router.flooding().originate(LsaKey.lightpath(node, id), lightpaths.apply(id));
        }
        changedLightpaths.clear();
    }

    /** RFC 4201 s3: each free wavelength of each fiber is a component of the bundle. */
    void advertiseLink(int link) {
        int neighbor = router.links().neighbor(link);
        if (neighbor == LinkManager.UNKNOWN) {
            return;
        }
        hardware.recoveryStore().writeNeighbor(link, neighbor);
        Port port = hardware.equipment().port(link);
        int capacity = hardware.equipment().capacity();
        BitSet free = hardware.freeOutputs(link);
        Light light = router.links().light(link);
        var advertised = new LinkAdvertisement(
                neighbor,
                port.km(),
                light.lit(),
                port.sends(),
                port.fibers(),
                port.wavelengths(),
                free,
                port.srlgs(),
                light.darkFibers());
        router.flooding()
                .originate(
                        LsaKey.link(node, link),
                        new LinkLsa(
                                advertised,
                                router.flooding().isFull(link),
                                (long) free.cardinality() * capacity,
                                free.isEmpty() ? 0 : capacity));
    }
}
