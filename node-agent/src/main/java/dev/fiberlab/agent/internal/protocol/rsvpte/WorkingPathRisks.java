package dev.fiberlab.agent.internal.protocol.rsvpte;

import dev.fiberlab.agent.internal.model.LsaBody.LinkLsa;
import dev.fiberlab.agent.internal.model.LspAttributes;
import dev.fiberlab.agent.internal.protocol.ospfte.LinkStateDatabase;
import dev.fiberlab.path.internal.core.ledger.Risks;
import dev.fiberlab.path.internal.core.model.Hop;
import java.util.BitSet;
import java.util.List;

/** Gives the {@link Risks} of working paths, with the SRLGs that this node's own database has for their links. */
final class WorkingPathRisks {
    private final LinkStateDatabase database;
    private final Risks numbering = new Risks();

    WorkingPathRisks(LinkStateDatabase database) {
        this.database = database;
    }

    /** Of the path that a shared backup protects. The loss of its target activates the backup too, though in vain. */
    BitSet of(LspAttributes backup) {
        var risks = new BitSet();
        for (Hop hop : backup.protects()) {
            LinkLsa end = database.link(hop.from(), hop.link());
            numbering.setSrlgs(hop.link(), end == null ? List.of() : end.link().srlgs());
            numbering.addDarkening(risks, backup.protection().diversity(), hop.link(), hop.from(), hop.to());
            risks.clear(Risks.ofNode(backup.protects().get(0).from()));
        }
        return risks;
    }

    /** They are noted by name, since a restarted agent numbers them anew, and has no database to work them out from. */
    List<String> names(BitSet risks) {
        return risks.isEmpty()
                ? List.of()
                : risks.stream().mapToObj(numbering::nameOf).toList();
    }

    BitSet named(List<String> names) {
        var risks = new BitSet();
        names.forEach(name -> risks.set(numbering.named(name)));
        return risks;
    }
}
