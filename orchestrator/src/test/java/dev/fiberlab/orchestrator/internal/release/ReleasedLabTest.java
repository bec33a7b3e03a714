package dev.fiberlab.orchestrator.internal.release;

import static dev.fiberlab.orchestrator.internal.release.JsonCompatibility.brokenKeys;
import static dev.fiberlab.orchestrator.internal.release.JsonCompatibility.changedValues;
import static dev.fiberlab.orchestrator.internal.release.Release.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.protobuf.util.JsonFormat;
import dev.fiberlab.orchestrator.internal.cli.Main;
import dev.fiberlab.orchestrator.internal.cli.Outcome;
import dev.fiberlab.proto.internal.v1.GetStatusRequest;
import dev.fiberlab.proto.internal.v1.LabServiceGrpc;
import dev.fiberlab.proto.internal.v1.LabStatus;
import io.grpc.Metadata;
import io.grpc.Server;
import io.grpc.ServerCall;
import io.grpc.ServerCallHandler;
import io.grpc.ServerInterceptor;
import io.grpc.netty.NettyServerBuilder;
import io.grpc.stub.StreamObserver;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A lab's commands print what they did in a release, and a lab that the release started can still be asked and removed.
 * The file names, marks and labels are spelled out here, since such a lab keeps them whatever the code calls them now.
 */
@Timeout(120)
@EnabledOnOs({OS.LINUX, OS.MAC})
class ReleasedLabTest {
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final String SECRET = "0".repeat(64);

    @TempDir
    Path home;

    private final List<Process> started = new ArrayList<>();
    private final String labId = UUID.randomUUID().toString().substring(24);

    @BeforeEach
    void useOwnHome() {
        System.setProperty("fiberlab.home", home.toString());
    }

    @AfterEach
    void removeWhatIsLeft() {
        started.forEach(Process::destroyForcibly);
        Outcome.of("down --all");
        System.clearProperty("fiberlab.home");
    }

    @ParameterizedTest
    @MethodSource(Release.ALL)
    void aSessionPrintsEveryKeyAndServesEveryMetric(Release release) throws IOException {
        for (JsonNode step : Release.jsonLines(release.file("session.jsonl"))) {
            String command = step.get("command").asText();
            if (command.startsWith("down")) {
                assertThat(metrics()).containsAll(release.lines("metrics.txt"));
            }
            String arguments =
                    command.replace(" triangle", " " + release.file("triangle")).replace("--out session", "--out");
            Outcome outcome = command.startsWith("down")
                    ? Outcome.of(arguments, home.resolve("session"), Path.of("--json"))
                    : Outcome.of(arguments + " --json");

            // Which events there are, and so which of their optional keys, depends on the pace of the commands.
            step.at("/printed/events").forEach(event -> ((ObjectNode) event).retain("at_ms", "event"));
            assertThat(brokenKeys(step.get("printed"), outcome.json()))
                    .as(command)
                    .isEmpty();
        }
        assertThat(brokenKeys(json(release.file("session/report.json")), json(home.resolve("session/report.json"))))
                .isEmpty();
    }

