package dev.fiberlab.agent.internal.dataplane;

import dev.fiberlab.agent.internal.model.LspKey;
import dev.fiberlab.agent.internal.model.switching.CrossConnect;
import dev.fiberlab.agent.internal.model.switching.FabricEntry;
import dev.fiberlab.agent.internal.model.switching.SwitchState;
import java.util.BitSet;

/**
 * A node's wavelength switch, converters, transceivers and grooming fabric. Like hardware, it does as it is told:
 * admission is the agent's job, and checking the result is the audit's. Only its selectors act by themselves.
 */
public interface OpticalSwitch {
    /** Hears that a tail end's selector is turning to an instance, and when that will pass traffic. */
    interface SelectorListener {
        void turning(LspKey owner, long settledAtNanos);
    }

    Equipment equipment();

    /** The labels that nothing sends on or has reserved. The caller owns the result. */
    BitSet freeOutputs(int link);

    /** The labels that nothing takes light from or has reserved. The caller owns the result. */
    BitSet freeInputs(int link);

    int freeTransmitters();

    int freeReceivers();

    /** The number of a free transmitter, provided that there is one. */
    int nextTransmitter();

    /** The number of a free receiver, provided that there is one. */
    int nextReceiver();

    /** The traffic units that the fabric can still send to a transmitter. Reserved entries take none. */
    int room(int transmitter);

    /** Makes a cross-connect in place of any that its owner had, and returns the time at which it will pass light. */
    long crossConnect(CrossConnect entry);

    /** Makes a fabric entry in place of any that its owner had, and returns the time at which it will pass traffic. */
    long groom(FabricEntry entry);

    /**
     * Rolls a tail end's selector over to an instance that has settled. Between two live signals that takes no time.
     * Returns false, and stays where it is, if that instance has lost its signal.
     */
    boolean select(LspKey owner);

    /** Lets the light out of an idle cross-connect, which takes no time. */
    void open(LspKey owner);

    boolean isSelected(LspKey owner);

    /** Replaces any earlier listener. */
    void watchSelectors(SelectorListener listener);

    /** Removes what this very instance owns, and nothing else. */
    void release(LspKey owner);

    SwitchState read();

    RecoveryStore recoveryStore();
}
