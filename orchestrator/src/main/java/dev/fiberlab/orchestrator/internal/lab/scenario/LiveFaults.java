package dev.fiberlab.orchestrator.internal.lab.scenario;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.agent.internal.model.management.Event;
import dev.fiberlab.orchestrator.internal.formats.text.BadInputException;
import dev.fiberlab.orchestrator.internal.formats.text.Durations;
import dev.fiberlab.orchestrator.internal.formats.text.Names;
import dev.fiberlab.orchestrator.internal.formats.topology.SpeakerNames;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** Checks and records the cuts, repairs and control faults of a running lab. Throws {@link BadInputException} at a bad one. */
public final class LiveFaults {
    /** Nothing but the end of the lab stops a flap. */
    private static final int LONGEST_FLAP_MINUTES = 10;

    private final Topology topology;
    private final FaultNames faultNames;
    private final RecordedEvents events;
    private final ControlFaultSequence control;
    private final Set<Fault> faults = new LinkedHashSet<>();
    /** With the text that reads as each. */
    private final Map<Fault, String> flapping = new HashMap<>();

    private long lastCrashOrRestartNanos;

    LiveFaults(Topology topology, RecordedEvents events) {
        this.topology = topology;
        this.events = events;
        faultNames = new FaultNames(topology);
        control =
                new ControlFaultSequence(topology, (kind, value) -> events.add().set(kind, value));
    }

    public Fault cut(String text) {
        Fault fault = uncut(text);
        faults.add(fault);
        events.add().put("cut", faultNames.spelling(fault, text));
        return fault;
    }

    public Fault repair(String text) {
        Fault fault = notFlapping(text);
        if (!faults.remove(fault)) {
            throw new BadInputException(Names.quote(fault.name()) + " is not cut"
                    + (faults.isEmpty()
                            ? ", and nor is anything else"
                            : "; a repair names what was cut: " + String.join(", ", openFaults())));
        }
        events.add().put("repair", faultNames.spelling(fault, text));
        return fault;
    }

    /** Each of its cuts and repairs must be passed to {@link #flapped}. */
    public Fault flap(String text, Flap flap) {
        Fault fault = uncut(text);
        if (flap.lastsNanos() > TimeUnit.MINUTES.toNanos(LONGEST_FLAP_MINUTES)) {
            throw new BadInputException("a flap on a running lab may last at most " + LONGEST_FLAP_MINUTES
                    + " minutes, but this one takes " + Durations.format(flap.lastsNanos()));
        }
        flapping.put(fault, faultNames.spelling(fault, text));
        return fault;
    }

    /** Keeps a step of a flap as a plain cut or repair, at the time that it really had. */
    public void flapped(Fault fault, boolean cut, boolean last) {
        events.add().put(cut ? "cut" : "repair", requireNonNull(last ? flapping.remove(fault) : flapping.get(fault)));
        if (cut) {
            faults.add(fault);
        } else {
            faults.remove(fault);
        }
    }

    private Fault uncut(String text) {
        Fault fault = notFlapping(text);
        if (faults.contains(fault)) {
            throw new BadInputException(Names.quote(fault.name()) + " is cut already");
        }
        return fault;
    }

    private Fault notFlapping(String text) {
        Fault fault = faultNames.fault(text);
        if (flapping.containsKey(fault)) {
            throw new BadInputException(Names.quote(fault.name()) + " is flapping; wait until that ends");
        }
        return fault;
    }

    public ControlFaultSequence control() {
        return control;
    }

    /** Keeps crashes and restarts as they happen and not as they are ordered, so that a kill from outside replays too. */
    public void observe(Event event, long atNanos) {
        boolean crash = event.kind() == Event.Kind.CRASH;
        if ((crash || event.kind() == Event.Kind.RESTART) && control.setDead(event.node(), crash)) {
            lastCrashOrRestartNanos = Math.max(lastCrashOrRestartNanos, atNanos);
            events.add(lastCrashOrRestartNanos)
                    .put(crash ? "crash" : "restart", SpeakerNames.name(topology, event.node()));
        }
    }

    public List<String> openFaults() {
        return faults.stream().map(Fault::name).toList();
    }
}
