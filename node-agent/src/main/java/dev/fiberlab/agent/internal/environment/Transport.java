package dev.fiberlab.agent.internal.environment;

import dev.fiberlab.proto.internal.Packet;

/** Carries packets to the neighbor at the far end of a link. It may lose, repeat or reorder them. */
public interface Transport {
    void send(int link, Packet packet);
}
