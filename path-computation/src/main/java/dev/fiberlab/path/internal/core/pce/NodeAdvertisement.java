package dev.fiberlab.path.internal.core.pce;

import dev.fiberlab.path.internal.core.model.Conversion;

/** What a node has flooded about itself. */
public record NodeAdvertisement(
        int capacity,
        Conversion conversion,
        int transceivers,
        int freeTransmitters,
        int freeReceivers,
        boolean splitting) {
    NodeAdvertisement credited(int transmitters, int receivers) {
        return new NodeAdvertisement(
                capacity,
                conversion,
                transceivers,
                (int) Math.min(transceivers, (long) freeTransmitters + transmitters),
                (int) Math.min(transceivers, (long) freeReceivers + receivers),
                splitting);
    }
}
