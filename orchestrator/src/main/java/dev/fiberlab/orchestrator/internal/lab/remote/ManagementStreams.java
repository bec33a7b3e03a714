package dev.fiberlab.orchestrator.internal.lab.remote;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.agent.internal.host.transport.NettyLoop;
import dev.fiberlab.orchestrator.internal.formats.text.Names;
import dev.fiberlab.orchestrator.internal.lab.hosting.LabConfig;
import dev.fiberlab.orchestrator.internal.lab.hosting.RuntimeDriver;
import dev.fiberlab.orchestrator.internal.machine.Interrupted;
import dev.fiberlab.orchestrator.internal.machine.MachineException;
import dev.fiberlab.path.internal.core.plugin.PluginException;
import dev.fiberlab.proto.internal.ManagementProto.Event;
import dev.fiberlab.proto.internal.NotesProto.SiteMemory;
import dev.fiberlab.proto.internal.SiteControlGrpc;
import dev.fiberlab.proto.internal.SiteProto.SiteAnswer;
import dev.fiberlab.proto.internal.SiteProto.SiteNews;
import dev.fiberlab.proto.internal.SiteProto.SiteOrder;
import io.grpc.ManagedChannel;
import io.grpc.Status;
import io.grpc.stub.StreamObserver;
import java.net.InetSocketAddress;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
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

/** The orchestrator's stream to each speaker of a fleet. For use by one thread, on which all news is handed over. */
public final class ManagementStreams implements AutoCloseable {
    private static final long RETRY_NANOS = TimeUnit.MILLISECONDS.toNanos(200);
    private static final long INQUIRY_NANOS = TimeUnit.SECONDS.toNanos(15);
    private static final long START_PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(120);
    private static final long ANSWER_PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(60);

    /** Hears all news, answers too. */
    public interface Reader {
        void read(int speaker, SiteNews news);
    }

    /** With the time of its arrival, by {@link System#nanoTime}. */
    public record Reply(SiteNews news, long arrivedAtNanos) {
        public SiteAnswer answer() {
            return news.getAnswer();
        }
    }

    private record Arrival(Line line, @Nullable Reply reply, Status status) {}

    private final RuntimeDriver fleet;
    private final LabConfig blueprint;
    private final NettyLoop loop = new NettyLoop(failure -> {});
    private final BlockingQueue<Arrival> arrivals = new LinkedBlockingQueue<>();
    private final Map<Integer, Line> lines = new TreeMap<>();
    private Reader reader = (speaker, news) -> {};
    private final Map<Integer, PendingOrders> unfinished = new HashMap<>();
    private final Deque<Integer> dead = new ArrayDeque<>();
    private @Nullable IntConsumer undertaker;
    private boolean replacing;
    private @Nullable RuntimeException failure;

    private final class Line implements StreamObserver<SiteNews> {
        final int speaker;
        final ManagedChannel channel;
        final StreamObserver<SiteOrder> orders;
        final Deque<Reply> replies = new ArrayDeque<>();
        /** It has answered once. */
        boolean attached;

        /** Its end is no surprise. */
        boolean retired;

        long eventsRead;
        /** Told before its first answer. */
        final List<Event> early = new ArrayList<>();

        SiteOrder.@Nullable Question unanswered;
        Status status = Status.OK;

        Line(int speaker, InetSocketAddress endpoint) {
            this.speaker = speaker;
            channel = fleet.access()
                    .present(loop.channel(endpoint))
                    .maxInboundMessageSize(Integer.MAX_VALUE)
                    .build();
            orders = SiteControlGrpc.newStub(channel).attach(this);
            orders.onNext(
                    SiteOrder.newBuilder().setQuestion(SiteOrder.Question.TIME).build());
        }

        @Override
        public void onNext(SiteNews news) {
            arrivals.add(new Arrival(this, new Reply(news, System.nanoTime()), Status.OK));
        }

        @Override
        public void onError(Throwable cause) {
            arrivals.add(new Arrival(this, null, Status.fromThrowable(cause)));
        }

        @Override
        public void onCompleted() {
            arrivals.add(new Arrival(this, null, Status.UNAVAILABLE));
        }
    }

