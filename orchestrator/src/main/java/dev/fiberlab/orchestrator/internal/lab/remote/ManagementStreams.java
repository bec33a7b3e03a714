package dev.fiberlab.orchestrator.internal.lab.remote;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.agent.internal.host.element.ElementMemory;
import dev.fiberlab.agent.internal.host.management.Answer;
import dev.fiberlab.agent.internal.host.management.ElementCommand;
import dev.fiberlab.agent.internal.host.management.ElementReport;
import dev.fiberlab.agent.internal.host.management.JournalRecord;
import dev.fiberlab.agent.internal.host.transport.NettyLoop;
import dev.fiberlab.orchestrator.internal.formats.text.Names;
import dev.fiberlab.orchestrator.internal.lab.hosting.LabConfig;
import dev.fiberlab.orchestrator.internal.lab.hosting.RuntimeDriver;
import dev.fiberlab.orchestrator.internal.machine.Interrupted;
import dev.fiberlab.orchestrator.internal.machine.MachineException;
import dev.fiberlab.path.internal.core.plugin.PluginException;
import java.net.InetSocketAddress;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The orchestrator's stream to each element of a lab. For use by one thread, on which all reports are handed over. */
public final class ManagementStreams implements AutoCloseable {
    private static final long RETRY_NANOS = TimeUnit.MILLISECONDS.toNanos(200);
    private static final long HEALTH_CHECK_NANOS = TimeUnit.SECONDS.toNanos(15);
    private static final long START_TIMEOUT_NANOS = TimeUnit.SECONDS.toNanos(120);
    private static final long ANSWER_TIMEOUT_NANOS = TimeUnit.SECONDS.toNanos(60);

    /** Hears all reports, answers too. */
    public interface Reader {
        void read(int speaker, ElementReport report);
    }

    /** With the time of its arrival, by {@link System#nanoTime}. */
    public record Reply(ElementReport report, long arrivedAtNanos) {
        public <A extends Answer> A answer(Class<A> kind) {
            return kind.cast(requireNonNull(report.content()));
        }
    }

    private final RuntimeDriver driver;
    private final LabConfig configs;
    private final NettyLoop loop = new NettyLoop(failure -> {});
    private final BlockingQueue<ManagementStream.Arrival> arrivals = new LinkedBlockingQueue<>();
    private final Map<Integer, ManagementStream> streams = new TreeMap<>();
    private Reader reader = (speaker, report) -> {};

    private final Deque<Integer> dead = new ArrayDeque<>();
    private @Nullable IntConsumer crashHandler;
    private boolean replacing;
    private @Nullable RuntimeException failure;

    public ManagementStreams(RuntimeDriver driver, LabConfig configs) {
        this.driver = driver;
        this.configs = configs;
    }

    /** Waits until every speaker answers, and returns the answers about their time. */
    public List<Answer.Clock> attachAll(Consumer<String> progress) {
        progress.accept("waiting for " + configs.speakerCount() + " JVMs to warm up");
        List<Answer.Clock> replies = new ArrayList<>();
        for (int speaker : speakers()) {
            ManagementStream stream = attach(speaker, () -> driver.endpoint(speaker));
            replies.add(adopt(stream));
        }
        return replies;
    }

    /** Returns its answer about its time. */
    private Answer.Clock adopt(ManagementStream stream) {
        streams.put(stream.speaker, stream);
        Reply first = stream.replies.remove();
        stream.early.addAll(first.report().events());
        read(stream, first.report().withEvents(stream.early));
        return first.answer(Answer.Clock.class);
    }

    /** One at a time, since asking dozens of JVMs that are still starting would only slow them down. */
    private ManagementStream attach(int speaker, Supplier<InetSocketAddress> endpoint) {
        long startNanos = System.nanoTime();
        long checkedAtNanos = startNanos;
        long timeoutNanos = START_TIMEOUT_NANOS + TimeUnit.SECONDS.toNanos(3L * configs.speakerCount());
        var stream = new ManagementStream(speaker, loop, driver.access(), endpoint.get(), arrivals::add);
        while (!stream.attached) {
            Interrupted.check();
            deliver(RETRY_NANOS);
            if (System.nanoTime() - checkedAtNanos > HEALTH_CHECK_NANOS) {
                String trouble = driver.trouble(speaker);
                checkedAtNanos = System.nanoTime();
                if (trouble != null || checkedAtNanos - startNanos > timeoutNanos) {
                    throw new MachineException(describe(speaker) + " did not start: "
                            + (trouble == null ? "it does not answer (" + stream.status + ")" : trouble));
                }
            }
            if (!stream.status.isOk()) {
                LockSupport.parkNanos(RETRY_NANOS);
                stream.close();
                stream = new ManagementStream(speaker, loop, driver.access(), endpoint.get(), arrivals::add);
            }
        }
        return stream;
    }

    /** From now on a speaker that dies is handed to this, and is no failure. */
    public void setCrashHandler(IntConsumer next) {
        crashHandler = next;
    }

    /** The speaker is about to be killed. */
    public void retire(int speaker) {
        stream(speaker).retired = true;
    }

