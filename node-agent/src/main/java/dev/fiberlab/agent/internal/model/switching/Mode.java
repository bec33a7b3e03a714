package dev.fiberlab.agent.internal.model.switching;

/** What an entry of the switch does with its traffic. */
public enum Mode {
    /** Passes it on. */
    THROUGH,
    /** At a tail end: has it, but the selector takes another instance. The selector may turn to this one by itself. */
    STANDBY,
    /** The same, but the selector turns to it only when told. Anywhere else: is in place, and lets no light out yet. */
    IDLE,
    /** Holds capacity for a shared backup, and passes nothing. */
    RESERVED
}
