package dev.fiberlab.agent.internal.protocol.rsvpte;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.agent.internal.protocol.environment.HoldOffTimer;
import dev.fiberlab.proto.internal.ChannelProto.Signal;
import dev.fiberlab.proto.internal.RouteProto.ErrorSpec;
import dev.fiberlab.proto.internal.RouteProto.LspKey;
import dev.fiberlab.proto.internal.RouteProto.Segment;
import dev.fiberlab.proto.internal.SignalingProto.ConnectionPath;
import dev.fiberlab.proto.internal.SignalingProto.ConnectionResv;
import dev.fiberlab.proto.internal.SignalingProto.Purpose;
import dev.fiberlab.proto.internal.SwitchProto.FabricEntry;
import java.util.ArrayList;
import java.util.Collections;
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
final class ConnectionSignaling extends SignalingLayer<ConnectionState> implements FaLsps.Client {
    final FaLsps carriers;
    final TearConfirmations confirmations;

    private final Signaling.Listener listener;
    /** By the lightpath that they wait for, which can take a longer way here than their Path did. */
    private final Map<LspKey, Set<ConnectionState>> parked = new HashMap<>();

    private final Set<FaLsp> drawnOn = new LinkedHashSet<>();
    private final HoldOffTimer evict;

    ConnectionSignaling(Signaling.Context context) {
        super(context);
        listener = context.listener();
        carriers = new FaLsps(context, this);
        confirmations =
                new TearConfirmations(environment.node(), context.router().delivery(), carriers, listener);
        // By then the other victims of the same failure have activated their backups too.
        evict = new HoldOffTimer(environment.scheduler(), environment.timers().retransmitNanos(), this::evict);
    }

    void setUp(LspKey key, int rate, List<Segment> route, Purpose purpose) {
        ConnectionState state = prepared(new ConnectionState(key, rate, route, 0, purpose));
        add(state);
        admit(state);
    }

    void receivePath(ConnectionPath path) {
        if (find(path.getLsp()) != null) {
            return;
        }
        ConnectionState state = prepared(new ConnectionState(
                path.getLsp(), path.getRate(), path.getExplicitRouteList(), path.getPosition() + 1, path.getPurpose()));
        add(state);
        FaLsp carrier = carriers.find(path.getCarrier());
        if (carrier == null) {
            state.awaitedCarrier = path.getCarrier();
            parked.computeIfAbsent(path.getCarrier(), unused -> new LinkedHashSet<>())
                    .add(state);
        } else {
            arrive(state, carrier);
        }
    }

    @Override
    public void carrierArrived(FaLsp carrier) {
        Set<ConnectionState> waiting = parked.remove(carrier.key);
        if (waiting != null) {
            waiting.forEach(state -> arrive(state, carrier));
        }
    }

    private void arrive(ConnectionState state, FaLsp carrier) {
        state.awaitedCarrier = null;
        state.inCarrier = carrier;
        carrier.users.add(state);
        admit(state);
    }

    private void admit(ConnectionState state) {
        if (state.next == null) {
            groom(state);
            reserve(state, ConnectionResv.newBuilder());
            return;
        }
        Segment segment = state.explicitRoute.get(state.segmentsBefore);
        if (startsToWait(carriers.headed(segment.getLightpath()), state)) {
            return;
        }
        ErrorSpec error = findRoom(segment, state);
        if (error != null) {
            reject(state, error.toBuilder().setLightpath(segment.getLightpath()).build());
            return;
        }
        FaLsp carrier = requireNonNull(carriers.headed(segment.getLightpath()));
        state.outCarrier = carrier;
        carrier.users.add(state);
        carrier.pool.add(state.risks, state.rate);
        if (state.purpose.getWaitsForRoom() && carrier.pool.reserve() > 0) {
            drawOnPool(carrier);
        }
        groom(state);
        send(
                state.next,
                Signal.newBuilder()
                        .setConnectionPath(ConnectionPath.newBuilder()
                                .setLsp(state.key)
                                .setRate(state.rate)
                                .addAllExplicitRoute(state.explicitRoute)
                                .setPosition(state.segmentsBefore)
                                .setCarrier(carrier.key)
                                .setPurpose(state.purpose)));
    }

    /** The victims of a cut free their old paths without waiting for anything, so the room that a plan counts on does come. */
    private boolean startsToWait(@Nullable FaLsp carrier, ConnectionState state) {
        if (!state.purpose.getWaitsForRoom()
                || state.waitsOn != null
                || carrier == null
                || hardware.room(carrier.transceiver) >= state.rate) {
            return false;
        }
        state.waitsOn = carrier;
        carrier.waiting.add(state);
        state.hold = environment
                .scheduler()
                .after(environment.timers().retransmitNanos(), () -> stopWaiting(carrier, state));
        return true;
    }

    private void stopWaiting(FaLsp carrier, ConnectionState state) {
        if (carrier.waiting.remove(state)) {
            state.hold.cancel();
            admit(state);
        }
    }

    private void offerRoom(FaLsp carrier) {
        for (ConnectionState state : List.copyOf(carrier.waiting)) {
            if (hardware.room(carrier.transceiver) >= state.rate) {
                stopWaiting(carrier, state);
            }
        }
    }

    private void groom(ConnectionState state) {
        FabricEntry.Builder entry =
                FabricEntry.newBuilder().setOwner(state.key).setRate(state.rate).setMode(state.mode());
        if (state.inCarrier != null) {
            entry.setReceiver(state.inCarrier.transceiver);
        } else {
            entry.addAllStreams(state.purpose.getStreamsList());
        }
        if (state.outCarrier != null) {
            entry.setTransmitter(state.outCarrier.transceiver);
            availability.lightpathChanged(state.outCarrier.key.getId());
        }
        state.settledAtNanos = hardware.groom(entry);
    }

