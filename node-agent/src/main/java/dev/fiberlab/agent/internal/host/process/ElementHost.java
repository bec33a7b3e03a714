package dev.fiberlab.agent.internal.host.process;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import com.google.common.net.HostAndPort;
import dev.fiberlab.agent.internal.dataplane.Light;
import dev.fiberlab.agent.internal.host.element.ElementConfig;
import dev.fiberlab.agent.internal.host.element.LiveMetrics;
import dev.fiberlab.agent.internal.host.element.NetworkElement;
import dev.fiberlab.agent.internal.host.transport.ChannelImpairment;
import dev.fiberlab.agent.internal.host.transport.GrpcTransport;
import dev.fiberlab.agent.internal.host.transport.LabCredentials;
import dev.fiberlab.agent.internal.host.transport.MachineClock;
import dev.fiberlab.agent.internal.host.transport.NettyLoop;
import dev.fiberlab.agent.internal.host.transport.Receiver;
import dev.fiberlab.agent.internal.host.transport.TimerLag;
import dev.fiberlab.agent.internal.protocol.environment.Lifetime;
import dev.fiberlab.agent.internal.protocol.environment.Meters;
import dev.fiberlab.path.internal.core.plugin.PluginException;
import dev.fiberlab.proto.internal.ChannelProto.Packet;
import dev.fiberlab.proto.internal.ManagementProto.Event;
import dev.fiberlab.proto.internal.NotesProto.PortLight;
import dev.fiberlab.proto.internal.NotesProto.SiteMemory;
import dev.fiberlab.proto.internal.SiteControlGrpc;
import dev.fiberlab.proto.internal.SiteProto.SiteAnswer;
import dev.fiberlab.proto.internal.SiteProto.SiteConfig;
import dev.fiberlab.proto.internal.SiteProto.SiteNews;
import dev.fiberlab.proto.internal.SiteProto.SiteOrder;
import io.grpc.protobuf.services.HealthStatusManager;
import io.grpc.protobuf.services.ProtoReflectionServiceV1;
import io.grpc.stub.ServerCallStreamObserver;
import io.grpc.stub.StreamObserver;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A site in a process of its own: it joins the site to its neighbors, and obeys the orchestrator. */
final class ElementHost extends SiteControlGrpc.SiteControlImplBase implements Receiver, AutoCloseable {
    private final ElementConfig plan;
    private final long seed;
    private final CompletableFuture<Throwable> failure = new CompletableFuture<>();
    private final NettyLoop loop = NettyLoop.onWallClock(this::fail);
    private final String clock = MachineClock.name();
    private final EventBatcher newsletter = new EventBatcher(loop, this::prepareNews);
    private final OrderQueue agenda = new OrderQueue(loop);
    private final LiveMetrics metrics;
    private final GrpcTransport transport;
    private final ReceiverDelay wire = new ReceiverDelay(
            this::commit, detour -> newsletter.send(SiteNews.newBuilder().setDetour(detour)));
    private final @Nullable Journal journal;
    private final JournalWriter recorder;

    private Lifetime tenancy = new Lifetime(loop);
    private @Nullable NetworkElement site;
    private @Nullable StreamObserver<SiteNews> orchestrator;

    /** Listens, and has no site until it is started or told to resume. */
    ElementHost(
            ElementConfig plan, long seed, LabCredentials access, InetSocketAddress address, @Nullable Journal journal)
            throws IOException {
        this.plan = plan;
        this.seed = seed;
        this.journal = journal;
        recorder = new JournalWriter(journal);
        metrics = new LiveMetrics(plan.name());

        transport = new GrpcTransport(
                loop,
                access,
                address,
                plan.links(),
                this,
                this,
                new HealthStatusManager().getHealthService(),
                ProtoReflectionServiceV1.newInstance());
        wire.attach(transport);
    }

    /** The orchestrator that has run this switch since an earlier process died will say how to go on. */
    void start(SiteConfig config) throws IOException {
        List<SiteMemory> earlier = journal == null ? List.of() : journal.earlier();
        var started = new CompletableFuture<Void>();
        loop.execute(() -> {
            if (earlier.stream().noneMatch(SiteMemory::getAttended)) {
                build(earlier);
                site().start();
                commit();
            }
            config.getPortsList().stream()
                    .filter(port -> !port.getDial().isEmpty())
                    .forEach(port -> dial(port.getLink(), port.getDial()));
            agenda.open();
            started.complete(null);
        });
        CompletableFuture.anyOf(started, failure).join();
    }

    /** For a stand-in, which only ever resumes. */
    void takeOrders() {
        loop.execute(agenda::open);
    }

    private void commit() {
        if (site != null) {
            recorder.sending(site);
        }
    }

    private void prepareNews(SiteNews.Builder news) {
        if (!news.hasFailure()) {
            commit();
        }
        news.setOrdersDone(recorder.ordersDone());
    }

    private void observe(Event event) {
        recorder.observed(event);
        newsletter.add(event);
    }

    private void build(List<SiteMemory> earlier) {
        // The same stream as this speaker has in a lab that runs in one JVM.
        var streams = new SplittableRandom(seed);
        IntStream.range(0, plan.number()).forEach(before -> streams.split());
        tenancy = new Lifetime(loop);
        site = new NetworkElement(plan, tenancy, wire, streams.split(), this::observe, metrics.meters());
        if (!earlier.isEmpty()) {
            site.load(earlier);
        }
        recorder.built(site);
    }

