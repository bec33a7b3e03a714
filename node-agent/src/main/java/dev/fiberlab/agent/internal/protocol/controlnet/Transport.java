package dev.fiberlab.agent.internal.protocol.controlnet;

/** Carries packets to the neighbor at the far end of a link. It may lose, repeat or reorder them. */
public interface Transport {
    void send(int link, Packet packet);

    /** Sends at once a packet that the receiver is to hold until the delay is over, or returns false if it could not know when that is. */
    default boolean sendEarly(int link, Packet packet, long delayNanos) {
        return false;
    }
}
