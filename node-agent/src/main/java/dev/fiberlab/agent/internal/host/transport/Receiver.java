package dev.fiberlab.agent.internal.host.transport;

import dev.fiberlab.agent.internal.protocol.controlnet.Packet;
import dev.fiberlab.agent.internal.protocol.environment.Meters;

/** Takes what a transport brings, on the scheduler's thread. */
public interface Receiver {
    void receive(int link, Packet packet);

    /** Packets sent on this link will get through from now on. */
    void transportReady(int link);

    /** Something that has arrived was not fit to hand over, or there was no room for something to be sent. */
    default void dropped(Meters.Drop reason) {}
}
