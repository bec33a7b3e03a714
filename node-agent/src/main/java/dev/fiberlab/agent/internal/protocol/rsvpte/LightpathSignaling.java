package dev.fiberlab.agent.internal.protocol.rsvpte;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.agent.internal.dataplane.Port;
import dev.fiberlab.agent.internal.model.ErrorSpec;
import dev.fiberlab.agent.internal.model.LspAttributes;
import dev.fiberlab.agent.internal.model.LspKey;
import dev.fiberlab.agent.internal.protocol.rsvpte.RsvpMessage.LightpathPath;
import dev.fiberlab.agent.internal.protocol.rsvpte.RsvpMessage.LightpathResv;
import dev.fiberlab.path.internal.core.model.Hop;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Sets the instances of lightpaths up with Path and Resv, one fiber at a time (RFC 3473 s2). */
final class LightpathSignaling extends FiberLayer {
    private final LabelAdmission admission;
    private final FaLsps faLsps;

    LightpathSignaling(Signaling.Context context, FaLsps faLsps) {
        super(context);
        this.admission = new LabelAdmission(
                environment.node(), hardware, context.router().links(), this::all);
        this.faLsps = faLsps;
    }

    /** The FA-LSP hears the outcome, perhaps before this returns. */
    void setUp(LspKey key, FaLsp faLsp, List<Hop> route, LspAttributes attributes) {
        LightpathState state = prepared(new LightpathState(key, route, 0, attributes));
        state.faLsp = faLsp;
        ErrorSpec error =
                faLsp.protection == null ? forward(state, null, false) : forward(state, faLsp.key, faLsp.wasUp);
        if (error != null) {
            reportFailure(state, error);
        }
    }

    @Override
    void receivePath(LightpathPath path) {
        if (find(path.lsp()) != null) {
            return;
        }
        LightpathState state = prepared(new LightpathState(path));
        ErrorSpec error = admission.admitInput(state, path.labelSet(), path.suggestedLabel());
        if (error == null) {
            error = state.next == null ? terminate(state, path) : forward(state, path.faLsp(), path.joins());
        }
        if (error != null) {
            sendError(state, error);
        }
    }

    private @Nullable ErrorSpec forward(LightpathState state, @Nullable LspKey identity, boolean joins) {
        BitSet labelSet = admission.labelSet(state);
        ErrorSpec error = admission.admitOutput(state, labelSet);
        if (error == null) {
            add(state);
            availability.switchChanged();
            send(state.next, state.path(labelSet, identity, joins));
        }
        return error;
    }

    private @Nullable ErrorSpec terminate(LightpathState state, LightpathPath path) {
        LspKey key = path.faLsp() == null ? path.lsp() : path.faLsp();
        FaLsp faLsp = faLsps.find(key);
        if (faLsp == null && path.joins()) {
            return error(ErrorSpec.Code.STATE_LOST);
        }
        if (faLsp == null) {
            faLsp = new FaLsp(
                    key, path.faLsp() == null ? null : path.attributes().protection());
        }
        state.faLsp = faLsp;
        ErrorSpec error = admission.admitAtTail(state);
        if (error == null) {
            add(state);
            availability.switchChanged();
            reserve(state, List.of(), List.of(), 0);
            faLsps.instanceArrived(faLsp);
        }
        return error;
    }

    @Override
    void receiveResv(int sender, LightpathResv resv) {
        LightpathState state = awaiting(sender, resv);
        if (state == null) {
            return;
        }
        ErrorSpec error = admission.admitLabel(state, resv.label());
        if (error != null) {
            fail(state, error);
            return;
        }
        availability.switchChanged();
        Port out = port(state.next);
        Set<String> srlgs = new TreeSet<>(resv.srlgs());
        srlgs.addAll(out.srlgs());
        List<Hop> recorded = new ArrayList<>(resv.recordedRoute());
        recorded.add(0, out.hop(environment.node(), sender, state.outLabel));
        reserve(state, List.copyOf(recorded), List.copyOf(srlgs), resv.switchingNanos());
    }

    /** Takes the route from here to the tail end, with its SRLGs and the time that its switches have held the Resv back. */
    private void reserve(LightpathState state, List<Hop> recorded, List<String> srlgs, long downstreamNanos) {
        boolean activated = state.isActivated();
        whenSettled(state, heldNanos -> {
            state.switchingNanos = downstreamNanos + heldNanos;
            if (state.previous != null) {
                complete(state);
                send(
                        state.previous,
                        new LightpathResv(state.key, state.inLabel, recorded, state.switchingNanos, srlgs, activated));
                return;
            }
            state.route = recorded;
            state.srlgs = srlgs;
            if (state.holdsLightBack()) {
                hardware.open(state.key);
            }
            complete(state);
            faLsps.instanceUp(requireNonNull(state.faLsp), state);
        });
    }

    /** The first backup to be activated wins a shared channel. The others' teardown travels ahead of it. */
    @Override
    boolean commit(LightpathState state) {
        if (state.broken) {
            return false;
        }
        state.dormant = false;
        state.risks.clear();
        if (state.next != null) {
            ErrorSpec taken = error(ErrorSpec.Code.NO_WAVELENGTH, state.next.link());
            admission.sharers(state.next.link(), state.outLabel).forEach(other -> failIfPresent(other, taken));
        }
        if (find(state.key) == null) {
            return false;
        }
        admission.crossConnect(state);
        if (state.next == null) {
            reserve(state, List.of(), List.of(), 0);
        }
        return true;
    }

    @Override
    void removed(LightpathState state) {
        availability.switchChanged();
        if (state.next == null) {
            faLsps.instanceLeft(requireNonNull(state.faLsp));
        }
    }

    @Override
    void reportFailure(LightpathState state, ErrorSpec error) {
        if (state.previous == null) {
            faLsps.instanceFailed(requireNonNull(state.faLsp), state, error);
        } else {
            sendError(state, error);
        }
    }
}
