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

/** Kills and restarts the processes of a lab. While one is dead, a stand-in runs its switch. */
final class CrashInjector implements AutoCloseable {
    private final KillableDriver fleet;
    private final ElementConfigs wiring;
    private final ManagementStreams links;
    private final ClockOffsets clocks;
    private final Map<Integer, DetachedSwitch> standIns = new HashMap<>();

    CrashInjector(KillableDriver fleet, ElementConfigs wiring, ManagementStreams links, ClockOffsets clocks) {
        this.fleet = fleet;
        this.wiring = wiring;
        this.links = links;
        this.clocks = clocks;
    }

    void kill(int speaker) {
        links.retire(speaker);
        List<JournalRecord> journal = fleet.kill(speaker);
        links.readJournal(speaker, journal);
        DetachedSwitch standIn;
        try {
            standIn = new DetachedSwitch(wiring.plan(speaker), fleet.access());
        } catch (IOException e) {
            throw new MachineException("cannot listen on loopback (" + e.getMessage() + ")", e);
        }
        standIns.put(speaker, standIn);
        links.replace(
                speaker,
                standIn::address,
                () -> journal.stream().map(JournalRecord::memory).toList(),
                ElementCommand.Step.ANNOUNCE_CRASH,
                clocks);
    }

    boolean isDead(int speaker) {
        return standIns.containsKey(speaker);
    }

    /** The stand-in works on until the new process is ready. */
    void restart(int speaker) {
        fleet.revive(speaker);
        links.replace(
                speaker,
                () -> fleet.endpoint(speaker),
                () -> List.of(links.ask(speaker, ElementCommand.Question.MEMORY)
                        .answer(Answer.Memory.class)
                        .memory()),
                ElementCommand.Step.RESTART,
                clocks);
        requireNonNull(standIns.remove(speaker)).close();
    }

    @Override
    public void close() {
        standIns.values().forEach(DetachedSwitch::close);
    }
}