    public ManagementStreams(RuntimeDriver fleet, LabConfig blueprint) {
        this.fleet = fleet;
        this.blueprint = blueprint;
    }

    /** Waits until every speaker answers, and returns the answers about their time. Their news waits for a reader. */
    public List<Reply> attachAll(Consumer<String> progress) {
        progress.accept("waiting for " + blueprint.speakerCount() + " JVMs to warm up");
        List<Reply> replies = new ArrayList<>();
        for (int speaker : speakers()) {
            Line line = attach(speaker, () -> fleet.endpoint(speaker));
            replies.add(adopt(line));
        }
        return replies;
    }

    /** Returns its answer about its time. */
    private Reply adopt(Line line) {
        lines.put(line.speaker, line);
        Reply first = line.replies.remove();
        read(
                line,
                first.news().toBuilder()
                        .clearEvents()
                        .addAllEvents(line.early)
                        .addAllEvents(first.news().getEventsList())
                        .build());
        return first;
    }

    /** One at a time, since asking dozens of JVMs that are still starting would only slow them down. */
    private Line attach(int speaker, Supplier<InetSocketAddress> endpoint) {
        long startNanos = System.nanoTime();
        long inquiredAtNanos = startNanos;
        long patienceNanos = START_PATIENCE_NANOS + TimeUnit.SECONDS.toNanos(3L * blueprint.speakerCount());
        var line = new Line(speaker, endpoint.get());
        while (!line.attached) {
            Interrupted.check();
            pump(RETRY_NANOS);
            if (System.nanoTime() - inquiredAtNanos > INQUIRY_NANOS) {
                String trouble = fleet.trouble(speaker);
                inquiredAtNanos = System.nanoTime();
                if (trouble != null || inquiredAtNanos - startNanos > patienceNanos) {
                    throw new MachineException(describe(speaker) + " did not start: "
                            + (trouble == null ? "it does not answer (" + line.status + ")" : trouble));
                }
            }
            if (!line.status.isOk()) {
                LockSupport.parkNanos(RETRY_NANOS);
                line.channel.shutdownNow();
                line = new Line(speaker, endpoint.get());
            }
        }
        return line;
    }

    /** From now on a speaker that dies is handed to this, and is no failure. */
    public void setUndertaker(IntConsumer next) {
        undertaker = next;
    }

    /** The speaker is about to be killed. */
    public void retire(int speaker) {
        line(speaker).retired = true;
    }

    /** Hands over the events that died with a process, and learns which orders it had carried out. */
    public void readLastWords(int speaker, List<SiteMemory> journal) {
        Line line = line(speaker);
        for (SiteMemory record : journal) {
            int unread = (int) Math.max(0, Math.min(record.getEventsCount(), record.getEventCount() - line.eventsRead));
            read(
                    line,
                    SiteNews.newBuilder()
                            .setNowNanos(record.getAtNanos())
                            .setOrdersDone(record.getOrdersDone())
                            .addAllEvents(record.getEventsList()
                                    .subList(record.getEventsCount() - unread, record.getEventsCount()))
                            .build());
        }
    }

    /** Puts another process in a speaker's place. It gets the memory, takes one step, and then all that the old one left undone. */
    public void replace(
            int speaker,
            Supplier<InetSocketAddress> endpoint,
            Supplier<List<SiteMemory>> memory,
            SiteOrder.Step step,
            ClockOffsets clocks) {
        boolean wasReplacing = replacing;
        replacing = true;
        try {
            Line line = attach(speaker, endpoint);
            SiteOrder.Memories memories =
                    SiteOrder.Memories.newBuilder().addAllInOrder(memory.get()).build();
            List<SiteOrder> undone = orders(speaker).handOver();
            SiteOrder.Question unanswered = line(speaker).unanswered;
            Line old = line(speaker);
            old.retired = true;
            old.channel.shutdownNow();
            lines.put(speaker, line);
            clocks.replace(speaker, line.replies.remove().answer());
            line.replies.addAll(old.replies);
            tell(speaker, SiteOrder.newBuilder().setResume(memories));
            tell(speaker, SiteOrder.newBuilder().setStep(step));
            undone.forEach(order -> tell(speaker, order.toBuilder().clearNotBeforeNanos()));
            if (unanswered != null) {
                tell(speaker, SiteOrder.newBuilder().setQuestion(unanswered));
            }
        } finally {
            replacing = wasReplacing;
        }
    }

