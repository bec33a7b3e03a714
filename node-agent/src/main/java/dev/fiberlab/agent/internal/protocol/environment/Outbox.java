package dev.fiberlab.agent.internal.protocol.environment;

/** Takes one protocol's messages for the neighbor at the far end of a link. They may be lost, repeated or reordered. */
public interface Outbox<M> {
    void send(int link, M message);
}
