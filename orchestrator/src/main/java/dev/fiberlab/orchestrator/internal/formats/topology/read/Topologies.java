package dev.fiberlab.orchestrator.internal.formats.topology.read;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.orchestrator.internal.formats.text.BadInputException;
import dev.fiberlab.orchestrator.internal.formats.text.Location;
import dev.fiberlab.orchestrator.internal.formats.text.Names;
import dev.fiberlab.orchestrator.internal.formats.text.Settings;
import dev.fiberlab.orchestrator.internal.formats.text.Suggestions;
import dev.fiberlab.orchestrator.internal.formats.text.TextFile;
import dev.fiberlab.orchestrator.internal.formats.text.YamlMap;
import dev.fiberlab.orchestrator.internal.formats.text.YamlValue;
import dev.fiberlab.orchestrator.internal.formats.topology.LoadedTopology;
import dev.fiberlab.orchestrator.internal.formats.topology.TopologyOverrides;
import dev.fiberlab.path.internal.core.model.Topology;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Loads a network by its built-in name or from a file, whose content tells its format. */
public final class Topologies {
    public static final String DEFAULT = "nsfnet";
    public static final List<String> BUILT_IN = List.of("nsfnet", "usnet", "eon", "abilene", "manhattan-6x6");

    private Topologies() {}

    /** For one file, in the order they are tried. YAML is last because it has the loosest signature. */
    private static List<TopologyReader> readers(JsonOutline json) {
        return List.of(
                new GraphMlReader(),
                new SndlibXmlReader(),
                new Net2PlanReader(),
                new GmlReader(),
                new SndlibReader(),
                new GnpyNetworkReader(json),
                new GnpyServiceReader(json),
                new NodeLinkReader(json),
                new EdgeListReader(),
                new YamlTopologyReader());
    }

    /** A built-in name wins over a file of that name, which {@code ./NAME} reaches. */
    public static LoadedTopology load(String nameOrFile, TopologyOverrides overrides, Consumer<String> warnings) {
        return read(open(nameOrFile, Path.of(""), warnings), overrides, warnings);
    }

    /** The same for a network that is only looked at, and so may have no nodes. */
    public static LoadedTopology inspect(String nameOrFile, TopologyOverrides overrides, Consumer<String> warnings) {
        return readAny(open(nameOrFile, Path.of(""), warnings), overrides, warnings);
    }

    /** The network that another file asks for: a name, a path from that file's {@code folder}, or the network itself. */
    public static LoadedTopology load(
            YamlValue value, Path folder, TopologyOverrides overrides, Consumer<String> warnings) {
        if (value.isMap()) {
            LoadedTopology loaded = apply(overrides, YamlTopologyReader.read(value, "network", overrides));
            requireNodes(loaded.topology(), value.location());
            return loaded;
        }
        return read(value.as(text -> open(text, folder, warnings)), overrides, warnings);
    }

    /** The network that {@code --topology} names, or else the one in a file's mapping, or else the default. */
    public static LoadedTopology chosen(
            @Nullable String option, YamlMap map, Path folder, Settings settings, Consumer<String> warnings) {
        TopologyOverrides overrides = TopologyOverrides.from(settings);
        Optional<YamlValue> inFile = map.find("topology");
        if (option == null && inFile.isPresent()) {
            return load(inFile.get(), folder, overrides, warnings)
                    .requireNetwork(inFile.get().location());
        }
        String source = Objects.requireNonNullElse(option, DEFAULT);
        return load(source, overrides, warnings).requireNetwork(new Location(source, 0));
    }

    /** The network of a {@code state.json}. */
    public static Topology ofState(YamlMap state, TopologyOverrides overrides) {
        Topology topology = overrides.applyTo(YamlTopologyReader.ofState(state, overrides));
        requireNodes(topology, state.location());
        return topology;
    }

    public static LoadedTopology read(TextFile file, TopologyOverrides overrides, Consumer<String> warnings) {
        LoadedTopology loaded = readAny(file, overrides, warnings);
        requireNodes(loaded.topology(), file.at(0));
        return loaded;
    }

    private static void requireNodes(Topology topology, Location location) {
        if (topology.nodes().isEmpty()) {
            throw location.error("the network has no nodes");
        }
    }

    private static LoadedTopology readAny(TextFile file, TopologyOverrides overrides, Consumer<String> warnings) {
        var json = new JsonOutline(file);
        CytoscapeCheck.refuse(file, json);
        List<TopologyReader> readers = readers(json);
        TopologyReader reader = readers.stream()
                .filter(candidate -> candidate.recognizes(file))
                .findFirst()
                .orElseThrow(() -> file.error("is not a network in "
                        + readers.stream().map(TopologyReader::format).collect(Collectors.joining(" or "))));
        return apply(overrides, reader.read(file, overrides, warnings));
    }

    /** Whether the file is in one of the formats that have a place for demands. */
    public static boolean mayHoldDemands(TextFile file) {
        return readers(new JsonOutline(file)).stream()
                .filter(reader -> reader.recognizes(file))
                .findFirst()
                .filter(reader -> !(reader instanceof EdgeListReader))
                .isPresent();
    }

    /** Whether the values of the file's demands are in Gb/s. */
    public static boolean statesGigabits(TextFile file) {
        return new GnpyServiceReader(new JsonOutline(file)).recognizes(file);
    }

    private static LoadedTopology apply(TopologyOverrides overrides, LoadedTopology loaded) {
        return new LoadedTopology(overrides.applyTo(loaded.topology()), loaded.demands(), loaded.aliases());
    }

    private static TextFile open(String nameOrFile, Path folder, Consumer<String> warnings) {
        String name = Names.normalize(nameOrFile).toLowerCase(Locale.ROOT);
        if (BUILT_IN.contains(name)) {
            return builtIn(name);
        }
        Path path = TextFile.resolve(folder, nameOrFile);
        if (name.isEmpty() || (Files.notExists(path) && !name.contains(".") && !name.contains("/"))) {
            throw new BadInputException(
                    "no such file, and " + Suggestions.unknown("built-in network", nameOrFile, BUILT_IN));
        }
        return TextFile.read(path, warnings);
    }

    private static TextFile builtIn(String name) {
        try (InputStream in = requireNonNull(
                Topologies.class.getResourceAsStream("/dev/fiberlab/topologies/" + name + ".yaml"), name)) {
            return new TextFile(name, new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