    private void dial(int link, String address) {
        HostAndPort neighbor = HostAndPort.fromString(address);
        transport.dial(link, InetSocketAddress.createUnresolved(neighbor.getHost(), neighbor.getPort()));
    }

    private NetworkElement site() {
        return requireNonNull(site);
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
        newsletter.send(SiteNews.newBuilder()
                .setFailure(SiteNews.Failure.newBuilder()
                        .setOfPlugin(plugin.isPresent())
                        .setDescription(plugin.map(Throwable::getMessage)
                                .orElseGet(() -> Throwables.getStackTraceAsString(cause)))));
        failure.complete(cause);
    }

    @Override
    public StreamObserver<SiteOrder> attach(StreamObserver<SiteNews> news) {
        Runnable detach = () -> {
            if (news.equals(orchestrator)) {
                newsletter.setReader(null);
            }
        };
        ((ServerCallStreamObserver<SiteNews>) news).setOnCancelHandler(detach);
        orchestrator = news;
        recorder.attend();
        newsletter.setReader(news);
        return new StreamObserver<>() {
            @Override
            public void onNext(SiteOrder order) {
                loop.execute(() -> take(order));
            }

            @Override
            public void onError(Throwable cause) {
                detach.run();
            }

            @Override
            public void onCompleted() {
                detach.run();
            }
        };
    }

    private void take(SiteOrder order) {
        if (order.hasQuestion()) {
            newsletter.send(SiteNews.newBuilder().setAnswer(answer(order.getQuestion())));
        } else {
            Runnable task = prepare(order);
            agenda.add(order.getNotBeforeNanos(), () -> {
                recorder.orderDone();
                task.run();
            });
        }
    }

    private Runnable prepare(SiteOrder order) {
        return switch (order.getKindCase()) {
            case CONNECT -> () -> site().connect(order.getConnect());
            case DISCONNECT -> () -> site().disconnect(order.getDisconnect());
            case LIGHTS ->
                () -> {
                    for (PortLight port : order.getLights().getPortsList()) {
                        site().setLight(port.getLink(), Light.of(port));
                    }
                };
            case PROPAGATING -> () -> site().setPropagating(order.getPropagating());
            case TRACING -> () -> site().traceTo(newsletter::add);
            case DIAL -> () -> dial(order.getDial().getLink(), order.getDial().getAddress());
            case URGENT -> () -> newsletter.setUrgent(order.getUrgent().getKindsList());
            case STEP -> () -> step(order.getStep());
            case RESTORED_IN_NANOS -> () -> metrics.meters().restored(order.getRestoredInNanos());
            case NOISE -> () -> site().setNoise(order.getNoise().getLink(), noise(order.getNoise()));
            case RESUME -> () -> build(order.getResume().getInOrderList());
            case DETOUR ->
                () -> site().receive(
                                order.getDetour().getLink(), order.getDetour().getPacket());
            case QUESTION, KIND_NOT_SET -> () -> {};
        };
    }

    private static ChannelImpairment noise(SiteOrder.ChannelNoise noise) {
        return new ChannelImpairment(
                noise.getLoss(), noise.getDelayNanos(), noise.getDuplication(), noise.getReordering());
    }

    private void step(SiteOrder.Step step) {
        switch (step) {
            case TIDY -> System.gc();
            case CLEAR -> {
                tenancy.end();
                site = null;
            }
            case START -> {
                build(List.of());
                site().start();
            }
            case CRASH -> site().crash();
            case RESTART -> site().start();
            case MOURN -> site().announceCrash();
            case UNRECOGNIZED -> {}
        }
    }

    private SiteAnswer.Builder answer(SiteOrder.Question question) {
        SiteAnswer.Builder answer = SiteAnswer.newBuilder();
        return switch (question) {
            case TIME, UNRECOGNIZED ->
                answer.setClock(clock).setClockOriginNanos(loop.originNanos()).setFineTimers(loop.hasFineTimers());
            case ACTIVITY ->
                answer.setQuiet(agenda.isEmpty() && site().isQuiet())
                        .setRevision(newsletter.count() + site().databaseChangedAtNanos());
            case SNAPSHOT -> answer(SiteOrder.Question.ACTIVITY).setSnapshot(site().snapshot());
            case TIMER_LAG -> {
                TimerLag lag = loop.takeTimerLag();
                yield answer.setTimersRun(lag.count())
                        .setTotalLagNanos(lag.totalNanos())
                        .setMaxLagNanos(lag.maxNanos());
            }
            case MEMORY -> {
                answer.setMemory(site().save(true));
                agenda.close();
                step(SiteOrder.Step.CLEAR);
                yield answer;
            }
            case METRICS -> answer.setMetrics(scrape());
            case MESSAGES -> answer.putAllMessages(metrics.meters().messageCounts());
        };
    }

    @Override
    public void receive(int link, Packet packet) {
        if (site != null) {
            site.receiveAfter(wire.earlyNanos(link, packet), link, packet);
        }
    }

    @Override
    public void transportReady(int link) {
        if (site != null) {
            site.transportReady(link);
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