    /** Hands over the events that died with a process, and learns which orders it had carried out. */
    public void readJournal(int speaker, List<JournalRecord> journal) {
        ManagementStream stream = stream(speaker);
        for (JournalRecord record : journal) {
            int kept = record.events().size();
            int unread = (int) Math.max(0, Math.min(kept, record.eventCount() - stream.eventsRead));
            read(
                    stream,
                    new ElementReport(
                            record.memory().atNanos(),
                            record.commandsDone(),
                            record.events().subList(kept - unread, kept),
                            List.of(),
                            null));
        }
    }

    /** Puts another process in a speaker's place. It gets the memory, takes one step, and then all that the old one left undone. */
    public void replace(
            int speaker,
            Supplier<InetSocketAddress> endpoint,
            Supplier<List<ElementMemory>> memory,
            ElementCommand.Step step,
            ClockOffsets clocks) {
        boolean wasReplacing = replacing;
        replacing = true;
        try {
            ManagementStream stream = attach(speaker, endpoint);
            var resume = new ElementCommand.Resume(memory.get());
            ManagementStream old = stream(speaker);
            streams.put(speaker, stream);
            clocks.replace(speaker, stream.replies.remove().answer(Answer.Clock.class));
            tell(speaker, resume);
            tell(speaker, step);
            old.handOverTo(stream);
        } finally {
            replacing = wasReplacing;
        }
    }

    private void read(ManagementStream stream, ElementReport report) {
        stream.count(report);
        reader.read(stream.speaker, report);
    }

    private String describe(int speaker) {
        return speaker == configs.speakerCount() - 1 ? "the PCE" : "the agent " + Names.quote(configs.name(speaker));
    }

    public void setReader(Reader next) {
        reader = next;
    }

    public List<Integer> speakers() {
        return IntStream.range(0, configs.speakerCount()).boxed().toList();
    }

    public void tell(int speaker, ElementCommand command) {
        tell(speaker, 0, command);
    }

    /** The time is on the element's clock. */
    public void tell(int speaker, long notBeforeNanos, ElementCommand command) {
        stream(speaker).send(notBeforeNanos, command);
    }

    public void tellAll(ElementCommand command) {
        speakers().forEach(speaker -> tell(speaker, command));
    }

    public <A extends Answer> List<A> askAll(ElementCommand.Question question, Class<A> kind) {
        tellAll(question);
        return speakers().stream().map(speaker -> await(speaker).answer(kind)).toList();
    }

    public Reply ask(int speaker, ElementCommand.Question question) {
        tell(speaker, question);
        return await(speaker);
    }

    /** An interrupt is kept for later, since an answer that is left behind would be taken for the next. */
    private Reply await(int speaker) {
        long giveUpNanos = System.nanoTime() + ANSWER_TIMEOUT_NANOS;
        boolean interrupted = false;
        try {
            while (stream(speaker).replies.isEmpty()) {
                interrupted |= Thread.interrupted();
                if (System.nanoTime() - giveUpNanos > 0) {
                    failure = new MachineException(describe(speaker) + " has stopped answering");
                }
                deliver(RETRY_NANOS);
            }
            return stream(speaker).replies.remove();
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private ManagementStream stream(int speaker) {
        return requireNonNull(streams.get(speaker));
    }

    /** Hands over what has arrived, after waiting up to so long for something. Throws once a speaker has failed. */
    void deliver(long timeoutNanos) {
        for (ManagementStream.Arrival next = failure == null ? poll(timeoutNanos) : null;
                next != null;
                next = arrivals.poll()) {
            if (failure == null && !next.stream().retired) {
                take(next);
            }
        }
        while (failure == null && crashHandler != null && !replacing && !dead.isEmpty()) {
            crashHandler.accept(dead.remove());
        }
        if (failure != null) {
            throw failure;
        }
    }

    private ManagementStream.@Nullable Arrival poll(long timeoutNanos) {
        try {
            return arrivals.poll(timeoutNanos, TimeUnit.NANOSECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return null;
        }
    }

    private void take(ManagementStream.Arrival arrival) {
        ManagementStream stream = arrival.stream();
        Reply reply = arrival.reply();
        if (reply == null) {
            stream.status = arrival.status();
            if (stream.attached && crashHandler != null) {
                stream.retired = true;
                dead.add(stream.speaker);
            } else if (stream.attached) {
                failure = new MachineException(describe(stream.speaker) + " has gone: "
                        + Objects.requireNonNullElse(driver.trouble(stream.speaker), "its connection broke"));
            }
        } else if (reply.report().content() instanceof ElementReport.Failure told) {
            failure = told.ofPlugin()
                    ? new PluginException(told.description())
                    : new IllegalStateException(describe(stream.speaker) + " failed with " + told.description());
        } else {
            boolean answers = reply.report().content() instanceof Answer;
            // The first answer waits until its stream has taken its place.
            if (stream.attached) {
                read(stream, reply.report());
            } else if (!answers) {
                stream.early.addAll(reply.report().events());
            }
            if (answers) {
                stream.unanswered = null;
                stream.attached = true;
                stream.replies.add(reply);
            }
        }
    }

    @Override
    public void close() {
        streams.values().forEach(stream -> stream.close());
        loop.close();
    }
}
