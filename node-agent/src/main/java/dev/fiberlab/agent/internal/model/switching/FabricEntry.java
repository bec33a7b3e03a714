package dev.fiberlab.agent.internal.model.switching;

import dev.fiberlab.agent.internal.model.LspKey;
import dev.fiberlab.agent.internal.model.StreamPart;
import java.util.List;

/**
 * Switches one connection in the grooming fabric. Inside a lightpath, the owner labels the connection's traffic.
 *
 * @param receiver {@link #CLIENT} where the traffic is added
 * @param transmitter {@link #CLIENT} where the traffic is dropped
 * @param streams where a leg of a group is added, what it carries
 * @param settledAtNanos when it starts to pass traffic. The switch sets it
 */
public record FabricEntry(
        LspKey owner,
        int rate,
        int receiver,
        int transmitter,
        Mode mode,
        List<StreamPart> streams,
        long settledAtNanos) {
    /** In place of the number of a transceiver. */
    public static final int CLIENT = Integer.MIN_VALUE;

    public FabricEntry {
        streams = List.copyOf(streams);
    }

    public FabricEntry(LspKey owner, int rate, int receiver, int transmitter, Mode mode, List<StreamPart> streams) {
        this(owner, rate, receiver, transmitter, mode, streams, 0);
    }

    public boolean hasReceiver() {
        return receiver != CLIENT;
    }

    public boolean hasTransmitter() {
        return transmitter != CLIENT;
    }

    public FabricEntry withMode(Mode other) {
        return new FabricEntry(owner, rate, receiver, transmitter, other, streams, settledAtNanos);
    }

    public FabricEntry settledAt(long nanos) {
        return new FabricEntry(owner, rate, receiver, transmitter, mode, streams, nanos);
    }
}
