package dev.fiberlab.orchestrator.internal.lab.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import dev.fiberlab.agent.internal.protocol.environment.Timers;
import dev.fiberlab.orchestrator.internal.lab.scenario.LabSettings;
import dev.fiberlab.orchestrator.internal.lab.scenario.RuntimeKind;
import dev.fiberlab.path.internal.core.model.Conversion;
import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.path.internal.core.model.Node;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.core.pricing.Policy;
import dev.fiberlab.path.internal.core.search.Engine;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Describes a small lab. {@code A-B} is a link of 100 km, {@code A>B} is one-way, and {@code A-B:300/2} is 300 km with 2 wavelengths. */
final class Sketch {
    private static final Pattern LINK = Pattern.compile("([A-Z])([->])([A-Z])(?::(\\d+))?(?:/(\\d+))?");

    private final String links;
    private final Set<String> converters = new HashSet<>();
    private int wavelengths = 4;
    private int transceivers = 8;
    private int fibers = 1;
    private boolean inBand = true;
    private boolean distributed;
    private Timers timers = Timers.DEFAULTS;

    Sketch(String links) {
        this.links = links;
    }

    Sketch wavelengths(int count) {
        wavelengths = count;
        return this;
    }

    Sketch transceivers(int count) {
        transceivers = count;
        return this;
    }

    Sketch fibers(int count) {
        fibers = count;
        return this;
    }

    Sketch converter(String node) {
        converters.add(node);
        return this;
    }

    Sketch distributed() {
        distributed = true;
        return this;
    }

    Sketch outOfBand() {
        inBand = false;
        return this;
    }

    Sketch crankbacks(int count) {
        timers = new Timers(
                timers.helloNanos(),
                timers.deadNanos(),
                timers.retransmitNanos(),
                timers.pacingNanos(),
                timers.lsaRefreshNanos(),
                timers.stateRefreshNanos(),
                timers.setupTimeoutNanos(),
                count,
                timers.waitToRestoreNanos());
        return this;
    }

    TestLab start() {
        return new TestLab(topology(), settings());
    }

    Topology topology() {
        List<String> names = new ArrayList<>();
        List<Link> parsed = new ArrayList<>();
        for (String text : Splitter.on(' ').split(links)) {
            Matcher link = LINK.matcher(text);
            assertThat(link.matches()).as(text).isTrue();
            Stream.of(link.group(1), link.group(3))
                    .filter(name -> !names.contains(name))
                    .forEach(names::add);
            parsed.add(new Link(
                    link.group(1) + link.group(3),
                    names.indexOf(link.group(1)),
                    names.indexOf(link.group(3)),
                    link.group(4) == null ? 100 : Integer.parseInt(link.group(4)),
                    link.group(5) == null ? wavelengths : Integer.parseInt(link.group(5)),
                    fibers,
                    List.of("duct-" + link.group(1)),
                    link.group(2).equals(">")));
        }
        List<Node> nodes = names.stream()
                .map(name -> new Node(
                        name, null, converters.contains(name) ? Conversion.FULL : Conversion.NONE, transceivers, true))
                .toList();
        return new Topology("sketch", 16, nodes, parsed);
    }

    /** The PCE attaches to the first node that is named. Routes are the shortest in km. */
    LabSettings settings() {
        return new LabSettings(
                RuntimeKind.VIRTUAL,
                1,
                5,
                TestLab.ms(2),
                inBand,
                0,
                Engine.cgsp(Policy.SP, 3),
                distributed,
                timers,
                List.of());
    }
}
