package dev.fiberlab.orchestrator.internal.lab.audit;

import dev.fiberlab.agent.internal.model.switching.CrossConnect;
import dev.fiberlab.agent.internal.model.switching.Terminal;

/** An end of a cross-connect. An input is a transmitter or arriving light; an output is a receiver or leaving light. */
enum Side {
    INPUT,
    OUTPUT;

    Terminal of(CrossConnect crossConnect) {
        return this == INPUT ? crossConnect.input() : crossConnect.output();
    }
}
