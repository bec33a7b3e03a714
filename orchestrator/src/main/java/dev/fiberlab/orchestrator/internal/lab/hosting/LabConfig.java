package dev.fiberlab.orchestrator.internal.lab.hosting;

import dev.fiberlab.agent.internal.host.process.ProcessConfig;
import java.util.function.IntFunction;

/** What each speaker of a lab is to be told. The nodes come first, by index, and the PCE last. */
public interface LabConfig {
    int speakerCount();

    /** The node's id, which can be any text, or {@code PCE}. */
    String name(int speaker);

    /** The function gives the HOST:PORT at which other speakers reach one. */
    ProcessConfig config(int speaker, IntFunction<String> addresses);
}
