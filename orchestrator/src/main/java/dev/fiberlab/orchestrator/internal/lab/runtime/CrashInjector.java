package dev.fiberlab.orchestrator.internal.lab.runtime;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.agent.internal.host.management.Answer;
import dev.fiberlab.agent.internal.host.management.ElementCommand;
import dev.fiberlab.agent.internal.host.management.JournalRecord;
import dev.fiberlab.agent.internal.host.process.DetachedSwitch;
import dev.fiberlab.orchestrator.internal.lab.hosting.KillableDriver;
import dev.fiberlab.orchestrator.internal.lab.remote.ClockOffsets;
import dev.fiberlab.orchestrator.internal.lab.remote.ManagementStreams;
import dev.fiberlab.orchestrator.internal.machine.MachineException;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Kills and restarts the processes of a lab. While one is dead, a {@link DetachedSwitch} stands for it. */
final class CrashInjector implements AutoCloseable {
    private final KillableDriver driver;
    private final ElementConfigs configs;
    private final ManagementStreams streams;
    private final ClockOffsets clocks;
    private final Map<Integer, DetachedSwitch> detachedSwitches = new HashMap<>();

    CrashInjector(KillableDriver driver, ElementConfigs configs, ManagementStreams streams, ClockOffsets clocks) {
        this.driver = driver;
        this.configs = configs;
        this.streams = streams;
        this.clocks = clocks;
    }

    void kill(int speaker) {
        streams.retire(speaker);
        List<JournalRecord> journal = driver.kill(speaker);
        streams.readJournal(speaker, journal);
        DetachedSwitch detached;
        try {
            detached = new DetachedSwitch(configs.element(speaker), driver.access());
        } catch (IOException e) {
            throw new MachineException("cannot listen on loopback (" + e.getMessage() + ")", e);
        }
        detachedSwitches.put(speaker, detached);
        streams.replace(
                speaker,
                detached::address,
                () -> journal.stream().map(JournalRecord::memory).toList(),
                ElementCommand.Step.ANNOUNCE_CRASH,
                clocks);
    }

    boolean isDead(int speaker) {
        return detachedSwitches.containsKey(speaker);
    }

    /** The detached switch works on until the new process is ready. */
    void restart(int speaker) {
        driver.revive(speaker);
        streams.replace(
                speaker,
                () -> driver.endpoint(speaker),
                () -> List.of(streams.ask(speaker, ElementCommand.Question.MEMORY)
                        .answer(Answer.SavedMemory.class)
                        .memory()),
                ElementCommand.Step.RESTART,
                clocks);
        requireNonNull(detachedSwitches.remove(speaker)).close();
    }

    @Override
    public void close() {
        detachedSwitches.values().forEach(DetachedSwitch::close);
    }
}
