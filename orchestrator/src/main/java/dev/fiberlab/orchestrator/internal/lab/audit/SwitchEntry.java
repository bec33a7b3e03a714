package dev.fiberlab.orchestrator.internal.lab.audit;

/** A cross-connect or a fabric entry, and where it is. The index in its switch's list tells exact copies apart. */
record SwitchEntry<T>(int node, int index, T item) {}
