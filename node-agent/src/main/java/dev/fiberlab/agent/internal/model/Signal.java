package dev.fiberlab.agent.internal.model;

/** A message that the control network carries from one speaker to another: of RSVP-TE or of PCEP. It is immutable. */
public interface Signal {
    /** As metrics and reports name it. */
    String type();

    /** Whether it makes sense from this sender and at this node (RFC 2205 appendix B). One that does not counts as malformed. */
    default boolean fits(int sender, Addressee addressee) {
        return true;
    }

    /** Whether message ladders show it. Refreshes and the PCE's bookkeeping are no part of a setup or a recovery. */
    default boolean isTraced() {
        return true;
    }

    /** Whether it is sent for ever, and changes nothing. */
    default boolean isPeriodic() {
        return false;
    }
}