    /** Their types, and their series with the names of the labels. */
    private static List<String> metrics() throws IOException {
        JsonNode status = Outcome.of("status --json").json();
        var get = (HttpURLConnection)
                URI.create(status.get("metrics").asText()).toURL().openConnection(Proxy.NO_PROXY);
        String secret = Files.readString(Path.of(status.get("secret_file").asText()));
        get.setRequestProperty("Authorization", "Bearer " + secret.strip());
        try (var body = get.getInputStream()) {
            return new String(body.readAllBytes(), UTF_8)
                    .lines()
                    .map(line -> line.startsWith("#") ? line : line.replaceAll("=\"[^\"]*\"| [^ ]+$", ""))
                    .distinct()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource(Release.ALL)
    void itsLabIsFoundAskedAndRemoved(Release release) throws IOException, URISyntaxException {
        Path lab = copyLab(release, "process");
        UUID folderId = UUID.nameUUIDFromBytes(lab.toRealPath().toString().getBytes(UTF_8));
        Process daemon = startIdle("-Dfiberlab.lab=" + labId, "-Dfiberlab.keeper=" + folderId + ":process");
        Process agent = startIdle("-Dfiberlab.lab=" + labId);
        JsonNode released = Release.jsonLines(release.file("session.jsonl")).stream()
                .filter(step -> step.get("command").asText().equals("status"))
                .findFirst()
                .orElseThrow()
                .get("printed");

        List<String> presented = new CopyOnWriteArrayList<>();
        Server api = serve(released, presented);
        try {
            var endpoints = (ObjectNode) json(release.file("lab/keeper.json"));
            endpoints.put("api", "127.0.0.1:" + api.getPort()).put("pid", daemon.pid());
            Files.writeString(lab.resolve("keeper.json"), endpoints.toString());

            JsonNode status = Outcome.of("status --json").json();
            assertThat(changedValues(released, status, "api", "page", "secret_file"))
                    .isEmpty();
            assertThat(presented).containsExactly("Bearer " + SECRET);
        } finally {
            api.shutdownNow();
        }

        assertThat(Outcome.of("down --json").json().get("removed")).hasToString("[\"default\"]");
        assertThat(lab).doesNotExist();
        assertThat(daemon.onExit()).succeedsWithin(Duration.ofSeconds(20));
        assertThat(agent.onExit()).succeedsWithin(Duration.ofSeconds(20));
    }

    @ParameterizedTest
    @MethodSource(Release.ALL)
    void itsContainersAreRemovedByTheirLabel(Release release) throws IOException, InterruptedException {
        Path lab = copyLab(release, "docker");
        String engine = "unix://" + home.resolve("engine.sock");
        ObjectNode note = Outputs.JSON.createObjectNode().put("version", 1).put("DOCKER_HOST", engine);
        Files.writeString(lab.resolve("engine.json"), note.put("lab", labId).toString());
        // The only program on the path. It notes its calls, and has one container of the lab until that is removed.
        Path docker =
                Files.writeString(Files.createDirectory(home.resolve("bin")).resolve("docker"), """
                #!/bin/sh
                echo "$DOCKER_HOST $*" >>"$0.calls"
                case $* in
                  "container rm"*) : >"$0.removed" ;;
                  "container ls"*label=dev.fiberlab.lab=%s*) [ -e "$0.removed" ] || echo c0ffee ;;
                esac
                """.formatted(labId));
        assertThat(docker.toFile().setExecutable(true)).isTrue();

        var down = new ProcessBuilder(
                        JAVA,
                        "-XX:TieredStopAtLevel=1",
                        "-Dfiberlab.home=" + home,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "down")
                .redirectErrorStream(true);
        down.environment().put("PATH", docker.getParent().toString());
        Process process = down.start();
        started.add(process);
        String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
        // If it is still there, the cleanup must not call a real Docker.
        Files.deleteIfExists(lab.resolve("engine.json"));

        assertThat(process.waitFor()).as(printed).isZero();
        assertThat(lab).doesNotExist();
        assertThat(Files.readAllLines(docker.resolveSibling("docker.calls")))
                .allMatch(call -> call.startsWith(engine))
                .anyMatch(call -> call.contains(" container rm ") && call.endsWith(" c0ffee"));
    }

    /** With an id of its own, and without the addresses, where nothing of ours listens any more. */
    private Path copyLab(Release release, String runtime) throws IOException {
        Path lab = Files.createDirectories(home.resolve("labs/default"));
        for (Path file : Release.list(release.file("lab"), "{scenario.json,*.txt}")) {
            Files.copy(file, lab.resolve(file.getFileName()));
        }
        var identity = (ObjectNode) json(release.file("lab/lab.json"));
        Files.writeString(
                lab.resolve("lab.json"),
                identity.put("id", labId).put("runtime", runtime).toString());
        Files.writeString(lab.resolve("secret"), SECRET);
        return lab;
    }

    private static Server serve(JsonNode status, List<String> presented) throws IOException {
        LabStatus.Builder answer = LabStatus.newBuilder();
        JsonFormat.parser().ignoringUnknownFields().merge(status.toString(), answer);
        return NettyServerBuilder.forAddress(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0))
                .addService(new LabServiceGrpc.LabServiceImplBase() {
                    @Override
                    public void getStatus(GetStatusRequest request, StreamObserver<LabStatus> observer) {
                        observer.onNext(answer.build());
                        observer.onCompleted();
                    }
                })
                .intercept(new ServerInterceptor() {
                    @Override
                    public <Q, R> ServerCall.Listener<Q> interceptCall(
                            ServerCall<Q, R> call, Metadata headers, ServerCallHandler<Q, R> next) {
                        presented.add(headers.get(Metadata.Key.of("authorization", Metadata.ASCII_STRING_MARSHALLER)));
                        return next.startCall(call, headers);
                    }
                })
                .build()
                .start();
    }

    private Process startIdle(String... marks) throws IOException, URISyntaxException {
        Path classes = Path.of(IdleJvm.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        var command = new ArrayList<>(List.of(JAVA));
        command.addAll(List.of(marks));
        command.addAll(List.of("-cp", classes.toString(), IdleJvm.class.getName()));
        Process process = new ProcessBuilder(command).start();
        started.add(process);
        assertThat(process.getInputStream().read()).as("a sign of life").isNotNegative();
        return process;
    }

    /** Stands for a JVM of the release, whose main class the present code does not know. It ends with its input. */
    static final class IdleJvm {
        private IdleJvm() {}

        public static void main(String[] args) throws IOException {
            System.out.println();
            System.in.readAllBytes();
        }
    }
}
