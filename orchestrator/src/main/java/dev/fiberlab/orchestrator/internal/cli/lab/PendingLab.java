package dev.fiberlab.orchestrator.internal.cli.lab;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.orchestrator.internal.lab.hosting.LabFolder;
import dev.fiberlab.orchestrator.internal.lab.scenario.Scenario;
import dev.fiberlab.orchestrator.internal.machine.MachineException;
import dev.fiberlab.orchestrator.internal.server.daemon.DaemonProcess;
import dev.fiberlab.orchestrator.internal.server.daemon.LabDaemon;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A start that leaves nothing behind unless it is kept, even if Ctrl-C ends this process at any point of it. */
final class PendingLab implements AutoCloseable {
    private final Thread onSignal = new Thread(this::undoOnSignal);
    private @Nullable LabFolder folder;
    private boolean over;

    PendingLab() {
        Runtime.getRuntime().addShutdownHook(onSignal);
    }

    synchronized LabFolder claim(String name, String runtime) {
        requireUnderWay();
        folder = LabFolder.create(name, runtime);
        return folder;
    }

    synchronized DaemonProcess spawn(Scenario scenario, List<String> arguments) {
        requireUnderWay();
        LabDaemon.prepare(requireNonNull(folder), scenario);
        return new DaemonProcess(folder, DaemonMain.class, arguments);
    }

    synchronized void keep() {
        requireUnderWay();
        over = true;
    }

    synchronized boolean isOver() {
        return over;
    }

    private void requireUnderWay() {
        if (over) {
            throw new MachineException("the start was interrupted");
        }
    }

    private synchronized void undo() {
        boolean made = !over;
        over = true;
        if (made && folder != null) {
            DaemonProcess.remove(folder);
        }
    }

    private void undoOnSignal() {
        try {
            undo();
        } catch (MachineException e) {
            System.err.println("fiberlab: " + e.getMessage());
        }
    }

    @Override
    public void close() {
        undo();
        try {
            Runtime.getRuntime().removeShutdownHook(onSignal);
        } catch (IllegalStateException e) {
            // It is running.
        }
    }
}
