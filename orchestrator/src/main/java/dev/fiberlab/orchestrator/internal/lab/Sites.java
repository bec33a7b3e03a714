package dev.fiberlab.orchestrator.internal.lab;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.agent.internal.environment.Meters;
import dev.fiberlab.agent.internal.environment.Scheduler;
import dev.fiberlab.agent.internal.environment.Transport;
import dev.fiberlab.orchestrator.internal.audit.NetworkSnapshot;
import dev.fiberlab.path.internal.network.Link;
import dev.fiberlab.path.internal.network.Topology;
import dev.fiberlab.proto.internal.Event;
import io.micrometer.core.instrument.Counter;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/** All the sites of a lab that runs in this JVM. Confined to its scheduler's thread. */
final class Sites {
    private final Topology topology;
    private final LabSettings settings;
    private final Scheduler scheduler;
    private final Consumer<Event> observer;
    private final List<Site> sites = new ArrayList<>();
    private final Set<Integer> cutLinks = new TreeSet<>();

    Sites(
            Topology topology,
            LabSettings settings,
            Wiring wiring,
            Scheduler scheduler,
            IntFunction<Transport> wires,
            Consumer<Event> observer) {
        this.topology = topology;
        this.settings = settings;
        this.scheduler = scheduler;
        this.observer = observer;
        var random = new SplittableRandom(settings.seed());
        for (int speaker = 0; speaker < wiring.speakerCount(); speaker++) {
            sites.add(new Site(speaker, wiring, settings, scheduler, wires.apply(speaker), random.split(), observer));
        }
    }

    Site get(int speaker) {
        return sites.get(speaker);
    }

    void start() {
        sites.forEach(Site::start);
    }

    /** Takes the light from the ports at the two ends of a link, or gives it back, and tells no one else. */
    void setLight(int link, boolean lit) {
        if (lit ? !cutLinks.remove(link) : !cutLinks.add(link)) {
            return;
        }
        Link ends = topology.links().get(link);
        observer.accept(Event.newBuilder()
                .setAtNanos(scheduler.nowNanos())
                .setKind(lit ? Event.Kind.REPAIR : Event.Kind.CUT)
                .setNode(ends.a())
                .setLink(link)
                .build());
        get(ends.a()).setLight(link, lit);
        get(ends.b()).setLight(link, lit);
    }

    boolean isQuiet() {
        return sites.stream().allMatch(Site::isQuiet);
    }

    NetworkSnapshot snapshot() {
        return new NetworkSnapshot(
                topology,
                scheduler.nowNanos(),
                sites.stream().map(Site::snapshot).toList(),
                Set.copyOf(cutLinks),
                settings.inBand(),
                settings.pceNode(),
                isQuiet());
    }

    /** How many control messages of each type the speakers have sent. */
    SortedMap<String, Long> messageCounts() {
        SortedMap<String, Long> counts = new TreeMap<>();
        for (Site site : sites) {
            for (Counter counter : site.meters().find(Meters.MESSAGES).counters()) {
                counts.merge(requireNonNull(counter.getId().getTag("type")), (long) counter.count(), Long::sum);
            }
        }
        return counts;
    }
}
