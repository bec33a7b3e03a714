package dev.fiberlab.agent.internal.protocol.agent;

import dev.fiberlab.agent.internal.dataplane.Light;
import dev.fiberlab.agent.internal.dataplane.OpticalSwitch;
import dev.fiberlab.agent.internal.model.LsaBody.LightpathLsa;
import dev.fiberlab.agent.internal.model.Signal;
import dev.fiberlab.agent.internal.model.management.ConnectionOrder;
import dev.fiberlab.agent.internal.model.management.Event;
import dev.fiberlab.agent.internal.model.management.SpeakerSnapshot;
import dev.fiberlab.agent.internal.protocol.controlnet.Router;
import dev.fiberlab.agent.internal.protocol.controlnet.Speaker;
import dev.fiberlab.agent.internal.protocol.controlnet.Transport;
import dev.fiberlab.agent.internal.protocol.environment.Environment;
import dev.fiberlab.agent.internal.protocol.headend.HeadEnd;
import dev.fiberlab.agent.internal.protocol.pcep.Computation;
import dev.fiberlab.agent.internal.protocol.pcep.PcepMessage.PcRep;
import dev.fiberlab.agent.internal.protocol.rsvpte.RsvpMessage;
import dev.fiberlab.path.internal.core.model.RouteSegment;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The control plane of one optical node. It is told its own switch and nothing else. */
public final class Agent implements Speaker {
    private final Environment environment;
    private final OpticalSwitch hardware;
    private final Router router;
    private final Advertiser advertiser;
    private final HeadEnd headEnd;

    public Agent(
            Environment environment,
            Transport transport,
            OpticalSwitch hardware,
            Computation computation,
            List<RouteSegment> pinned) {
        this.environment = environment;
        this.hardware = hardware;
        router = new Router(environment, transport, hardware.equipment().ports(), this::adjacencyChanged, this::handle);
        advertiser = new Advertiser(environment, hardware, router, this::describeLightpath);
        headEnd = new HeadEnd(environment, hardware, router, advertiser, computation, pinned);
        // What that sets off may compute a path, which must wait until everyone has seen the advertisement.
        router.watchRestarts(node -> environment.scheduler().after(0, () -> headEnd.peerRestarted(node)));
    }

    private void adjacencyChanged(int link) {
        advertiser.advertiseLink(link);
    }

    private @Nullable LightpathLsa describeLightpath(String id) {
        return headEnd.signaling().describeLightpath(id);
    }

    private void handle(int sender, Signal signal) {
        if (signal instanceof RsvpMessage message) {
            headEnd.signaling().receive(sender, message);
        } else if (signal instanceof PcRep reply) {
            headEnd.receive(reply);
        }
    }

    @Override
    public void start() {
        hardware.recoveryStore().neighbors().forEach(router.links()::recallNeighbor);
        headEnd.resume();
        advertiser.advertiseAll();
        router.start();
        headEnd.start();
    }

    /** Asks for a connection from this node. Its id must not be in use here. */
    public void connect(ConnectionOrder order) {
        headEnd.connect(order);
    }

    /** Does nothing if this node heads no such connection. */
    public void disconnect(String id) {
        headEnd.disconnect(id);
    }

    /** A port's alarm. It watches the fiber, and not a lightpath, so only the two ends of a cut see one. */
    public void lightChanged(int link, Light light) {
        if (light.equals(router.links().light(link))) {
            return;
        }
        boolean lost = light.lostSince(router.links().light(link)) != 0;
        environment.emit(environment
                .event(lost ? Event.Kind.LOSS_OF_LIGHT : Event.Kind.LIGHT_RETURNED)
                .link(link));
        router.links().setLight(link, light);
        advertiser.advertiseLink(link);
        if (lost) {
            environment.emit(environment.event(Event.Kind.LOCALIZED).link(link));
            headEnd.signaling().lightLost(link, light);
        }
    }

    @Override
    public Router router() {
        return router;
    }

    @Override
    public boolean isQuiet(IntPredicate silenced) {
        return advertiser.isQuiet() && headEnd.isQuiet() && router.isQuiet(silenced);
    }

    @Override
    public SpeakerSnapshot snapshot() {
        return SpeakerSnapshot.ofAgent(
                environment.node(),
                environment.epoch(),
                hardware.read(),
                headEnd.notes(),
                headEnd.pinned(),
                router.database().contents(),
                databaseChangedAtNanos());
    }
}
