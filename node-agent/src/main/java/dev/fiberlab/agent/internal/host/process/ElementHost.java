package dev.fiberlab.agent.internal.host.process;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import com.google.common.net.HostAndPort;
import dev.fiberlab.agent.internal.host.element.ElementConfig;
import dev.fiberlab.agent.internal.host.element.ElementMemory;
import dev.fiberlab.agent.internal.host.element.LiveMetrics;
import dev.fiberlab.agent.internal.host.element.NetworkElement;
import dev.fiberlab.agent.internal.host.management.Answer;
import dev.fiberlab.agent.internal.host.management.ElementCommand;
import dev.fiberlab.agent.internal.host.management.ElementReport;
import dev.fiberlab.agent.internal.host.management.JournalRecord;
import dev.fiberlab.agent.internal.host.management.RelayedAlarms;
import dev.fiberlab.agent.internal.host.transport.GrpcTransport;
import dev.fiberlab.agent.internal.host.transport.LabCredentials;
import dev.fiberlab.agent.internal.host.transport.MachineClock;
import dev.fiberlab.agent.internal.host.transport.NettyLoop;
import dev.fiberlab.agent.internal.host.transport.Receiver;
import dev.fiberlab.agent.internal.model.management.Event;
import dev.fiberlab.agent.internal.protocol.controlnet.Packet;
import dev.fiberlab.agent.internal.protocol.environment.Lifetime;
import dev.fiberlab.agent.internal.protocol.environment.Meters;
import dev.fiberlab.path.internal.core.plugin.PluginException;
import io.grpc.protobuf.services.HealthStatusManager;
import io.grpc.protobuf.services.ProtoReflectionServiceV1;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A network element in a process of its own: joins it to its neighbors, and carries out the orchestrator's commands. */
final class ElementHost implements Receiver, ManagementService.Listener, AutoCloseable {
    private final ElementConfig config;
    private final long seed;
    private final CompletableFuture<Throwable> failure = new CompletableFuture<>();
    private final NettyLoop loop = NettyLoop.onWallClock(this::fail);
    private final String clock = MachineClock.name();
    private final EventBatcher reports = new EventBatcher(loop, this::commit, this::commandsDone);
    private final CommandQueue commands = new CommandQueue(loop);
    private final LiveMetrics metrics;
    private final GrpcTransport transport;
    private final ReceiverDelay wire = new ReceiverDelay(this::commit, reports::send);
    private final @Nullable Journal journal;
    private final JournalWriter journalWriter;

    private Lifetime lifetime = new Lifetime(loop);
    private @Nullable NetworkElement element;

    /** Listens, and has no element until it is started or told to resume. */
    ElementHost(
            ElementConfig config,
            long seed,
            LabCredentials access,
            InetSocketAddress address,
            @Nullable Journal journal)
            throws IOException {
        this.config = config;
        this.seed = seed;
        this.journal = journal;
        journalWriter = new JournalWriter(journal);
        metrics = new LiveMetrics(config.name());

        transport = new GrpcTransport(
                loop,
                access,
                address,
                config.links(),
                this,
                new ManagementService(this),
                new HealthStatusManager().getHealthService(),
                ProtoReflectionServiceV1.newInstance());
        wire.attach(transport);
    }

    /** The orchestrator that has run this switch since an earlier process died will say how to go on. */
    void start(Map<Integer, String> dials) throws IOException {
        List<JournalRecord> earlier = journal == null ? List.of() : journal.earlier();
        var started = new CompletableFuture<Void>();
        loop.execute(() -> {
            if (earlier.stream().noneMatch(JournalRecord::attached)) {
                build(earlier.stream().map(JournalRecord::memory).toList());
                element().start();
                commit();
            }
            dials.forEach(this::dial);
            commands.open();
            started.complete(null);
        });
        CompletableFuture.anyOf(started, failure).join();
    }

    /** For a detached switch, which only ever resumes. */
    void takeCommands() {
        loop.execute(commands::open);
    }

    private void commit() {
        if (element != null) {
            journalWriter.sending(element);
        }
    }

    private long commandsDone() {
        return journalWriter.commandsDone();
    }

    private void observe(Event event) {
        journalWriter.observed(event);
        reports.add(event);
    }

    private void build(List<ElementMemory> earlier) {
        // The same stream as this speaker has in a lab that runs in one JVM.
        var streams = new SplittableRandom(seed);
        IntStream.range(0, config.number()).forEach(before -> streams.split());
        lifetime = new Lifetime(loop);
        element = new NetworkElement(config, lifetime, wire, streams.split(), this::observe, metrics.meters());
        if (!earlier.isEmpty()) {
            element.load(earlier);
        }
        journalWriter.built(element);
    }

