package dev.fiberlab.agent.internal.model.switching;

import dev.fiberlab.path.internal.core.model.SlotRange;

/** Some slots of one fiber of a link, as the switch at either end knows them. */
public record Channel(int link, int fiber, SlotRange slots) implements Terminal {
    /** On the fixed grid. */
    public Channel(int link, int fiber, int wavelength) {
        this(link, fiber, SlotRange.ofWavelength(wavelength));
    }

    /** The lowest of its slots, which on the fixed grid is its only one. */
    public int wavelength() {
        return slots.first();
    }

    /** Whether its fiber is one of some, which are given as a bit for each. */
    public boolean isOn(long fibers) {
        return (fibers >>> fiber & 1) != 0;
    }
}
