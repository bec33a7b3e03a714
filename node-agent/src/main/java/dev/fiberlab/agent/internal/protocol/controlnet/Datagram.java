package dev.fiberlab.agent.internal.protocol.controlnet;

import dev.fiberlab.agent.internal.model.Payload;
import dev.fiberlab.agent.internal.model.Signal;
import java.util.List;

/**
 * Travels hop by hop to any speaker, in a numbered and acknowledged session (RFC 2961 s4).
 *
 * @param epoch the source's
 * @param serial differs between the datagrams of one source, even those that repeat a message
 */
public record Datagram(int source, int destination, int epoch, int serial, int hopLimit, Contents contents) {
    /**
     * What only the two ends read.
     *
     * @param sequence the number of the first of the messages
     * @param oldestUnacknowledged nothing below this number will be sent again, so a receiver that has restarted begins here
     * @param acknowledged the source has everything below this number from the destination
     * @param acknowledgedEpoch the epoch of the destination for which that holds
     */
    public record Contents(
            long sequence,
            List<Payload<Signal>> messages,
            long oldestUnacknowledged,
            long acknowledged,
            int acknowledgedEpoch) {}

    Datagram forwarded() {
        return new Datagram(source, destination, epoch, serial, hopLimit - 1, contents);
    }
}
