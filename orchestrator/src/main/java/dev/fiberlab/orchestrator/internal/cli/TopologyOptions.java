package dev.fiberlab.orchestrator.internal.cli;

import dev.fiberlab.orchestrator.internal.input.Choices;
import dev.fiberlab.orchestrator.internal.input.Values;
import dev.fiberlab.orchestrator.internal.topology.OppositeLinks;
import dev.fiberlab.orchestrator.internal.topology.TopologyOverrides;
import dev.fiberlab.path.internal.network.Conversion;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that loads a network. */
final class TopologyOptions {
    @Option(
            names = "--wavelengths",
            paramLabel = "N",
            converter = Wavelengths.class,
            description = "Wavelengths on every fiber.")
    private @Nullable Integer wavelengths;

    @Option(
            names = "--capacity",
            paramLabel = "N",
            converter = Capacity.class,
            description = "Traffic units in one wavelength.")
    private @Nullable Integer capacity;

    @Option(
            names = "--transceivers",
            paramLabel = "N|unlimited",
            converter = Transceivers.class,
            description = "Transmitters, and also receivers, at every node.")
    private @Nullable Integer transceivers;

    @Option(
            names = "--conversion",
            paramLabel = "none|full|range:D",
            converter = Conversions.class,
            description = "Wavelength conversion at every node.")
    private @Nullable Conversion conversion;

    @Option(
            names = "--km-per-unit",
            paramLabel = "KM",
            converter = Km.class,
            description = "Read SNDlib coordinates as planar, at this scale.")
    private @Nullable Double kmPerUnit;

    @Option(
            names = "--default-km",
            paramLabel = "KM",
            converter = Km.class,
            description = "Length of a link that has no length and no coordinates.")
    private @Nullable Double defaultKm;

    @Option(
            names = "--opposite-links",
            paramLabel = "merge|keep",
            converter = Opposites.class,
            description = "Whether A-B and B-A in an SNDlib file are one link or two.")
    private @Nullable OppositeLinks oppositeLinks;

    TopologyOverrides overrides() {
        return new TopologyOverrides(
                wavelengths, capacity, transceivers, conversion, kmPerUnit, defaultKm, oppositeLinks);
    }

    static final class Wavelengths extends OptionConverter<Integer> {
        Wavelengths() {
            super(Values::wavelengths);
        }
    }

    static final class Capacity extends OptionConverter<Integer> {
        Capacity() {
            super(Values::capacity);
        }
    }

    static final class Transceivers extends OptionConverter<Integer> {
        Transceivers() {
            super(Values::transceivers);
        }
    }

    static final class Conversions extends OptionConverter<Conversion> {
        Conversions() {
            super(Values::conversion);
        }
    }

    static final class Km extends OptionConverter<Double> {
        Km() {
            super(Values::km);
        }
    }

    static final class Opposites extends OptionConverter<OppositeLinks> {
        Opposites() {
            super(text -> Choices.parse(OppositeLinks.class, text));
        }
    }
}
