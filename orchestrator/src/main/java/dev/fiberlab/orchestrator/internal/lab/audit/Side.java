package dev.fiberlab.orchestrator.internal.lab.audit;

import dev.fiberlab.proto.internal.SwitchProto.CrossConnect;
import dev.fiberlab.proto.internal.SwitchProto.Terminal;

/** An end of a cross-connect. An input is a transmitter or arriving light; an output is a receiver or leaving light. */
enum Side {
    INPUT,
    OUTPUT;

    Terminal of(CrossConnect crossConnect) {
        return this == INPUT ? crossConnect.getInput() : crossConnect.getOutput();
    }
}
