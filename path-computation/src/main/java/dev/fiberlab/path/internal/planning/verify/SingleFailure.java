package dev.fiberlab.path.internal.planning.verify;

import dev.fiberlab.path.internal.core.model.Diversity;
import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.path.internal.core.model.ServiceSpec;
import dev.fiberlab.path.internal.planning.problem.Problem;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** One failure to replay: the links that it darkens, and the node that it takes, or -1. */
record SingleFailure(String name, Set<Integer> links, int node, boolean ofOneLink) {
    /** Every link, and for backups every SRLG and node that their disjointness covers. */
    static List<SingleFailure> all(Problem problem) {
        List<Link> links = problem.topology().links();
        List<SingleFailure> failures = new ArrayList<>();
        Map<String, Set<Integer>> ducts = new TreeMap<>();
        Map<Integer, Set<Integer>> nodes = new TreeMap<>();
        for (int link = 0; link < links.size(); link++) {
            failures.add(new SingleFailure(links.get(link).id(), Set.of(link), -1, true));
            for (String srlg : links.get(link).srlgs()) {
                ducts.computeIfAbsent(srlg, unused -> new HashSet<>()).add(link);
            }
            for (int end : List.of(links.get(link).a(), links.get(link).b())) {
                nodes.computeIfAbsent(end, unused -> new HashSet<>()).add(link);
            }
        }
        boolean backups = problem.demands().stream().anyMatch(ServiceSpec::hasBackup);
        if (backups && problem.diversity() != Diversity.LINK) {
            ducts.forEach((name, members) -> failures.add(new SingleFailure("srlg:" + name, members, -1, false)));
        }
        if (backups && problem.diversity() == Diversity.NODE) {
            nodes.forEach((node, members) -> failures.add(new SingleFailure(
                    "node:" + problem.topology().nodes().get(node).id(), members, node, false)));
        }
        return failures;
    }

    boolean darkens(List<Hop> hops) {
        return hops.stream().anyMatch(hop -> links.contains(hop.link()));
    }
}
