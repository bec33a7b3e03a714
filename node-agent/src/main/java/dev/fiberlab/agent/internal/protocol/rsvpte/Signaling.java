package dev.fiberlab.agent.internal.protocol.rsvpte;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.agent.internal.dataplane.Light;
import dev.fiberlab.agent.internal.dataplane.OpticalSwitch;
import dev.fiberlab.agent.internal.protocol.controlnet.Delivery;
import dev.fiberlab.agent.internal.protocol.controlnet.Router;
import dev.fiberlab.agent.internal.protocol.environment.Environment;
import dev.fiberlab.agent.internal.protocol.environment.LspIdAllocator;
import dev.fiberlab.proto.internal.ChannelProto.Signal;
import dev.fiberlab.proto.internal.FloodingProto.LightpathAdvertisement;
import dev.fiberlab.proto.internal.RouteProto.ErrorSpec;
import dev.fiberlab.proto.internal.RouteProto.Layer;
import dev.fiberlab.proto.internal.RouteProto.LspKey;
import dev.fiberlab.proto.internal.RouteProto.Segment;
import dev.fiberlab.proto.internal.RouteProto.Survival;
import dev.fiberlab.proto.internal.SignalingProto.PathErr;
import dev.fiberlab.proto.internal.SignalingProto.Purpose;
import dev.fiberlab.proto.internal.SignalingProto.Select;
import dev.fiberlab.proto.internal.SignalingProto.SummaryRefresh;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A node's RSVP-TE, for lightpaths, the connections inside them, and the branches of light-trees. */
public final class Signaling {
    /** Hears of the connections that start at this node, and of the lightpaths from here that recover by themselves. */
    public interface Listener {
        /** A connection needs such a lightpath. The listener is to set its instances up, and keep it up. */
        void lightpathWanted(LspKey carrier, Segment route, Survival survival);

        /** Its last connection has left. The listener is to abandon its instances. */
        void lightpathUnwanted(String id);

        /** The tail end has turned to this instance, as it was told. */
        void selected(LspKey lsp);

        /** Every cross-connect or reservation is in place. */
        void established(LspKey lsp, List<Segment> recordedRoute, long switchingNanos);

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

    private static final int MAX_KEYS_PER_REFRESH = 1000;

    private final Environment environment;
    private final OpticalSwitch hardware;
    private final Delivery delivery;
    private final ConnectionSignaling connections;
    private final FaLsps carriers;
    private final LightpathSignaling lightpaths;
    private final BranchSignaling branches;
    private final Resynchronization resynchronization;
    private final Listener listener;

    public Signaling(
            Environment environment,
            OpticalSwitch hardware,
            Router router,
            LspIdAllocator instances,
            Availability availability,
            Listener listener) {
        this.listener = listener;
        this.environment = environment;
        this.hardware = hardware;
        delivery = router.delivery();
        var context = new Context(
                environment, hardware, router, instances, new Notifier(environment, delivery), availability, listener);
        connections = new ConnectionSignaling(context);
        branches = new BranchSignaling(context);
        carriers = connections.carriers;
        lightpaths = carriers.lightpaths;
        resynchronization = new Resynchronization(delivery, layers());
    }

    /** Rebuilds what an earlier life left in the switch. Of the listener's own instances, only the wanted ones stay. */
    public void recall(Predicate<LspKey> wanted) {
        new GracefulRestart(hardware, connections, branches, wanted).run();
    }

    /** Call once the listener has taken up what was recalled. */
    public void resume() {
        carriers.review();
        resynchronization.compareWith(peer -> true);
    }

    public void peerRestarted(int node) {
        resynchronization.afterRestartOf(node);
    }

    public boolean holds(LspKey lsp) {
        return layer(lsp).find(lsp) != null;
    }

    public void start() {
        environment.every(environment.timers().stateRefreshNanos(), this::refresh);
    }

    /** The listener hears the outcome, perhaps before this returns. */
    public void setUp(LspKey lsp, int rate, List<Segment> route, Purpose purpose) {
        if (lsp.getLayer() == Layer.CONNECTION) {
            connections.setUp(lsp, rate, route, purpose);
        } else if (lsp.getLayer() == Layer.BRANCH) {
            branches.setUp(lsp, route.get(0).getHopsList(), purpose);
        } else {
            lightpaths.setUp(lsp, headed(lsp.getId()), route.get(0).getHopsList(), purpose);
        }
    }

    /** A lightpath of this name is to stay when its last user leaves. */
    public void pin(String id) {
        carriers.pinned.add(id);
    }

    /** Sets a pinned lightpath up, unless it is there. Nobody hears if that fails. */
    public void light(Segment lightpath) {
        if (carriers.headed(lightpath.getLightpath()) == null) {
            carriers.create(lightpath, Survival.getDefaultInstance());
        }
    }

    /** Cross-connects a shared backup. The listener hears the outcome as it does of a setup. */
    public void activate(LspKey lsp) {
        layer(lsp).activate(lsp);
    }

    /** Tells the tail end to take the traffic from this instance. */
    public void select(LspKey lsp, int tail) {
        delivery.send(tail, Signal.newBuilder().setSelect(Select.newBuilder().setLsp(lsp)));
    }

    /** Tears an instance down, in whatever state it is, with no word to the listener. */
    public void abandon(LspKey lsp) {
        layer(lsp).abandon(lsp);
    }