    private PendingOrders orders(int speaker) {
        return unfinished.computeIfAbsent(speaker, unused -> new PendingOrders());
    }

    private void read(Line line, SiteNews news) {
        line.eventsRead += news.getEventsCount();
        orders(line.speaker).doneUpTo(news.getOrdersDone());
        reader.read(line.speaker, news);
    }

    private String describe(int speaker) {
        return speaker == blueprint.speakerCount() - 1
                ? "the PCE"
                : "the agent " + Names.quote(blueprint.name(speaker));
    }

    public void setReader(Reader next) {
        reader = next;
    }

    public List<Integer> speakers() {
        return IntStream.range(0, blueprint.speakerCount()).boxed().toList();
    }

    public void tell(int speaker, SiteOrder.Builder order) {
        if (order.hasQuestion()) {
            line(speaker).unanswered = order.getQuestion();
        } else {
            orders(speaker).add(order.build());
        }
        line(speaker).orders.onNext(order.build());
    }

    public void tellAll(SiteOrder.Builder order) {
        speakers().forEach(speaker -> tell(speaker, order));
    }

    public List<SiteAnswer> askAll(SiteOrder.Question question) {
        tellAll(SiteOrder.newBuilder().setQuestion(question));
        return speakers().stream().map(speaker -> await(speaker).answer()).toList();
    }

    public Reply ask(int speaker, SiteOrder.Question question) {
        tell(speaker, SiteOrder.newBuilder().setQuestion(question));
        return await(speaker);
    }

    /** An interrupt is kept for later, since an answer that is left behind would be taken for the next. */
    private Reply await(int speaker) {
        long giveUpNanos = System.nanoTime() + ANSWER_PATIENCE_NANOS;
        boolean interrupted = false;
        try {
            while (line(speaker).replies.isEmpty()) {
                interrupted |= Thread.interrupted();
                if (System.nanoTime() - giveUpNanos > 0) {
                    failure = new MachineException(describe(speaker) + " has stopped answering");
                }
                pump(RETRY_NANOS);
            }
            return line(speaker).replies.remove();
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private Line line(int speaker) {
        return requireNonNull(lines.get(speaker));
    }

    /** Hands over what has arrived, after waiting up to so long for something. Throws once a speaker has failed. */
    void pump(long timeoutNanos) {
        for (Arrival next = failure == null ? poll(timeoutNanos) : null; next != null; next = arrivals.poll()) {
            if (failure == null && !next.line().retired) {
                take(next);
            }
        }
        while (failure == null && undertaker != null && !replacing && !dead.isEmpty()) {
            undertaker.accept(dead.remove());
        }
        if (failure != null) {
            throw failure;
        }
    }

    private @Nullable Arrival poll(long timeoutNanos) {
        try {
            return arrivals.poll(timeoutNanos, TimeUnit.NANOSECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return null;
        }
    }

    private void take(Arrival arrival) {
        Line line = arrival.line();
        Reply reply = arrival.reply();
        if (reply == null) {
            line.status = arrival.status();
            if (line.attached && undertaker != null) {
                line.retired = true;
                dead.add(line.speaker);
            } else if (line.attached) {
                failure = new MachineException(describe(line.speaker) + " has gone: "
                        + Objects.requireNonNullElse(fleet.trouble(line.speaker), "its connection broke"));
            }
        } else if (reply.news().hasFailure()) {
            SiteNews.Failure told = reply.news().getFailure();
            failure = told.getOfPlugin()
                    ? new PluginException(told.getDescription())
                    : new IllegalStateException(describe(line.speaker) + " failed with " + told.getDescription());
        } else {
            // The first answer waits until its line has taken its place.
            if (line.attached) {
                read(line, reply.news());
            } else if (!reply.news().hasAnswer()) {
                line.early.addAll(reply.news().getEventsList());
            }
            if (reply.news().hasAnswer()) {
                line.unanswered = null;
                line.attached = true;
                line.replies.add(reply);
            }
        }
    }

    @Override
    public void close() {
        lines.values().forEach(line -> line.channel.shutdownNow());
        loop.close();
    }
}
