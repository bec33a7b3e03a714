package dev.fiberlab.agent.internal.signaling;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.agent.internal.environment.Environment;
import dev.fiberlab.agent.internal.hardware.OpticalSwitch;
import dev.fiberlab.agent.internal.routing.Router;
import dev.fiberlab.proto.internal.ConnectionPath;
import dev.fiberlab.proto.internal.ConnectionResv;
import dev.fiberlab.proto.internal.ErrorSpec;
import dev.fiberlab.proto.internal.FabricEntry;
import dev.fiberlab.proto.internal.LspKey;
import dev.fiberlab.proto.internal.Segment;
import dev.fiberlab.proto.internal.Signal;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Nests connections in lightpaths (RFC 4206 s6). A connection's Path does not wait for a new lightpath to come up: it
 * goes on as soon as the lightpath's own Path has arrived, and only the Resv waits.
 */
final class Connections extends SignalingLayer<ConnectionState> implements Lightpaths.Client {
    final Lightpaths lightpaths;
    final TearConfirmations confirmations;

    private final Notifier notifier;
    private final Signaling.Availability availability;
    private final Signaling.Listener listener;
    /** By the lightpath that they wait for, which can take a longer way here than their Path did. */
    private final Map<LspKey, Set<ConnectionState>> parked = new HashMap<>();

    Connections(
            Environment environment,
            OpticalSwitch hardware,
            Router router,
            Signaling.Availability availability,
            Signaling.Listener listener) {
        super(environment, hardware, router.delivery());
        this.availability = availability;
        this.listener = listener;
        notifier = new Notifier(environment, router.delivery());
        lightpaths = new Lightpaths(environment, hardware, router, notifier, availability, this);
        confirmations = new TearConfirmations(environment.node(), router.delivery(), lightpaths, listener);
    }

    void setUp(LspKey key, int rate, List<Segment> route) {
        var state = new ConnectionState(key, rate, route, 0);
        add(state);
        admit(state);
    }

    void receivePath(ConnectionPath path) {
        if (find(path.getLsp()) != null) {
            return;
        }
        var state =
                new ConnectionState(path.getLsp(), path.getRate(), path.getExplicitRouteList(), path.getPosition() + 1);
        add(state);
        LightpathState carrier = lightpaths.find(path.getCarrier());
        if (carrier == null) {
            state.awaitedCarrier = path.getCarrier();
            parked.computeIfAbsent(path.getCarrier(), unused -> new LinkedHashSet<>())
                    .add(state);
        } else {
            arrive(state, carrier);
        }
    }

    @Override
    public void carrierArrived(LightpathState lightpath) {
        Set<ConnectionState> waiting = parked.remove(lightpath.key);
        if (waiting != null) {
            waiting.forEach(state -> arrive(state, lightpath));
        }
    }

    private void arrive(ConnectionState state, LightpathState carrier) {
        state.awaitedCarrier = null;
        state.inCarrier = carrier;
        carrier.users.add(state);
        admit(state);
    }

    private void admit(ConnectionState state) {
        FabricEntry.Builder entry = FabricEntry.newBuilder().setOwner(state.key).setRate(state.rate);
        if (state.inCarrier != null) {
            entry.setReceiver(state.inCarrier.transceiver);
        }
        if (state.next == null) {
            state.settledAtNanos = hardware.groom(entry);
            reserve(state, ConnectionResv.newBuilder());
            return;
        }
        Segment segment = state.explicitRoute.get(state.segmentsBefore);
        ErrorSpec error = findRoom(segment, state.rate);
        if (error != null) {
            reject(state, error.toBuilder().setLightpath(segment.getLightpath()).build());
            return;
        }
        LightpathState carrier = requireNonNull(lightpaths.headed(segment.getLightpath()));
        state.outCarrier = carrier;
        carrier.users.add(state);
        state.settledAtNanos = hardware.groom(entry.setTransmitter(carrier.transceiver));
        availability.lightpathChanged(segment.getLightpath());
        send(
                state.next,
                Signal.newBuilder()
                        .setConnectionPath(ConnectionPath.newBuilder()
                                .setLsp(state.key)
                                .setRate(state.rate)
                                .addAllExplicitRoute(state.explicitRoute)
                                .setPosition(state.segmentsBefore)
                                .setCarrier(carrier.key)));
    }

    /** A lightpath that has gone since the PCE chose it is simply made again. */
    private @Nullable ErrorSpec findRoom(Segment segment, int rate) {
        LightpathState carrier = lightpaths.headed(segment.getLightpath());
        int room = carrier == null ? hardware.equipment().capacity() : hardware.unreserved(carrier.transceiver);
        if (room < rate) {
            return error(ErrorSpec.Code.NO_BANDWIDTH).build();
        }
        return carrier == null ? lightpaths.create(segment) : null;
    }

    void receiveResv(int sender, ConnectionResv resv) {
        ConnectionState state = find(resv.getLsp());
        if (state == null || state.answer != null || state.outCarrier == null || !state.goesTo(sender)) {
            return;
        }
        state.answer = resv;
        if (state.outCarrier.reserved) {
            reserveOver(state.outCarrier, state, resv.toBuilder());
        }
    }

    @Override
    public void carrierUp(LightpathState lightpath) {
        for (ConnectionState state : List.copyOf(lightpath.users)) {
            if (state.answer != null) {
                // The lightpath was the last to answer, so its wait for switches is the one that cost time.
                reserveOver(lightpath, state, state.answer.toBuilder().setSwitchingNanos(lightpath.switchingNanos));
            }
        }
    }

    private void reserveOver(LightpathState carrier, ConnectionState state, ConnectionResv.Builder resv) {
        reserve(state, resv.addRecordedRoute(0, carrier.segment()));
    }

    private void reserve(ConnectionState state, ConnectionResv.Builder resv) {
        whenSettled(state, heldNanos -> {
            state.reserved = true;
            resv.setLsp(state.key).setSwitchingNanos(resv.getSwitchingNanos() + heldNanos);
            if (state.previous == null) {
                listener.established(resv.build());
            } else {
                send(state.previous, Signal.newBuilder().setConnectionResv(resv));
            }
        });
    }

    @Override
    public void carrierFailed(LightpathState lightpath, ErrorSpec error) {
        List.copyOf(lightpath.users).forEach(state -> fail(state, error));
    }

    @Override
    public void carrierLeft(LightpathState lightpath) {
        List.copyOf(lightpath.users).forEach(this::tear);
        confirmations.lightpathGone(lightpath.key);
    }

    @Override
    void removed(ConnectionState state) {
        if (state.awaitedCarrier != null) {
            parked.computeIfPresent(
                    state.awaitedCarrier,
                    (key, waiting) -> waiting.remove(state) && waiting.isEmpty() ? null : waiting);
        }
        if (state.inCarrier != null) {
            state.inCarrier.users.remove(state);
        }
        LightpathState carrier = state.outCarrier;
        if (carrier != null) {
            carrier.users.remove(state);
            availability.lightpathChanged(carrier.key.getId());
            if (carrier.users.isEmpty() && lightpaths.find(carrier.key) != null) {
                lightpaths.tear(carrier);
            }
        }
    }

    @Override
    void reportFailure(ConnectionState state, ErrorSpec error) {
        if (state.previous == null) {
            listener.failed(state.key, error);
        } else if (state.reserved) {
            notifier.tell(state.key, error);
        } else {
            sendError(state, error);
        }
    }
}
