package dev.fiberlab.agent.internal.host.transport;

import dev.fiberlab.agent.internal.protocol.environment.Scheduler;
import io.grpc.netty.NettyChannelBuilder;
import io.grpc.netty.NettyServerBuilder;
import io.micrometer.core.instrument.Timer;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.SingleThreadEventLoop;
import io.netty.channel.epoll.Epoll;
import io.netty.channel.epoll.EpollIoHandler;
import io.netty.channel.epoll.EpollServerSocketChannel;
import io.netty.channel.epoll.EpollSocketChannel;
import io.netty.channel.nio.NioIoHandler;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.netty.channel.socket.nio.NioSocketChannel;
import io.netty.util.ResourceLeakDetector;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.net.InetSocketAddress;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Real time: one thread that runs sockets, timers and protocol cores, so that a message never changes threads. It uses
 * epoll where it can, because the timers of Java's own selector are only as fine as a millisecond.
 */
public final class NettyLoop implements Scheduler, Executor, AutoCloseable {
    private static final long AWAKE_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

    static {
        // It takes a stack trace for a sample of all buffers, in the middle of what is being timed.
        ResourceLeakDetector.setLevel(ResourceLeakDetector.Level.DISABLED);
    }

    private final class Task implements Timer, Runnable {
        private final Runnable work;
        private final long dueNanos;
        private @Nullable Future<?> scheduled;
        private boolean canceled;

        Task(Runnable work, long dueNanos) {
            this.work = work;
            this.dueNanos = dueNanos;
        }

        @Override
        public void run() {
            if (canceled) {
                return;
            }
            if (scheduled != null) {
                long lagNanos = nowNanos() - dueNanos;
                timersRun++;
                totalLagNanos += lagNanos;
                maxLagNanos = Math.max(maxLagNanos, lagNanos);
            }
            guarded(work);
        }

        @Override
        public void cancel() {
            canceled = true;
            if (scheduled != null) {
                scheduled.cancel(false);
            }
        }
    }

    private final boolean epoll = Epoll.isAvailable();
    private final EventLoopGroup group = new MultiThreadIoEventLoopGroup(
            1,
            new DefaultThreadFactory("fiberlab", true),
            epoll ? EpollIoHandler.newFactory() : NioIoHandler.newFactory());
    private final SingleThreadEventLoop loop = (SingleThreadEventLoop) group.next();
    private final boolean hasCoreToSpare = Runtime.getRuntime().availableProcessors() > 1;
    private final Queue<Runnable> background = new ArrayDeque<>();
    private final Runnable poll = this::poll;
    private final Runnable queuePoll = this::queuePoll;
    private final long originNanos;
    private final Consumer<Throwable> onFailure;
    private volatile boolean stopped;
    private long awakeUntilNanos;
    private boolean polling;
    private long timersRun;
    private long totalLagNanos;
    private long maxLagNanos;

    /** Netty and gRPC would only log what a task throws, so it is handed to {@code onFailure}. */
    public NettyLoop(Consumer<Throwable> onFailure) {
        this(onFailure, 0);
    }

    private NettyLoop(Consumer<Throwable> onFailure, long nowNanos) {
        this.onFailure = onFailure;
        originNanos = System.nanoTime() - nowNanos;
    }

    /** Its clock starts at the time of day, so that it roughly agrees with those of other processes. */
    public static NettyLoop onWallClock(Consumer<Throwable> onFailure) {
        return new NettyLoop(onFailure, ChronoUnit.NANOS.between(Instant.EPOCH, Instant.now()));
    }

    /** The value of {@link System#nanoTime} at which this clock was zero. */
    public long originNanos() {
        return originNanos;
    }

    /**
     * Polls in place of sleeping for a while. A sleeping processor wakes late and cold, which adds some tenths of a
     * millisecond to every hop. Call on the loop's thread.
     */
    public void stayAwake() {
        if (hasCoreToSpare) {
            awakeUntilNanos = nowNanos() + AWAKE_NANOS;
            startPolling();
        }
    }

    /** One such task runs in each turn of the loop. */
    @Override
    public void inBackground(Runnable task) {
        background.add(task);
        startPolling();
    }

    private void startPolling() {
        if (!polling) {
            polling = true;
            loop.execute(poll);
        }
    }

    /** A task that is always waiting keeps the loop from blocking. It is queued after each turn, so that sockets get theirs. */
    private void poll() {
        Runnable task = background.poll();
        if (task != null) {
            guarded(task);
        }
        polling = !stopped && (!background.isEmpty() || nowNanos() < awakeUntilNanos);
        if (polling) {
            loop.executeAfterEventLoopIteration(queuePoll);
        }
    }

    private void queuePoll() {
        loop.execute(poll);
    }

    /** Since the last call. Call on the loop's thread. */
    public TimerLag takeTimerLag() {
        var lag = new TimerLag(timersRun, totalLagNanos, maxLagNanos);
        timersRun = 0;
        totalLagNanos = 0;
        maxLagNanos = 0;
        return lag;
    }

    public boolean hasFineTimers() {
        return epoll;
    }

    /** May be called from any thread. */
    @Override
    public long nowNanos() {
        return System.nanoTime() - originNanos;
    }

    @Override
    public Timer after(long delayNanos, Runnable work) {
        var task = new Task(work, nowNanos() + delayNanos);
        if (delayNanos <= 0) {
            loop.execute(task);
        } else {
            task.scheduled = loop.schedule(task, delayNanos, TimeUnit.NANOSECONDS);
        }
        return task;
    }

    /** May be called from any thread. On the loop's own, the task runs at once. */
    @Override
    public void execute(Runnable task) {
        if (loop.inEventLoop()) {
            guarded(task);
        } else if (!stopped) {
            loop.execute(() -> guarded(task));
        }
    }

    private void guarded(Runnable task) {
        try {
            if (!stopped) {
                task.run();
            }
        } catch (RuntimeException | Error e) {
            stopped = true;
            onFailure.accept(e);
        }
    }

    /** Runs no more tasks, but keeps serving sockets so that they can be closed. */
    public void stop() {
        stopped = true;
    }

    /** A server whose calls run on this loop. A fixed window saves the pings with which gRPC would probe the bandwidth. */
    NettyServerBuilder server(InetSocketAddress address) {
        return NettyServerBuilder.forAddress(address)
                .bossEventLoopGroup(group)
                .workerEventLoopGroup(group)
                .channelType(epoll ? EpollServerSocketChannel.class : NioServerSocketChannel.class)
                .directExecutor()
                .flowControlWindow(NettyServerBuilder.DEFAULT_FLOW_CONTROL_WINDOW);
    }

    /** A channel whose calls run on this loop. */
    public NettyChannelBuilder channel(InetSocketAddress address) {
        NettyChannelBuilder channel = address.isUnresolved()
                ? NettyChannelBuilder.forAddress(address.getHostString(), address.getPort())
                : NettyChannelBuilder.forAddress(address);
        return channel.eventLoopGroup(group)
                .channelType(epoll ? EpollSocketChannel.class : NioSocketChannel.class)
                .directExecutor()
                .disableRetry()
                .disableServiceConfigLookUp()
                .flowControlWindow(NettyChannelBuilder.DEFAULT_FLOW_CONTROL_WINDOW);
    }

    @Override
    public void close() {
        stop();
        group.shutdownGracefully(0, 1, TimeUnit.SECONDS).awaitUninterruptibly(2, TimeUnit.SECONDS);
    }
}
