package dev.fiberlab.agent.internal.protocol.rsvpte;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.agent.internal.dataplane.Light;
import dev.fiberlab.agent.internal.dataplane.Port;
import dev.fiberlab.agent.internal.model.ErrorSpec;
import dev.fiberlab.agent.internal.protocol.rsvpte.RsvpMessage.LightpathPath;
import dev.fiberlab.agent.internal.protocol.rsvpte.RsvpMessage.LightpathResv;
import org.jspecify.annotations.Nullable;

/** The paths that are signaled fiber by fiber, and that a loss of light hits directly. */
abstract class FiberLayer extends SignalingLayer<LightpathState> {
    FiberLayer(Signaling.Context context) {
        super(context);
    }

    abstract void receivePath(LightpathPath path);

    abstract void receiveResv(int sender, LightpathResv resv);

    final Port port(PathState.@Nullable Neighbor neighbor) {
        return hardware.equipment().port(requireNonNull(neighbor).link());
    }

    /** The state that waits for this Resv, if there is one. */
    final @Nullable LightpathState awaiting(int sender, LightpathResv resv) {
        LightpathState state = find(resv.lsp());
        return state == null
                        || state.reserved
                        || state.broken
                        || !state.goesTo(sender)
                        || resv.activated() != state.isActivated()
                ? null
                : state;
    }

    /**
     * Both ends of the link tell the head ends. The head end's PathTear may never get past the cut, so the far end
     * frees the rest of each path by itself.
     */
    final void lightLost(int link) {
        ErrorSpec error = error(ErrorSpec.Code.LINK_DOWN, link);
        for (LightpathState state : all()) {
            if ((!state.arrivesOn(link) && !state.leavesOn(link)) || find(state.key) == null) {
                continue;
            }
            if (state.previous == null) {
                fail(state, error);
            } else if (state.arrivesOn(link)) {
                notifier.tell(state.key, error);
                tear(state);
            } else {
                notifier.tell(state.key, error);
                state.broken = true;
                state.hold.cancel();
            }
        }
    }

    /** Only the end that a fiber leads to sees that it is dark. */
    final void fibersLost(int link, Light light) {
        for (LightpathState state : all()) {
            if (state.arrivesOn(link)
                    && light.isDark(port(state.previous).fiber(state.inLabel))
                    && find(state.key) != null) {
                notifier.tell(
                        state.key, LabelAdmission.darkFiber(environment.node(), port(state.previous), state.inLabel));
                tear(state);
            }
        }
    }
}
