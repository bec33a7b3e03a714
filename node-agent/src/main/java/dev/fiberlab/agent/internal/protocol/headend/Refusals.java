package dev.fiberlab.agent.internal.protocol.headend;

import dev.fiberlab.agent.internal.model.ErrorSpec;
import dev.fiberlab.agent.internal.model.Refusal;

/** The reasons that a head end gives when the PCE has given none. */
final class Refusals {

    static final Refusal PCE_SILENT = new Refusal("pce_timeout", "the PCE did not answer within the setup timeout");
    static final Refusal SETUP_TIMEOUT =
            new Refusal("setup_timeout", "signaling did not finish within the setup timeout");
    static final Refusal UNPROTECTED = new Refusal("unprotected", "its protection is none, so it waits for the repair");

    static final Refusal RESTARTED = new Refusal("agent_restarted", "the agent of the source died during the setup");
    static final Refusal OVERLOADED =
            new Refusal("overloaded", "the source was already working on as many requests as it takes at a time");

    private Refusals() {}

    static Refusal crankbackLimit(int attempts, ErrorSpec last) {
        return new Refusal(
                "crankback_limit",
                "signaling failed on " + attempts + (attempts == 1 ? " route" : " routes") + ", last because "
                        + describe(last));
    }

    /** The PCE's reason holds only for the network without what has failed, so that is said too. */
    static Refusal afterCrankback(Refusal noPath, ErrorSpec last) {
        return new Refusal(
                noPath.cause(), noPath.reason() + ", leaving out where signaling had failed because " + describe(last));
    }

    private static String describe(ErrorSpec error) {
        return switch (error.code()) {
            case LINK_DOWN -> "a link was down";
            case FIBER_DOWN -> "a fiber was dark";
            case NO_WAVELENGTH -> "a link had no usable wavelength";
            case NO_TRANSMITTER -> "a node had no free transmitter";
            case NO_RECEIVER -> "a node had no free receiver";
            case NO_BANDWIDTH -> "a lightpath was full";
            case STATE_LOST -> "a node had lost its state";
        };
    }
}
