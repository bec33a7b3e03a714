package dev.fiberlab.orchestrator.internal.lab.runtime;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.agent.internal.host.management.Answer;
import dev.fiberlab.agent.internal.host.management.ElementCommand;
import dev.fiberlab.agent.internal.host.management.ElementReport;
import dev.fiberlab.agent.internal.host.transport.MachineClock;
import dev.fiberlab.orchestrator.internal.formats.text.Choices;
import dev.fiberlab.orchestrator.internal.lab.containers.ComposeDriver;
import dev.fiberlab.orchestrator.internal.lab.containers.SwarmDriver;
import dev.fiberlab.orchestrator.internal.lab.hosting.HostSettings;
import dev.fiberlab.orchestrator.internal.lab.hosting.KillableDriver;
import dev.fiberlab.orchestrator.internal.lab.hosting.LabFolder;
import dev.fiberlab.orchestrator.internal.lab.hosting.ProcessDriver;
import dev.fiberlab.orchestrator.internal.lab.hosting.RuntimeDriver;
import dev.fiberlab.orchestrator.internal.lab.remote.ClockOffsets;
import dev.fiberlab.orchestrator.internal.lab.remote.ManagementStreams;
import dev.fiberlab.orchestrator.internal.lab.scenario.RuntimeKind;
import dev.fiberlab.orchestrator.internal.machine.Interrupted;
import dev.fiberlab.orchestrator.internal.machine.MachineException;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The running processes or containers of one lab, from their start to their removal. */
final class Deployment implements AutoCloseable {
    private record Early(int speaker, ElementReport report) {}

    private final LabFolder folder;
    private final boolean ownsFolder;
    private final Consumer<String> progress;
    /** What speakers told before their clocks were known. */
    private final List<Early> early = new ArrayList<>();

    private @Nullable ManagementStreams streams;
    private @Nullable ClockOffsets clocks;
    private @Nullable RuntimeDriver driver;
    private @Nullable CrashInjector crashInjector;
    private boolean fineTimers;

    private Deployment(RuntimeKind runtime, HostSettings hosting) {
        progress = hosting.progress();
        ownsFolder = hosting.folder() == null;
        folder = hosting.folder() == null
                ? LabFolder.create("run-" + LabFolder.newId(), Choices.name(runtime))
                : hosting.folder();
    }

    static Deployment start(ElementConfigs configs, RuntimeKind runtime, HostSettings hosting) {
        var deployment = new Deployment(runtime, hosting);
        try {
            deployment.launch(configs, driver(runtime, deployment.folder, hosting), hosting);
            return deployment;
        } catch (RuntimeException e) {
            deployment.close();
            throw e;
        }
    }

    private static RuntimeDriver driver(RuntimeKind runtime, LabFolder folder, HostSettings hosting) {
        return switch (runtime) {
            case PROCESS -> new ProcessDriver(folder, hosting);
            case DOCKER -> new ComposeDriver(folder, hosting);
            case SWARM -> new SwarmDriver(folder, hosting);
            case LOCAL, VIRTUAL -> throw new IllegalArgumentException(runtime + " runs in this JVM");
        };
    }

    private void launch(ElementConfigs configs, RuntimeDriver made, HostSettings hosting) {
        driver = made;
        made.start(configs);
        var opened = new ManagementStreams(made, configs);
        streams = opened;
        opened.setReader((speaker, report) -> early.add(new Early(speaker, report)));
        List<Answer.Clock> elements = opened.attachAll(hosting.progress());
        fineTimers = elements.stream().allMatch(Answer.Clock::fineTimers);
        clocks = new ClockOffsets(
                MachineClock.name(), elements, speaker -> opened.ask(speaker, ElementCommand.Question.TIME));
        crashInjector =
                made instanceof KillableDriver killable ? new CrashInjector(killable, configs, opened, clocks) : null;
        introduce(configs, speaker -> true);
    }

    /** Tells the two ends of each link of these speakers where to find each other, if their configs do not. */
    void introduce(ElementConfigs configs, IntPredicate speakers) {
        RuntimeDriver running = requireNonNull(driver);
        configs.forEachDial((speaker, link, neighbor) -> {
            if (running.dialsEndpoints()
                    && (speakers.test(speaker) || speakers.test(neighbor))
                    && (crashInjector == null || !crashInjector.isDead(speaker))) {
                InetSocketAddress address = running.endpoint(neighbor);
                streams()
                        .tell(
                                speaker,
                                new ElementCommand.Dial(link, address.getHostString() + ":" + address.getPort()));
            }
        });
    }

    /** Null if a crash can only be played, inside a process that lives on. */
    @Nullable
    CrashInjector crashInjector() {
        return crashInjector;
    }

    /** A run whose agent dies unasked has no true figures to give. */
    boolean staysUp() {
        return !ownsFolder;
    }

    void handReportsTo(ManagementStreams.Reader reader) {
        early.forEach(told -> reader.read(told.speaker(), told.report()));
        early.clear();
        streams().setReader(reader);
    }

    ManagementStreams streams() {
        return requireNonNull(streams);
    }

    ClockOffsets clocks() {
        return requireNonNull(clocks);
    }

    boolean hasFineTimers() {
        return fineTimers;
    }

    /** Whoever made the folder removes the lab. */
    @Override
    public void close() {
        if (streams != null) {
            streams.close();
        }
        if (crashInjector != null) {
            crashInjector.close();
        }
        if (ownsFolder) {
            try {
                Interrupted.despite(() -> LabTeardown.of(folder));
            } catch (MachineException e) {
                // Throwing would cost the run its report, or hide why it failed.
                progress.accept("warning: the lab is not all removed (" + e.getMessage()
                        + "); try 'fiberlab down --name " + folder.name() + "'");
            }
        }
    }
}
