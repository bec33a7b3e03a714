package dev.fiberlab.orchestrator.internal.lab;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.agent.internal.environment.Meters;
import dev.fiberlab.agent.internal.environment.Scheduler;
import dev.fiberlab.agent.internal.environment.Transport;
import dev.fiberlab.orchestrator.internal.audit.NetworkSnapshot;
import dev.fiberlab.path.internal.network.Topology;
import dev.fiberlab.proto.internal.Event;
import io.micrometer.core.instrument.Counter;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** All the sites of a lab that runs in this JVM. Confined to its scheduler's thread. */
final class Sites {
    private final Topology topology;
    private final LabSettings settings;
    private final Scheduler scheduler;
    private final Consumer<Event> observer;
    private final List<Site> sites = new ArrayList<>();
    private final FiberPlant plant;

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
        plant = new FiberPlant(topology);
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

    /** Takes the light from the ports that a fault's fibers lead to, or gives it back, and tells no one else. */
    void setFault(Fault fault, boolean active) {
        if (!plant.set(fault, active)) {
            return;
        }
        Event.Builder event = Event.newBuilder()
                .setAtNanos(scheduler.nowNanos())
                .setKind(active ? Event.Kind.CUT : Event.Kind.REPAIR)
                .setFault(fault.name());
        fault.fibersByArc()
                .forEach((arc, fibers) -> event.addFibersBuilder()
                        .setLink(Topology.linkOf(arc))
                        .setFrom(topology.from(arc))
                        .setFibers(fibers));
        observer.accept(event.build());
        fault.fibersByArc().keySet().stream()
                .map(Topology::linkOf)
                .distinct()
                .flatMap(link -> Stream.of(2 * link + 1, 2 * link))
                .forEach(arc -> get(topology.to(arc)).setLight(Topology.linkOf(arc), plant.lightAtEndOf(arc)));
    }

    void setPropagating(boolean on) {
        sites.forEach(site -> site.setPropagating(on));
    }

    boolean isQuiet() {
        return sites.stream().allMatch(Site::isQuiet);
    }

    NetworkSnapshot snapshot() {
        return new NetworkSnapshot(
                topology,
                scheduler.nowNanos(),
                sites.stream().map(Site::snapshot).toList(),
                plant.cutLinks(),
                settings.inBand(),
                settings.pceNode(),
                isQuiet(),
                plant.darkFibersByArc());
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
