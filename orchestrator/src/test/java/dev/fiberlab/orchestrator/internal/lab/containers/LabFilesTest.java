package dev.fiberlab.orchestrator.internal.lab.containers;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.fiberlab.agent.internal.dataplane.Port;
import dev.fiberlab.agent.internal.host.element.ElementConfig;
import dev.fiberlab.agent.internal.host.process.AgentLaunch;
import dev.fiberlab.agent.internal.host.process.ElementConfigCodec;
import dev.fiberlab.agent.internal.host.process.ProcessConfig;
import dev.fiberlab.agent.internal.protocol.environment.Timers;
import dev.fiberlab.agent.internal.protocol.pcep.Computation;
import dev.fiberlab.orchestrator.internal.lab.hosting.LabConfig;
import dev.fiberlab.orchestrator.internal.lab.hosting.LabFolder;
import dev.fiberlab.path.internal.core.pricing.Policy;
import dev.fiberlab.path.internal.core.search.Engine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.schema.CoreSchema;

class LabFilesTest {
    private static final List<String> NAMES = List.of(
            "São Paulo",
            "sao-paulo",
            "SAO  PAULO--1",
            "東京",
            "大阪",
            "3",
            "pce",
            "$HOME ${X:?} $$",
            "{{.Node.ID}} {{{",
            "\\$ \"a\": #b 'c' %s",
            "😀\uffff",
            "x".repeat(200),
            "x".repeat(201),
            "-",
            "PCE");

    private static final LabConfig LAB = new LabConfig() {
        @Override
        public int speakerCount() {
            return NAMES.size();
        }

        @Override
        public String name(int speaker) {
            return NAMES.get(speaker);
        }

        @Override
        public ProcessConfig config(int speaker, IntFunction<String> addresses) {
            List<Port> ports = List.of(new Port(0, 1, 1, 1, List.of(name(speaker)), true, true));
            var computation = new Computation(Engine.cgsp(Policy.BALANCED, 3), false);
            return new ProcessConfig(
                    new ElementConfig(
                            speaker, name(speaker), ports, null, computation, Timers.DEFAULTS, 0, 0, List.of()),
                    1,
                    Map.of(0, addresses.apply(0)));
        }
    };

    private String formerHome;
    private LabFolder folder;
    private ServiceDefinitions definitions;

    @BeforeEach
    void prepare(@TempDir Path home) throws IOException {
        formerHome = System.setProperty("fiberlab.home", home.toString());
        folder = LabFolder.create("a_very-long-name-for-one-lab_-", "docker");
        definitions = ServiceDefinitions.prepare(
                folder, LAB, "fiberlab:0", List.of(Files.writeString(home.resolve("a $b.jar"), "jar")));
    }

    @AfterEach
    void restore() {
        System.getProperties().compute("fiberlab.home", (key, value) -> formerHome);
    }

    @Test
    void servicesHaveDistinctNamesThatDnsAndSwarmAccept() {
        DockerNames names = definitions.names();
        assertThat(names.services())
                .doesNotHaveDuplicates()
                .startsWith(
                        "node-sao-paulo",
                        "node-sao-paulo--1",
                        "node-sao-paulo-1",
                        "node--3",
                        "node--4",
                        "node-3",
                        "node-pce")
                .endsWith("pce")
                .allSatisfy(service -> assertThat(names.container(service)).matches("[a-z][a-z0-9-]{0,61}[a-z0-9]"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void everySpeakerIsToldItsOwnTextAndNoFileHoldsTheSecret(boolean swarm) throws IOException {
        String text = Files.readString(
                swarm ? StackFile.write(definitions, "machine") : ComposeFile.write(definitions, new Monitoring()));
        assertThat(text).doesNotContain(folder.secret());
        var settings = LoadSettings.builder()
                .setSchema(new CoreSchema())
                .setMaxAliasesForCollections(1000)
                .build();
        JsonNode services = new ObjectMapper()
                .valueToTree(new Load(settings).loadFromString(text))
                .path("services");
        for (int speaker = 0; speaker < NAMES.size(); speaker++) {
            JsonNode service = services.path(definitions.names().service(speaker));
            String config = service.path("environment").path(AgentLaunch.CONFIG).asText();
            assertThat(config).doesNotContain("$", "{{");
            assertThat(ElementConfigCodec.decode(config, List.of()))
                    .isEqualTo(LAB.config(speaker, definitions.names()::address));
        }
        assertThat(services)
                .allSatisfy(service -> assertThat(service.path("labels")
                                .path(DockerNames.LAB_LABEL)
                                .asText())
                        .isEqualTo(folder.id()));
        assertThat(services.at("/pce/environment/" + AgentLaunch.PLUGINS).asText())
                .isEqualTo("/opt/fiberlab/plugins/1-a__b.jar");
        assertThat(folder.path().resolve("plugins/1-a__b.jar")).hasContent("jar");
    }
}