    /** Call right after abandoning a connection that was up. */
    public void confirmTeardown(LspKey lsp, List<Segment> recordedRoute) {
        connections.confirmations.passOn(lsp, recordedRoute);
    }

    /** This instance now carries its lightpath's traffic. */
    public void useForLightpath(LspKey lsp) {
        carriers.use(headed(lsp.getId()), requireNonNull(lightpaths.find(lsp)));
    }

    /** A lightpath cannot be kept up, so its connections fail. */
    public void giveUpLightpath(String id, ErrorSpec error) {
        carriers.giveUp(headed(id), error);
    }

    private FaLsp headed(String id) {
        return requireNonNull(carriers.headed(id));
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
    public @Nullable LightpathAdvertisement describeLightpath(String id) {
        FaLsp carrier = carriers.headed(id);
        if (carrier == null || carrier.working == null) {
            return null;
        }
        LightpathAdvertisement.Builder lightpath = LightpathAdvertisement.newBuilder()
                .setRoute(carrier.segment(carrier.working))
                .setUnreserved(Math.max(0, hardware.room(carrier.transceiver) - carrier.pool.reserve()))
                .setPinned(carriers.pinned.contains(id))
                .addAllSrlgs(carrier.working.srlgs);
        return (carrier.survival == null ? lightpath : lightpath.setSurvival(carrier.survival)).build();
    }

    public void receive(int sender, Signal signal) {
        switch (signal.getKindCase()) {
            case LIGHTPATH_PATH ->
                fiberLayer(signal.getLightpathPath().getLsp()).receivePath(signal.getLightpathPath());
            case LIGHTPATH_RESV ->
                fiberLayer(signal.getLightpathResv().getLsp()).receiveResv(sender, signal.getLightpathResv());
            case CONNECTION_PATH -> connections.receivePath(signal.getConnectionPath());
            case CONNECTION_RESV -> connections.receiveResv(sender, signal.getConnectionResv());
            case PATH_ERR -> {
                PathErr error = signal.getPathErr();
                layer(error.getLsp()).receiveError(sender, error.getLsp(), error.getError());
            }
            case PATH_TEAR ->
                layer(signal.getPathTear().getLsp())
                        .receiveTear(sender, signal.getPathTear().getLsp());
            case ACTIVATE -> activate(signal.getActivate().getLsp());
            case SELECT -> {
                LspKey lsp = signal.getSelect().getLsp();
                if (lsp.getHead() == environment.node()) {
                    listener.selected(lsp);
                } else {
                    layer(lsp).select(lsp);
                }
            }
            case TEAR_CONFIRM -> connections.confirmations.receive(signal.getTearConfirm());
            case NOTIFICATION ->
                signal.getNotification()
                        .getLspsList()
                        .forEach(lsp -> layer(lsp)
                                .receiveNotify(lsp, signal.getNotification().getError()));
            case REFRESH -> receiveRefresh(sender, signal.getRefresh().getLspsList());
            case RESYNC -> {
                receiveRefresh(sender, signal.getResync().getLeavingList());
                resynchronization.tearUnknown(sender, signal.getResync().getArrivingList());
            }
            case REFRESH_NACK -> {
                ErrorSpec lost = ErrorSpec.newBuilder()
                        .setCode(ErrorSpec.Code.STATE_LOST)
                        .setNode(sender)
                        .build();
                signal.getRefreshNack().getLspsList().forEach(lsp -> layer(lsp).receiveError(sender, lsp, lost));
            }
            default -> {}
        }
    }

    private SignalingLayer<?> layer(LspKey lsp) {
        return lsp.getLayer() == Layer.CONNECTION ? connections : fiberLayer(lsp);
    }

    private FiberLayer fiberLayer(LspKey lsp) {
        return lsp.getLayer() == Layer.BRANCH ? branches : lightpaths;
    }

    private List<SignalingLayer<?>> layers() {
        return List.of(lightpaths, connections, branches);
    }

    /** RFC 2961 s5.3. */
    private void refresh() {
        Map<Integer, List<LspKey>> byNextNode = new TreeMap<>();
        for (SignalingLayer<?> layer : layers()) {
            layer.expire();
            for (PathState state : layer.all()) {
                if (state.next != null && state.hasSentPath() && delivery.reaches(state.next.node())) {
                    byNextNode
                            .computeIfAbsent(state.next.node(), unused -> new ArrayList<>())
                            .add(state.key);
                }
            }
        }
        byNextNode.forEach((node, keys) -> {
            for (int first = 0; first < keys.size(); first += MAX_KEYS_PER_REFRESH) {
                delivery.send(
                        node,
                        Signal.newBuilder()
                                .setRefresh(SummaryRefresh.newBuilder()
                                        .addAllLsps(keys.subList(
                                                first, Math.min(keys.size(), first + MAX_KEYS_PER_REFRESH)))));
            }
        });
    }

    /** RFC 2961 s5.4: the paths that are unknown here are named in return. */
    private void receiveRefresh(int sender, List<LspKey> lsps) {
        SummaryRefresh.Builder unknown = SummaryRefresh.newBuilder();
        for (LspKey lsp : lsps) {
            PathState state = layer(lsp).find(lsp);
            if (state == null) {
                unknown.addLsps(lsp);
            } else {
                state.refreshedAtNanos = environment.nowNanos();
            }
        }
        if (unknown.getLspsCount() > 0) {
            delivery.send(sender, Signal.newBuilder().setRefreshNack(unknown));
        }
    }
}