    /** A lightpath that has gone since the PCE chose it is simply made again. */
    private @Nullable ErrorSpec findRoom(Segment segment, ConnectionState state) {
        FaLsp carrier = carriers.headed(segment.getLightpath());
        boolean fits = carrier == null
                ? state.rate <= hardware.equipment().capacity()
                : hardware.room(carrier.transceiver)
                        >= (state.dormant
                                ? carrier.pool.reserveWith(state.risks, state.rate)
                                : (state.purpose.getWaitsForRoom() ? 0 : carrier.pool.reserve()) + state.rate);
        if (!fits) {
            return error(ErrorSpec.Code.NO_BANDWIDTH).build();
        }
        return carrier == null ? carriers.create(segment, state.purpose.getSurvival()) : null;
    }

    void receiveResv(int sender, ConnectionResv resv) {
        ConnectionState state = find(resv.getLsp());
        if (state == null
                || state.reserved
                || state.outCarrier == null
                || !state.goesTo(sender)
                || resv.getActivated() != state.isActivated()) {
            return;
        }
        state.answer = resv;
        if (state.outCarrier.working != null) {
            reserveOver(state.outCarrier, state, resv.getSwitchingNanos());
        }
    }

    @Override
    public void carrierUp(FaLsp carrier) {
        for (ConnectionState state : List.copyOf(carrier.users)) {
            if (state.answer != null && carrier.working != null) {
                // The lightpath was the last to answer, so its wait for switches is the one that cost time.
                reserveOver(carrier, state, carrier.working.switchingNanos);
            }
        }
    }

    private void reserveOver(FaLsp carrier, ConnectionState state, long switchingNanos) {
        ConnectionResv.Builder resv = requireNonNull(state.answer).toBuilder();
        state.answer = null;
        reserve(
                state,
                resv.setSwitchingNanos(switchingNanos)
                        .addRecordedRoute(0, carrier.segment(requireNonNull(carrier.working))));
    }

    private void reserve(ConnectionState state, ConnectionResv.Builder resv) {
        whenSettled(state, heldNanos -> {
            complete(state);
            resv.setLsp(state.key).setSwitchingNanos(resv.getSwitchingNanos() + heldNanos);
            if (state.previous == null) {
                listener.established(state.key, resv.build().getRecordedRouteList(), resv.getSwitchingNanos());
            } else {
                send(state.previous, Signal.newBuilder().setConnectionResv(resv));
            }
        });
    }

    /** Two failures can ask for more than the pool has. The backup that comes first then wins. */
    @Override
    boolean wake(ConnectionState state) {
        FaLsp carrier = state.outCarrier;
        if (carrier != null && hardware.room(carrier.transceiver) < state.rate) {
            fail(state, full(carrier));
            return false;
        }
        state.dormant = false;
        groom(state);
        if (carrier == null) {
            reserve(state, ConnectionResv.newBuilder().setActivated(true));
        } else {
            carrier.pool.add(state.risks, -state.rate);
            drawOnPool(carrier);
        }
        state.risks = Set.of();
        return true;
    }

    private void drawOnPool(FaLsp carrier) {
        drawnOn.add(carrier);
        evict.request();
    }

    /** An activation or a plan's rerouting leaves less for backups. Those that the rest does not cover must look elsewhere. */
    private void evict() {
        for (FaLsp carrier : drawnOn) {
            List<ConnectionState> newestFirst = new ArrayList<>(carrier.users);
            Collections.reverse(newestFirst);
            for (ConnectionState state : newestFirst) {
                if (state.dormant && carrier.pool.worst(state.risks) > hardware.room(carrier.transceiver)) {
                    failIfPresent(state, full(carrier));
                }
            }
        }
        drawnOn.clear();
    }

    private ErrorSpec full(FaLsp carrier) {
        return error(ErrorSpec.Code.NO_BANDWIDTH)
                .setLightpath(carrier.key.getId())
                .build();
    }

    boolean isQuiet() {
        return !evict.pending();
    }

    @Override
    public void carrierFailed(FaLsp carrier, ErrorSpec error) {
        List.copyOf(carrier.users).forEach(state -> failIfPresent(state, error));
    }

    @Override
    public void carrierLeft(FaLsp carrier) {
        List.copyOf(carrier.users).forEach(state -> abandon(state.key));
        confirmations.lightpathGone(carrier.key);
    }

    @Override
    void removed(ConnectionState state) {
        state.answer = null;
        if (state.awaitedCarrier != null) {
            parked.computeIfPresent(
                    state.awaitedCarrier,
                    (key, waiting) -> waiting.remove(state) && waiting.isEmpty() ? null : waiting);
        }
        if (state.outCarrier != null) {
            state.outCarrier.pool.add(state.risks, -state.rate);
        }
        if (state.waitsOn != null) {
            state.waitsOn.waiting.remove(state);
        }
        leave(state.inCarrier, state);
        leave(state.outCarrier, state);
        FaLsp vacated = state.outCarrier;
        if (vacated != null && !vacated.waiting.isEmpty()) {
            environment.scheduler().after(0, () -> offerRoom(vacated));
        }
    }

    private void leave(@Nullable FaLsp carrier, ConnectionState state) {
        if (carrier != null) {
            carrier.users.remove(state);
            carriers.userLeft(carrier);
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
