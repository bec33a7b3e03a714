package dev.fiberlab.orchestrator.internal.lab.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SpecVersion;
import com.networknt.schema.ValidationMessage;
import dev.fiberlab.orchestrator.internal.cli.Outcome;
import dev.fiberlab.orchestrator.internal.formats.text.Setting;
import dev.fiberlab.orchestrator.internal.formats.topology.read.Topologies;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.schema.CoreSchema;

class SchemasTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final JsonSchemaFactory SCHEMAS = JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7);

    /** A reader that meets the unknown key QQQ lists the keys that it takes there. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            topology |          | {nodes: [A], QQQ: 1}
            topology | defaults | {nodes: [A], defaults: {QQQ: 1}}
            topology | node     | {nodes: [{QQQ: 1}]}
            topology | link     | {nodes: [A], links: [{QQQ: 1}]}
            topology | demand   | {nodes: [A], demands: [{QQQ: 1}]}
            scenario |          | {QQQ: 1}
            scenario | request  | {connections: [{QQQ: 1}]}
            scenario | request  | {demands: [{QQQ: 1}]}
            scenario | group    | {groups: [{QQQ: 1}]}
            scenario | busiest  | {cuts: [{QQQ: 1}]}
            scenario | traffic  | {traffic: {QQQ: 1}}
            scenario | event    | {events: [{QQQ: 1}]}
            scenario | flap     | {connections: 1, events: [{at: 0, flap: {QQQ: 1}}]}
            scenario | impair   | {connections: 1, events: [{at: 0, impair: {QQQ: 1}}]}
            scenario | statuses | {connections: 1, events: [{at: 0, expect: {QQQ: 1}}]}
            """)
    void hasTheKeysThatTheReadersTake(String schema, @Nullable String part, String text, @TempDir Path folder)
            throws IOException {
        String command = schema.equals("topology") ? "topology show" : "run --runtime virtual";
        String complaint = Outcome.of(command, Files.writeString(folder.resolve("f.yaml"), text))
                .err()
                .strip();
        assertThat(complaint).contains("unknown key 'QQQ'; expected one of ").doesNotEndWith(" more");
        String pointer = part == null ? "" : part.equals("defaults") ? "/properties/defaults" : "/definitions/" + part;
        assertKeys(
                schema,
                pointer,
                List.of(complaint.replaceFirst("(?s).*expected one of ", "").split(", ", -1)));
    }

    @Test
    void hasEverySettingAndEveryExpectation() throws IOException {
        assertKeys("scenario", "/definitions/settings", Setting.keys(ScenarioReader.UNDER_SETTINGS));
        assertKeys("scenario", "/definitions/expect", Expectation.PATHS);
    }

    @Test
    void takesEveryWordThatASettingOffers() {
        for (Setting<?> setting : ScenarioReader.UNDER_SETTINGS) {
            Stream.concat(
                            Stream.of(setting.label().split("\\|", -1)).filter(word -> word.matches("[a-z-]+")),
                            Stream.ofNullable(setting.fallback()))
                    .forEach(word -> assertThat(faults("scenario", "settings: {" + setting.key() + ": " + word + "}"))
                            .as(
                                    "let %s be %s under /definitions/settings of schemas/scenario.schema.json",
                                    setting.key(), word)
                            .isEmpty());
        }
    }

    @Test
    void theShippedFilesAreValid() throws IOException {
        for (String name : Topologies.BUILT_IN) {
            assertThat(faults("topology", Files.readString(root().resolve("topologies/" + name + ".yaml"))))
                    .as(name)
                    .isEmpty();
        }
        try (Stream<Path> listed = Files.list(root().resolve("topologies/scenarios"))) {
            assertThat(listed.filter(file -> file.toString().endsWith(".yaml")).toList())
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(faults("scenario", Files.readString(file)))
                            .isEmpty());
        }
    }

    @Test
    void faultsAreFoundAlsoInANetworkInsideAScenario() {
        String scenario = "topology: {nodes: [A, B], links: [{a: A, b: B, km: %d}]}";
        assertThat(faults("scenario", scenario.formatted(1))).isEmpty();
        assertThat(faults("scenario", scenario.formatted(-1))).isNotEmpty();
        assertThat(faults("scenario", "events: [{at: 5, cut: x}]")).isNotEmpty();
    }

    private static void assertKeys(String schema, String pointer, List<String> taken) throws IOException {
        List<String> listed = new ArrayList<>();
        JSON.readTree(file(schema).toFile())
                .at(pointer + "/properties")
                .fieldNames()
                .forEachRemaining(listed::add);
        String place = pointer + "/properties of schemas/" + schema + ".schema.json";
        assertThat(Stream.concat(
                        taken.stream()
                                .filter(key -> !listed.contains(key))
                                .map(key ->
                                        "add \"" + key + "\": {\"description\": \"...\", \"type\": ...} to " + place),
                        listed.stream()
                                .filter(key -> !taken.contains(key))
                                .map(key -> "remove \"" + key + "\", which no reader takes, from " + place)))
                .isEmpty();
    }

    private static Set<ValidationMessage> faults(String schema, String yaml) {
        JsonNode document = JSON.valueToTree(
                new Load(LoadSettings.builder().setSchema(new CoreSchema()).build()).loadFromString(yaml));
        return SCHEMAS.getSchema(SchemaLocation.of(file(schema).toUri().toString()))
                .validate(document);
    }

    private static Path file(String schema) {
        return root().resolve("schemas/" + schema + ".schema.json");
    }

    private static Path root() {
        return Path.of("..").toAbsolutePath().normalize();
    }
}
