package dev.fiberlab.agent.internal.model.switching;

/** What a cross-connect joins: a channel of a link, or a transceiver. */
public sealed interface Terminal permits Channel, Transceiver {
    default boolean isChannel() {
        return this instanceof Channel;
    }

    default boolean isTransceiver() {
        return this instanceof Transceiver;
    }

    /** Only for a channel. */
    default Channel channel() {
        return (Channel) this;
    }

    /** The number of a transceiver. Only for one. */
    default int transceiver() {
        return ((Transceiver) this).number();
    }
}
