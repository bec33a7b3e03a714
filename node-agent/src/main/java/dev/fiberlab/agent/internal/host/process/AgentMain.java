package dev.fiberlab.agent.internal.host.process;

import com.google.common.net.HostAndPort;
import dev.fiberlab.agent.internal.host.element.LiveMetrics;
import dev.fiberlab.agent.internal.host.element.ProtocolWarmUp;
import dev.fiberlab.agent.internal.host.transport.LabCredentials;
import dev.fiberlab.agent.internal.host.transport.MetricsServer;
import dev.fiberlab.agent.internal.host.transport.MutualTls;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.Security;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** The process of one agent, or of the PCE. {@link AgentLaunch} says what it reads. */
public final class AgentMain {
    private static final int MACHINE_FAILURE = 3;
    private static final int INTERNAL_ERROR = 70;
    /** For the report of the failure to reach the orchestrator. */
    private static final long LAST_REPORT_NANOS = TimeUnit.SECONDS.toNanos(1);

    private AgentMain() {}

    public static void main(String[] args) {
        // A neighbor's name does not resolve until its container runs, and may change its address.
        Security.setProperty("networkaddress.cache.ttl", "0");
        Security.setProperty("networkaddress.cache.negative.ttl", "0");
        try {
            if (List.of(args).contains(AgentLaunch.REHEARSE)) {
                AgentClassLoading.run();
                System.exit(0);
            }
            serve().printStackTrace();
            LockSupport.parkNanos(LAST_REPORT_NANOS);
            System.exit(INTERNAL_ERROR);
        } catch (IOException e) {
            System.err.println("fiberlab: " + e.getMessage() + (e.getCause() == null ? "" : ": " + e.getCause()));
            System.exit(MACHINE_FAILURE);
        }
    }

    /** Returns only if the speaker fails. */
    private static Throwable serve() throws IOException {
        if (variable(AgentLaunch.TETHERED).isPresent()) {
            endWithStandardInput();
        }
        ProcessConfig config = ElementConfigCodec.decode(
                required(AgentLaunch.CONFIG),
                variable(AgentLaunch.PLUGINS).orElse("").lines().map(Path::of).toList());
        LabCredentials access = access();
        Optional<Path> state = variable(AgentLaunch.STATE_DIR).map(Path::of);
        Journal scratch = state.isPresent()
                ? new Journal(Files.createDirectories(state.get().resolve("warm-up")))
                : null;
        ProtocolWarmUp.once(
                access,
                new LiveMetrics("warm-up").meters(),
                config.element().equipment() != null ? ProtocolWarmUp.BRIEF : ProtocolWarmUp.MEDIUM,
                new JournalWriter(scratch));
        var host = new ElementHost(
                config.element(),
                config.seed(),
                access,
                address(required(AgentLaunch.LISTEN)),
                state.map(Journal::new).orElse(null));
        host.start(config.dials());
        Optional<String> http = variable(AgentLaunch.HTTP_LISTEN);
        if (http.isPresent()) {
            new MetricsServer(
                    address(http.get()),
                    access,
                    host::scrape,
                    () -> !host.failure().isDone());
        }
        System.out.println(host.address().getPort());
        // What a plugin prints must not fill a pipe that nobody reads.
        System.setOut(System.err);
        return host.failure().join();
    }

    private static void endWithStandardInput() {
        var watcher = new Thread(() -> {
            try {
                System.in.transferTo(OutputStream.nullOutputStream());
            } catch (IOException e) {
                // A broken pipe means the same as a closed one.
            }
            Runtime.getRuntime().halt(0);
        });
        watcher.setDaemon(true);
        watcher.start();
    }

    private static LabCredentials access() throws IOException {
        Optional<String> file = variable(AgentLaunch.SECRET_FILE);
        String secret = file.isPresent() ? Files.readString(Path.of(file.get())).strip() : required(AgentLaunch.SECRET);
        if (secret.isEmpty()) {
            throw new IOException("the lab's secret is empty");
        }
        Optional<String> key = variable(AgentLaunch.KEY_FILE);
        return new LabCredentials(secret, key.isPresent() ? MutualTls.read(Path.of(key.get()), secret) : null);
    }

    private static InetSocketAddress address(String text) {
        HostAndPort address = HostAndPort.fromString(text);
        return new InetSocketAddress(address.getHost(), address.getPort());
    }

    private static Optional<String> variable(String name) {
        return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isEmpty());
    }

    private static String required(String name) throws IOException {
        return variable(name).orElseThrow(() -> new IOException(name + " is not set"));
    }
}
