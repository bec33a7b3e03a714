package dev.fiberlab.orchestrator.internal.lab.scenario;

import dev.fiberlab.orchestrator.internal.formats.text.BadInputException;
import dev.fiberlab.orchestrator.internal.formats.text.Names;
import dev.fiberlab.orchestrator.internal.formats.text.Suggestions;
import dev.fiberlab.orchestrator.internal.formats.topology.TopologyNames;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.List;
import java.util.function.Supplier;

/** Turns what users type after {@code cut} into a {@link Fault} with a canonical name, or throws {@link BadInputException}. */
final class FaultNames {
    private static final String SRLG = "srlg:";
    private static final String NODE = "node:";

    private final Topology topology;
    private final TopologyNames names;

    FaultNames(Topology topology) {
        this.topology = topology;
        names = new TopologyNames(topology);
    }

    Fault fault(String text) {
        String name = Names.normalize(text);
        boolean srlg = name.regionMatches(true, 0, SRLG, 0, SRLG.length());
        boolean node = name.regionMatches(true, 0, NODE, 0, NODE.length());
        Supplier<Fault> part = () -> new LinkFaultParser(topology, names).fault(name);
        if (names.isLink(name) || !(srlg || node)) {
            return part.get();
        }
        String member = name.substring(name.indexOf(':') + 1).strip();
        // A node may itself be called 'node'.
        return LinkFaultParser.onlyReading(name, List.of(() -> srlg ? ofSrlg(member) : ofLinkedNode(member), part));
    }

    /** A text that reads as the fault that was typed: its canonical name, if that will do. */
    String spelling(Fault fault, String typed) {
        return readsBack(fault) ? fault.name() : Names.normalize(typed);
    }

    /** False where the canonical name happens to spell something else, such as another link's id. */
    boolean readsBack(Fault fault) {
        try {
            return fault(fault.name()).equals(fault);
        } catch (BadInputException e) {
            return false;
        }
    }

    Fault ofSrlg(String srlg) {
        List<Integer> links =
                topology.linksWhere(link -> link.srlgs().contains(srlg)).toList();
        if (links.isEmpty()) {
            throw new BadInputException(Suggestions.unknown("SRLG", srlg, topology.srlgs())
                    + (topology.srlgs().isEmpty() ? "; the network has none" : ""));
        }
        return Fault.ofLinks(SRLG + srlg, topology, links);
    }

    Fault ofNode(int node) {
        return Fault.ofLinks(
                NODE + topology.nodes().get(node).id(),
                topology,
                topology.linksWhere(link -> link.a() == node || link.b() == node)
                        .toList());
    }

    private Fault ofLinkedNode(String id) {
        Fault fault = ofNode(names.node(id));
        if (fault.fibersByArc().isEmpty()) {
            throw new BadInputException("the node " + Names.quote(id) + " has no link to cut");
        }
        return fault;
    }
}
