package dev.fiberlab.orchestrator.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.fiberlab.agent.internal.host.element.LiveMetrics;
import dev.fiberlab.agent.internal.host.transport.LabCredentials;
import dev.fiberlab.agent.internal.host.transport.MetricsServer;
import dev.fiberlab.agent.internal.protocol.wire.PacketCodec;
import dev.fiberlab.orchestrator.internal.manual.Page;
import dev.fiberlab.proto.internal.v1.LabServiceGrpc;
import io.grpc.MethodDescriptor;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

/** Holds docs/api.md to the code both ways: what it promises exists, and nothing is offered that it leaves out. */
class ApiPageTest {
    private static final Page API = Page.named("api");
    private static final Map<String, CommandLine> COMMANDS = leaves("", Main.commands());
    private static final List<String> OF_EVERY_COMMAND = List.of("-h", "--help", "-V", "--version");

    @Test
    void commandsAndOptions() {
        List<List<String>> rows = API.section("Commands and options").rows();
        Map<String, List<String>> promised = new HashMap<>();
        for (List<String> row : rows) {
            List<String> options = new ArrayList<>(OF_EVERY_COMMAND);
            options.addAll(Page.code(row.get(1)));
            rows.stream()
                    .filter(set -> set.get(0).startsWith("*") && row.get(1).contains(set.get(0)))
                    .forEach(set -> options.addAll(Page.code(set.get(1))));
            Page.code(row.get(0)).forEach(command -> promised.put(command, options));
        }

        assertThat(promised.keySet()).hasSameElementsAs(COMMANDS.keySet());
        COMMANDS.forEach((name, command) -> assertThat(promised.get(name))
                .as(name)
                .containsExactlyInAnyOrderElementsOf(
                        command.getCommandSpec().optionsMap().keySet()));
    }

    @Test
    void everyCommandIsExplained() {
        Stream<String> explained = Page.named("reference/commands").rows().stream()
                .flatMap(row -> Page.code(row.get(0)).stream())
                .map(usage -> usage.replaceFirst(" [A-Z\\[].*", ""));

        assertThat(explained).containsAll(COMMANDS.keySet());
    }

    @Test
    void reportKeys(@TempDir Path folder) throws IOException {
        Path network = Files.writeString(
                folder.resolve("pair.yaml"), "nodes: [A, B]\nlinks: [{a: A, b: B, km: 1}, {a: A, b: B, km: 2}]\n");
        Path groups = Files.writeString(folder.resolve("groups.csv"), "id,members,rate\ng,A|B,1\n");
        Map<String, Outcome> reports = Map.of(
                "run", Outcome.of("run --json --runtime virtual --connections 1 --topology", network),
                "simulate", Outcome.of("simulate --json --load 1 --requests 10 --topology", network),
                "plan", Outcome.of("plan --json --algorithm hstg --requests 1 --topology", network),
                "plan --groups",
                        Outcome.of("plan --json --algorithm heuristic --topology " + network + " --groups", groups),
                "topology show", Outcome.of("topology show --json", network));
        Map<String, List<String>> promised = new HashMap<>();
        API.section("Report keys").rows().forEach(row -> promised.put(first(row), Page.code(row.get(1))));

        assertThat(promised.keySet()).hasSameElementsAs(reports.keySet());
        reports.forEach((name, report) -> assertThat(promised.get(name))
                .as(name)
                .hasSameElementsAs(report.json().properties().stream()
                        .map(Map.Entry::getKey)
                        .toList()));
    }

    @Test
    void grpcCalls() {
        assertThat(qualifiedNames("gRPC", "/"))
                .hasSameElementsAs(LabServiceGrpc.getServiceDescriptor().getMethods().stream()
                        .map(MethodDescriptor::getFullMethodName)
                        .toList());
    }

    @Test
    void routesOfTheMetricsPort() throws IOException {
        List<String> paths = API.section("HTTP").rows().stream()
                .filter(row -> row.get(1).contains("--metrics-port"))
                .map(row -> first(row).replace("GET ", ""))
                .toList();

        try (var server = new MetricsServer(
                new InetSocketAddress(InetAddress.getLoopbackAddress(), 0),
                new LabCredentials("secret", null),
                () -> "",
                () -> true)) {
            assertThat(paths).isNotEmpty().allSatisfy(path -> {
                var get = (HttpURLConnection)
                        URI.create("http://127.0.0.1:" + server.address().getPort() + path)
                                .toURL()
                                .openConnection(Proxy.NO_PROXY);
                get.setRequestProperty("Authorization", "Bearer secret");
                assertThat(get.getResponseCode()).isEqualTo(HttpURLConnection.HTTP_OK);
            });
        }
    }

    @Test
    void metricNames() {
        LiveMetrics metrics = new LiveMetrics("A");
        // As a network element does when it starts.
        metrics.meters().declareMessages(PacketCodec.MESSAGE_TYPES);
        // Micrometer adds a gauge of its own to each histogram.
        List<String> served = Pattern.compile("(?m)^# TYPE (\\S+)(?<!_seconds_max) (\\w+)$")
                .matcher(metrics.scrape())
                .results()
                .map(metric -> metric.group(2) + " " + metric.group(1))
                .toList();

        assertThat(qualifiedNames("Metrics", " ")).hasSameElementsAs(served);
    }

    @Test
    void javaTypes() {
        Pattern internal = Pattern.compile(".*/dev/fiberlab/.*internal/.*");
        List<String> offered = new ClassFileImporter()
                        .withImportOption(new ImportOption.DoNotIncludeTests())
                        .withImportOption(location -> !location.matches(internal))
                        .importPackages("dev.fiberlab")
                        .stream()
                        .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
                        .map(JavaClass::getName)
                        .toList();

        assertThat(qualifiedNames("Java", ".")).hasSameElementsAs(offered);
    }

    /** The first name of each row, joined to each of the others. */
    private static List<String> qualifiedNames(String section, String separator) {
        return API.section(section).rows().stream()
                .flatMap(row ->
                        Page.code(String.join(" ", row)).stream().skip(1).map(name -> first(row) + separator + name))
                .toList();
    }

    private static String first(List<String> row) {
        return Page.code(row.get(0)).get(0);
    }

    private static Map<String, CommandLine> leaves(String name, CommandLine command) {
        Map<String, CommandLine> leaves = new HashMap<>();
        command.getSubcommands().forEach((word, child) -> leaves.putAll(leaves(name + " " + word, child)));
        return leaves.isEmpty() ? Map.of(name.strip(), command) : leaves;
    }
}