    private void dial(int link, String address) {
        HostAndPort neighbor = HostAndPort.fromString(address);
        transport.dial(link, InetSocketAddress.createUnresolved(neighbor.getHost(), neighbor.getPort()));
    }

    private NetworkElement element() {
        return requireNonNull(element);
    }

    InetSocketAddress address() {
        return transport.address();
    }

    String scrape() {
        return metrics.scrape();
    }

    /** Completes if the speaker throws, after which it does nothing more. */
    CompletableFuture<Throwable> failure() {
        return failure;
    }

    private void fail(Throwable cause) {
        Optional<Throwable> plugin = Throwables.getCausalChain(cause).stream()
                .filter(PluginException.class::isInstance)
                .findFirst();
        reports.send(new ElementReport.Failure(
                plugin.map(Throwable::getMessage).orElseGet(() -> Throwables.getStackTraceAsString(cause)),
                plugin.isPresent()));
        failure.complete(cause);
    }

    @Override
    public void attached(Consumer<ElementReport> orchestrator) {
        journalWriter.attached();
        reports.setReader(orchestrator);
    }

    @Override
    public void detached() {
        reports.setReader(null);
    }

    @Override
    public void received(ElementCommand.Timed timed) {
        loop.execute(() -> {
            if (timed.command() instanceof ElementCommand.Question question) {
                reports.send(answer(question));
            } else {
                commands.add(timed.notBeforeNanos(), () -> {
                    journalWriter.commandDone();
                    carryOut(timed.command());
                });
            }
        });
    }

    private void carryOut(ElementCommand command) {
        if (command instanceof ElementCommand.Connect connect) {
            element().connect(connect.order());
        } else if (command instanceof ElementCommand.Disconnect disconnect) {
            element().disconnect(disconnect.id());
        } else if (command instanceof ElementCommand.SetLights set) {
            set.lights().forEach(element()::setLight);
        } else if (command instanceof ElementCommand.SetImpairment set) {
            element().setImpairment(set.link(), set.impairment());
        } else if (command instanceof ElementCommand.SetPropagating set) {
            element().setPropagating(set.on());
        } else if (command instanceof ElementCommand.SetUrgent set) {
            reports.setUrgent(set.kinds());
        } else if (command instanceof ElementCommand.Dial dial) {
            dial(dial.link(), dial.address());
        } else if (command instanceof ElementCommand.RecordRestoration restoration) {
            metrics.meters().restored(restoration.nanos());
        } else if (command instanceof ElementCommand.Resume resume) {
            build(resume.saves());
        } else if (command instanceof RelayedAlarms relayed) {
            element().receiveAlarms(relayed.link(), relayed.alarms());
        } else {
            step((ElementCommand.Step) command);
        }
    }

    private void step(ElementCommand.Step step) {
        switch (step) {
            case COLLECT_GARBAGE -> System.gc();
            case CLEAR -> {
                lifetime.end();
                element = null;
            }
            case START -> {
                build(List.of());
                element().start();
            }
            case CRASH -> element().crash();
            case RESTART -> element().start();
            case ANNOUNCE_CRASH -> element().announceCrash();
            case TRACE -> element().traceTo(reports::add);
        }
    }

    private Answer answer(ElementCommand.Question question) {
        return switch (question) {
            case TIME -> new Answer.Clock(clock, loop.originNanos(), loop.hasFineTimers());
            case ACTIVITY -> activity();
            case SNAPSHOT -> new Answer.Snapshot(activity(), element().snapshot());
            case TIMER_LAG -> new Answer.Lag(loop.takeTimerLag());
            case METRICS -> new Answer.Metrics(scrape());
            case MESSAGES -> new Answer.MessageCounts(metrics.meters().messageCounts());
            case MEMORY -> {
                ElementMemory memory = element().save(true);
                commands.close();
                step(ElementCommand.Step.CLEAR);
                yield new Answer.SavedMemory(memory);
            }
        };
    }

    private Answer.Activity activity() {
        return new Answer.Activity(
                commands.isEmpty() && element().isQuiet(),
                reports.count() + element().databaseChangedAtNanos());
    }

    @Override
    public void receive(int link, Packet packet) {
        if (element != null) {
            element.receiveAfter(wire.earlyNanos(link, packet), link, packet);
        }
    }

    @Override
    public void transportReady(int link) {
        if (element != null) {
            element.transportReady(link);
        }
    }

    @Override
    public void dropped(Meters.Drop reason) {
        metrics.meters().dropped(reason);
    }

    @Override
    public void close() {
        loop.stop();
        transport.close();
        loop.close();
    }
}
