package dev.fiberlab.agent.internal.signaling;

import dev.fiberlab.agent.internal.environment.Environment;
import dev.fiberlab.agent.internal.hardware.OpticalSwitch;
import dev.fiberlab.agent.internal.routing.Delivery;
import dev.fiberlab.agent.internal.routing.Router;
import dev.fiberlab.proto.internal.ConnectionResv;
import dev.fiberlab.proto.internal.ErrorSpec;
import dev.fiberlab.proto.internal.Layer;
import dev.fiberlab.proto.internal.LightpathAdvertisement;
import dev.fiberlab.proto.internal.LspKey;
import dev.fiberlab.proto.internal.PathErr;
import dev.fiberlab.proto.internal.Segment;
import dev.fiberlab.proto.internal.Signal;
import dev.fiberlab.proto.internal.SummaryRefresh;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A node's RSVP-TE, for lightpaths and for the connections inside them. */
public final class Signaling {
    /** Hears of the connections that start at this node. */
    public interface Listener {
        /** Every cross-connect is in place. */
        void established(ConnectionResv resv);

        /** A setup has failed, or a connection was hit. What it held is free, or being freed. */
        void failed(LspKey lsp, ErrorSpec error);

        /** Everything that a released connection held is free. */
        void released(LspKey lsp);
    }

    /** Hears of changes in what this node could offer. */
    public interface Availability {
        void switchChanged();

        void lightpathChanged(String id);
    }

    private static final int MAX_KEYS_PER_REFRESH = 1000;

    private final Environment environment;
    private final OpticalSwitch hardware;
    private final Delivery delivery;
    private final Connections connections;
    private final Lightpaths lightpaths;

    public Signaling(
            Environment environment,
            OpticalSwitch hardware,
            Router router,
            Availability availability,
            Listener listener) {
        this.environment = environment;
        this.hardware = hardware;
        delivery = router.delivery();
        connections = new Connections(environment, hardware, router, availability, listener);
        lightpaths = connections.lightpaths;
    }

    public void start() {
        environment.every(environment.timers().stateRefreshNanos(), this::refresh);
    }

    /** The listener hears the outcome, perhaps before this returns. */
    public void setUp(LspKey lsp, int rate, List<Segment> route) {
        connections.setUp(lsp, rate, route);
    }

    /** Tears a connection down, in whatever state it is, with no word to the listener. */
    public void abandon(LspKey lsp) {
        ConnectionState state = connections.find(lsp);
        if (state != null) {
            connections.tear(state);
        }
    }

    /** Tears down a connection that is up, and has that confirmed. */
    public void release(LspKey lsp, List<Segment> recordedRoute) {
        abandon(lsp);
        connections.confirmations.passOn(lsp, recordedRoute);
    }

    public void lightLost(int link) {
        lightpaths.lightLost(link);
    }

    /** Null unless this node heads a lightpath of that name that is up. */
    public @Nullable LightpathAdvertisement describeLightpath(String id) {
        LightpathState state = lightpaths.headed(id);
        return state == null || !state.reserved
                ? null
                : LightpathAdvertisement.newBuilder()
                        .setRoute(state.segment())
                        .setUnreserved(hardware.unreserved(state.transceiver))
                        .addAllSrlgs(state.srlgs)
                        .build();
    }

    public void receive(int sender, Signal signal) {
        switch (signal.getKindCase()) {
            case LIGHTPATH_PATH -> lightpaths.receivePath(signal.getLightpathPath());
            case LIGHTPATH_RESV -> lightpaths.receiveResv(sender, signal.getLightpathResv());
            case CONNECTION_PATH -> connections.receivePath(signal.getConnectionPath());
            case CONNECTION_RESV -> connections.receiveResv(sender, signal.getConnectionResv());
            case PATH_ERR -> {
                PathErr error = signal.getPathErr();
                layer(error.getLsp()).receiveError(sender, error.getLsp(), error.getError());
            }
            case PATH_TEAR ->
                layer(signal.getPathTear().getLsp())
                        .receiveTear(sender, signal.getPathTear().getLsp());
            case TEAR_CONFIRM -> connections.confirmations.receive(signal.getTearConfirm());
            case NOTIFICATION ->
                signal.getNotification()
                        .getLspsList()
                        .forEach(lsp -> layer(lsp)
                                .receiveNotify(lsp, signal.getNotification().getError()));
            case REFRESH -> receiveRefresh(sender, signal.getRefresh());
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
        return lsp.getLayer() == Layer.LIGHTPATH ? lightpaths : connections;
    }

    /** RFC 2961 s5.3. */
    private void refresh() {
        Map<Integer, List<LspKey>> byNextNode = new TreeMap<>();
        for (SignalingLayer<?> layer : List.of(lightpaths, connections)) {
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
    private void receiveRefresh(int sender, SummaryRefresh refresh) {
        SummaryRefresh.Builder unknown = SummaryRefresh.newBuilder();
        for (LspKey lsp : refresh.getLspsList()) {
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
