package dev.fiberlab.agent.internal.model.switching;

import dev.fiberlab.agent.internal.model.LspKey;
import dev.fiberlab.agent.internal.model.StreamPart;
import java.util.List;

/**
 * An entry of the wavelength switch. Instances of one lightpath may share a transmitter, as a bridge, or a receiver,
 * behind a selector. Reserved entries may share a channel with each other.
 *
 * @param tree empty unless it is a branch's. Entries of one light-tree may share an input, which splits the light, and
 *     then an output too
 * @param streams at the root of a light-tree, what the transmitter sends
 * @param settledAtNanos when it starts to pass light. The switch sets it
 */
public record CrossConnect(
        LspKey owner,
        Terminal input,
        Terminal output,
        Mode mode,
        String tree,
        List<StreamPart> streams,
        long settledAtNanos) {
    public CrossConnect {
        streams = List.copyOf(streams);
    }

    public CrossConnect(LspKey owner, Terminal input, Terminal output, Mode mode) {
        this(owner, input, output, mode, "", List.of(), 0);
    }

    public CrossConnect inTree(String name, List<StreamPart> sent) {
        return new CrossConnect(owner, input, output, mode, name, sent, settledAtNanos);
    }

    public CrossConnect withMode(Mode other) {
        return new CrossConnect(owner, input, output, other, tree, streams, settledAtNanos);
    }

    public CrossConnect settledAt(long nanos) {
        return new CrossConnect(owner, input, output, mode, tree, streams, nanos);
    }
}
