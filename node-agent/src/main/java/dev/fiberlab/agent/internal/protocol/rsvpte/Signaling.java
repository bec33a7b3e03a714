package dev.fiberlab.agent.internal.protocol.rsvpte;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.agent.internal.dataplane.Light;
import dev.fiberlab.agent.internal.dataplane.OpticalSwitch;
import dev.fiberlab.agent.internal.model.ErrorSpec;
import dev.fiberlab.agent.internal.model.Layer;
import dev.fiberlab.agent.internal.model.LsaBody.LightpathLsa;
import dev.fiberlab.agent.internal.model.LspAttributes;
import dev.fiberlab.agent.internal.model.LspKey;
import dev.fiberlab.agent.internal.protocol.controlnet.Delivery;
import dev.fiberlab.agent.internal.protocol.controlnet.Router;
import dev.fiberlab.agent.internal.protocol.environment.Environment;
import dev.fiberlab.agent.internal.protocol.rsvpte.RsvpMessage.Activate;
import dev.fiberlab.agent.internal.protocol.rsvpte.RsvpMessage.ConnectionPath;
import dev.fiberlab.agent.internal.protocol.rsvpte.RsvpMessage.ConnectionResv;
import dev.fiberlab.agent.internal.protocol.rsvpte.RsvpMessage.LightpathPath;
import dev.fiberlab.agent.internal.protocol.rsvpte.RsvpMessage.LightpathResv;
import dev.fiberlab.agent.internal.protocol.rsvpte.RsvpMessage.Notify;
import dev.fiberlab.agent.internal.protocol.rsvpte.RsvpMessage.PathErr;
import dev.fiberlab.agent.internal.protocol.rsvpte.RsvpMessage.PathTear;
import dev.fiberlab.agent.internal.protocol.rsvpte.RsvpMessage.Refresh;
import dev.fiberlab.agent.internal.protocol.rsvpte.RsvpMessage.RefreshNack;
import dev.fiberlab.agent.internal.protocol.rsvpte.RsvpMessage.Resync;
import dev.fiberlab.agent.internal.protocol.rsvpte.RsvpMessage.Select;
import dev.fiberlab.agent.internal.protocol.rsvpte.RsvpMessage.TearConfirm;
import dev.fiberlab.path.internal.core.model.Lightpath;
import dev.fiberlab.path.internal.core.model.Protection;
import dev.fiberlab.path.internal.core.model.Route;
import dev.fiberlab.path.internal.core.model.RouteSegment;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A node's RSVP-TE, for lightpaths, the connections inside them, and the branches of light-trees. */
public final class Signaling {
    /** Hears of the connections that start at this node, and of the lightpaths from here that recover by themselves. */
    public interface Listener {
        /** A connection needs such a lightpath. The listener is to set its instances up, and keep it up. */
        void lightpathWanted(LspKey faLsp, Lightpath lightpath, Protection protection);

        /** Its last connection has left. The listener is to abandon its instances. */
        void lightpathUnwanted(String id);

        /** The tail end has turned to this instance, as it was told. */
        void selected(LspKey lsp);

        /** Every cross-connect or reservation is in place. */
        void established(LspKey lsp, Route recordedRoute, long switchingNanos);

        /** A setup has failed, or an instance was hit. What it held is free, or being freed. */
        void failed(LspKey lsp, ErrorSpec error);

        /** Everything that a released connection held is free. */
        void released(LspKey lsp);
    }

    /** Hears of changes in what this node could offer. */
    public interface Availability {
        void switchChanged();

        void lightpathChanged(String id);
    }

    /** What the parts of signaling have in common. */
    record Context(
            Environment environment,
            OpticalSwitch hardware,
            Router router,
            LspIdAllocator instances,
            Notifier notifier,
            Availability availability,
            Listener listener) {}

    private final Environment environment;
    private final OpticalSwitch hardware;
    private final Delivery delivery;
    private final ConnectionSignaling connections;
    private final FaLsps faLsps;
    private final LightpathSignaling lightpaths;
    private final BranchSignaling branches;
    private final Resynchronization resynchronization;
    private final SummaryRefresh refresh;
    private final LspIdAllocator instances;
    private final Listener listener;

    public Signaling(
            Environment environment,
            OpticalSwitch hardware,
            Router router,
            Availability availability,
            Listener listener) {
        this.listener = listener;
        this.environment = environment;
        this.hardware = hardware;
        delivery = router.delivery();
        instances = new LspIdAllocator(environment);
        var context = new Context(
                environment, hardware, router, instances, new Notifier(environment, delivery), availability, listener);
        connections = new ConnectionSignaling(context);
        branches = new BranchSignaling(context);
        faLsps = connections.faLsps;
        lightpaths = faLsps.lightpaths;
        List<SignalingLayer<?>> layers = List.of(lightpaths, connections, branches);
        resynchronization = new Resynchronization(delivery, layers);
        refresh = new SummaryRefresh(environment, delivery, layers);
    }

    /** Rebuilds what an earlier life left in the switch. Of the listener's own instances, only the wanted ones stay. */
    public void recall(Predicate<LspKey> wanted) {
        new GracefulRestart(hardware, connections, branches, wanted).run();
    }

    /** Call once the listener has taken up what was recalled. */
    public void resume() {
        faLsps.review();
        resynchronization.compareWith(peer -> true);
    }

    public void peerRestarted(int node) {
        resynchronization.afterRestartOf(node);
    }

