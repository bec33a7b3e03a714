package dev.fiberlab.agent.internal.protocol.rsvpte;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.agent.internal.model.ErrorSpec;
import dev.fiberlab.agent.internal.model.LspAttributes;
import dev.fiberlab.agent.internal.model.LspKey;
import dev.fiberlab.agent.internal.model.switching.FabricEntry;
import dev.fiberlab.agent.internal.protocol.rsvpte.RsvpMessage.ConnectionPath;
import dev.fiberlab.agent.internal.protocol.rsvpte.RsvpMessage.ConnectionResv;
import dev.fiberlab.path.internal.core.model.Route;
import dev.fiberlab.path.internal.core.model.RouteSegment;
import java.util.ArrayList;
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
    final FaLsps faLsps;
    final TearConfirmations confirmations;

    private final Signaling.Listener listener;
    /** By the lightpath that they wait for, which can take a longer way here than their Path did. */
    private final Map<LspKey, Set<ConnectionState>> awaitingFaLsp = new HashMap<>();

    private final BandwidthAdmission admission;

    ConnectionSignaling(Signaling.Context context) {
        super(context);
        listener = context.listener();
        faLsps = new FaLsps(context, this);
        confirmations =
                new TearConfirmations(environment.node(), context.router().delivery(), faLsps, listener);
        admission = new BandwidthAdmission(
                environment, hardware, this::admit, state -> failIfPresent(state, noBandwidth(state)));
    }

    void setUp(LspKey key, int rate, Route route, LspAttributes attributes) {
        ConnectionState state = prepared(new ConnectionState(key, rate, route, 0, attributes));
        add(state);
        admit(state);
    }

    void receivePath(ConnectionPath path) {
        if (find(path.lsp()) != null) {
            return;
        }
        ConnectionState state = prepared(
                new ConnectionState(path.lsp(), path.rate(), path.route(), path.position() + 1, path.attributes()));
        add(state);
        FaLsp faLsp = faLsps.find(path.faLsp());
        if (faLsp == null) {
            state.awaitedFaLsp = path.faLsp();
            awaitingFaLsp
                    .computeIfAbsent(path.faLsp(), unused -> new LinkedHashSet<>())
                    .add(state);
        } else {
            arrive(state, faLsp);
        }
    }

    @Override
    public void faLspArrived(FaLsp faLsp) {
        Set<ConnectionState> waiting = awaitingFaLsp.remove(faLsp.key);
        if (waiting != null) {
            waiting.forEach(state -> arrive(state, faLsp));
        }
    }

    private void arrive(ConnectionState state, FaLsp faLsp) {
        state.awaitedFaLsp = null;
        state.inFaLsp = faLsp;
        faLsp.users.add(state);
        admit(state);
    }

    private void admit(ConnectionState state) {
        if (state.next == null) {
            groom(state);
            reserve(state, Route.NONE, 0, false);
            return;
        }
        RouteSegment segment = state.nextSegment();
        FaLsp existing = faLsps.headed(segment.name());
        if (existing != null && admission.startsToWait(existing, state)) {
            return;
        }
        ErrorSpec error = findRoom(existing, state);
        if (error != null) {
            reject(state, error.withLightpath(segment.name()));
            return;
        }
        FaLsp faLsp = requireNonNull(faLsps.headed(segment.name()));
        state.outFaLsp = faLsp;
        faLsp.users.add(state);
        admission.join(faLsp, state);
        groom(state);
        send(
                state.next,
                new ConnectionPath(
                        state.key, state.rate, state.explicitRoute, state.segmentsBefore, faLsp.key, state.attributes));
    }

    /** A lightpath that has gone since the PCE chose it is simply made again. */
    private @Nullable ErrorSpec findRoom(@Nullable FaLsp existing, ConnectionState state) {
        if (existing != null) {
            return admission.fits(existing, state) ? null : noBandwidth(state);
        }
        return state.rate > faLsps.capacityOf(state.nextSegment())
                ? noBandwidth(state)
                : faLsps.create(
                        state.nextSegment(), state.attributes.protection().ofLightpaths());
    }

    private ErrorSpec noBandwidth(ConnectionState state) {
        return error(ErrorSpec.Code.NO_BANDWIDTH)
                .withLightpath(state.nextSegment().name());
    }

    private void groom(ConnectionState state) {
        if (state.outFaLsp != null) {
            availability.lightpathChanged(state.outFaLsp.key.id());
        }
        state.settledAtNanos = hardware.groom(new FabricEntry(
                state.key,
                state.rate,
                transceiver(state.inFaLsp),
                transceiver(state.outFaLsp),
                state.mode(),
                state.inFaLsp == null ? state.attributes.streams() : List.of()));
    }

    private static int transceiver(@Nullable FaLsp faLsp) {
        return faLsp == null ? FabricEntry.CLIENT : faLsp.transceiver;
    }

    void receiveResv(int sender, ConnectionResv resv) {
        ConnectionState state = find(resv.lsp());
        if (state == null
                || state.reserved
                || state.outFaLsp == null
                || !state.goesTo(sender)
                || resv.activated() != state.isActivated()) {
            return;
        }
        state.answer = resv;
        if (state.outFaLsp.working != null) {
            reserveOver(state.outFaLsp, state, resv.switchingNanos());
        }
    }

    @Override
    public void faLspUp(FaLsp faLsp) {
        for (ConnectionState state : List.copyOf(faLsp.users)) {
            if (state.answer != null && faLsp.working != null) {
                // The lightpath was the last to answer, so its wait for switches is the one that cost time.
                reserveOver(faLsp, state, faLsp.working.switchingNanos);
            }
        }
    }

    private void reserveOver(FaLsp faLsp, ConnectionState state, long switchingNanos) {
        ConnectionResv answer = requireNonNull(state.answer);
        state.answer = null;
        List<RouteSegment> recorded = new ArrayList<>(answer.recordedRoute().segments());
        recorded.add(0, faLsp.segment(requireNonNull(faLsp.working)));
        reserve(state, new Route(recorded), switchingNanos, answer.activated());
    }

    private void reserve(ConnectionState state, Route recorded, long downstreamNanos, boolean activated) {
        whenSettled(state, heldNanos -> {
            complete(state);
            if (state.previous == null) {
                listener.established(state.key, recorded, downstreamNanos + heldNanos);
            } else {
                send(state.previous, new ConnectionResv(state.key, recorded, downstreamNanos + heldNanos, activated));
            }
        });
    }

    /** Two failures can ask for more than the pool has. The backup that comes first then wins. */
    @Override
    boolean commit(ConnectionState state) {
        FaLsp faLsp = state.outFaLsp;
        if (faLsp != null && !admission.hasRoom(faLsp, state)) {
            fail(state, noBandwidth(state));
            return false;
        }
        state.dormant = false;
        groom(state);
        if (faLsp != null) {
            admission.commit(faLsp, state);
        }
        state.risks.clear();
        if (faLsp == null) {
            reserve(state, Route.NONE, 0, true);
        }
        return true;
    }

    boolean isQuiet() {
        return admission.isQuiet();
    }

    @Override
    public void faLspFailed(FaLsp faLsp, ErrorSpec error) {
        List.copyOf(faLsp.users).forEach(state -> failIfPresent(state, error));
    }

    @Override
    public void faLspLeft(FaLsp faLsp) {
        List.copyOf(faLsp.users).forEach(state -> abandon(state.key));
        confirmations.lightpathGone(faLsp.key);
    }

    @Override
    void removed(ConnectionState state) {
        state.answer = null;
        if (state.awaitedFaLsp != null) {
            awaitingFaLsp.computeIfPresent(
                    state.awaitedFaLsp, (key, waiting) -> waiting.remove(state) && waiting.isEmpty() ? null : waiting);
        }
        admission.leave(state);
        leave(state.inFaLsp, state);
        leave(state.outFaLsp, state);
        if (state.outFaLsp != null) {
            admission.offerRoom(state.outFaLsp);
        }
    }

    private void leave(@Nullable FaLsp faLsp, ConnectionState state) {
        if (faLsp != null) {
            faLsp.users.remove(state);
            faLsps.userLeft(faLsp);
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
