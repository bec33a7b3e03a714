package dev.fiberlab.orchestrator.internal.lab.hosting;

import dev.fiberlab.agent.internal.host.management.JournalRecord;
import dev.fiberlab.agent.internal.host.process.Journal;
import dev.fiberlab.orchestrator.internal.machine.MachineException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** A runtime in which a crash kills a real process. */
public interface KillableDriver extends RuntimeDriver {
    /** Kills a speaker's process unless it is dead already, and returns the journal that it has left. */
    List<JournalRecord> kill(int speaker);

    /** Starts it again. It may have another {@link #endpoint} afterwards. */
    void revive(int speaker);

    static List<JournalRecord> readJournal(Path file) {
        try {
            return Journal.read(file);
        } catch (IOException e) {
            throw new MachineException("cannot read the switch of a dead agent (" + e + ")", e);
        }
    }
}