    public boolean holds(LspKey lsp) {
        return layer(lsp).find(lsp) != null;
    }

    public void start() {
        refresh.start();
    }

    /** The key for a new instance of a path from this node. */
    public LspKey nextInstance(Layer layer, String id) {
        return instances.next(layer, id);
    }

    /** The listener hears the outcome, perhaps before this returns. */
    public void setUp(LspKey lsp, int rate, Route route, LspAttributes attributes) {
        if (lsp.layer() == Layer.CONNECTION) {
            connections.setUp(lsp, rate, route, attributes);
        } else if (lsp.layer() == Layer.BRANCH) {
            branches.setUp(lsp, route.hops(), attributes);
        } else {
            lightpaths.setUp(lsp, headed(lsp.id()), route.hops(), attributes);
        }
    }

    /** A lightpath of this name is to stay when its last user leaves. */
    public void pin(String id) {
        faLsps.pinned.add(id);
    }

    /** Sets a pinned lightpath up, unless it is there. Nobody hears if that fails. */
    public void light(RouteSegment lightpath) {
        if (faLsps.headed(lightpath.name()) == null) {
            faLsps.create(lightpath, null);
        }
    }

    /** Cross-connects a shared backup. The listener hears the outcome as it does of a setup. */
    public void activate(LspKey lsp) {
        layer(lsp).activate(lsp);
    }

    /** Tells the tail end to take the traffic from this instance. */
    public void select(LspKey lsp, int tail) {
        delivery.send(tail, new Select(lsp));
    }

    /** Tears an instance down, in whatever state it is, with no word to the listener. */
    public void abandon(LspKey lsp) {
        layer(lsp).abandon(lsp);
    }

    /** Call right after abandoning a connection that was up. */
    public void confirmTeardown(LspKey lsp, Route recordedRoute) {
        connections.confirmations.passOn(lsp, recordedRoute);
    }

    /** This instance now carries its lightpath's traffic. */
    public void useForLightpath(LspKey lsp) {
        faLsps.use(headed(lsp.id()), requireNonNull(lightpaths.find(lsp)));
    }

    /** A lightpath cannot be kept up, so its connections fail. */
    public void giveUpLightpath(String id, ErrorSpec error) {
        faLsps.giveUp(headed(id), error);
    }

    private FaLsp headed(String id) {
        return requireNonNull(faLsps.headed(id));
    }

    public void lightLost(int link, Light light) {
        for (FiberLayer layer : List.of(lightpaths, branches)) {
            if (light.lit()) {
                layer.fibersLost(link, light);
            } else {
                layer.lightLost(link);
            }
        }
    }

    public boolean isQuiet() {
        return connections.isQuiet();
    }

    /** Null unless this node heads a lightpath of that name that is up. */
    public @Nullable LightpathLsa describeLightpath(String id) {
        FaLsp faLsp = faLsps.headed(id);
        if (faLsp == null || faLsp.working == null) {
            return null;
        }
        int unreserved = Math.max(0, hardware.room(faLsp.transceiver) - faLsp.pool.reserve());
        return new LightpathLsa(
                faLsp.segment(faLsp.working),
                unreserved,
                faLsp.working.srlgs,
                faLsp.protection,
                faLsps.pinned.contains(id));
    }

    public void receive(int sender, RsvpMessage message) {
        if (message instanceof LightpathPath path) {
            fiberLayer(path.lsp()).receivePath(path);
        } else if (message instanceof LightpathResv resv) {
            fiberLayer(resv.lsp()).receiveResv(sender, resv);
        } else if (message instanceof ConnectionPath path) {
            connections.receivePath(path);
        } else if (message instanceof ConnectionResv resv) {
            connections.receiveResv(sender, resv);
        } else if (message instanceof PathErr error) {
            layer(error.lsp()).receiveError(sender, error.lsp(), error.error());
        } else if (message instanceof PathTear tear) {
            layer(tear.lsp()).receiveTear(sender, tear.lsp());
        } else if (message instanceof Activate activate) {
            activate(activate.lsp());
        } else if (message instanceof Select select) {
            receiveSelect(select.lsp());
        } else if (message instanceof TearConfirm confirm) {
            connections.confirmations.receive(confirm);
        } else if (message instanceof Notify notify) {
            notify.lsps().forEach(lsp -> layer(lsp).receiveNotify(lsp, notify.error()));
        } else if (message instanceof Refresh summary) {
            refresh.receive(sender, summary.lsps());
        } else if (message instanceof RefreshNack nack) {
            ErrorSpec lost = ErrorSpec.at(sender, ErrorSpec.Code.STATE_LOST);
            nack.lsps().forEach(lsp -> layer(lsp).receiveError(sender, lsp, lost));
        } else if (message instanceof Resync resync) {
            refresh.receive(sender, resync.leaving());
            resynchronization.tearUnknown(sender, resync.arriving());
        }
    }

    private void receiveSelect(LspKey lsp) {
        if (lsp.head() == environment.node()) {
            listener.selected(lsp);
        } else {
            layer(lsp).select(lsp);
        }
    }

    private SignalingLayer<?> layer(LspKey lsp) {
        return lsp.layer() == Layer.CONNECTION ? connections : fiberLayer(lsp);
    }

    private FiberLayer fiberLayer(LspKey lsp) {
        return lsp.layer() == Layer.BRANCH ? branches : lightpaths;
    }
}
