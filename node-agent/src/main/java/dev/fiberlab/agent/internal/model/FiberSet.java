package dev.fiberlab.agent.internal.model;

import dev.fiberlab.path.internal.core.model.Hop;

/**
 * Some fibers of one direction of a link.
 *
 * @param fibers a bit for each
 */
public record FiberSet(int link, int from, long fibers) {
    public boolean contains(Hop hop) {
        return hop.link() == link && hop.from() == from && hop.isOn(fibers);
    }
}
