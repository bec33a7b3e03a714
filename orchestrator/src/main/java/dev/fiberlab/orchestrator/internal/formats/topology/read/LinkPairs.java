package dev.fiberlab.orchestrator.internal.formats.topology.read;

import dev.fiberlab.orchestrator.internal.formats.topology.OppositeLinks;
import dev.fiberlab.orchestrator.internal.formats.topology.read.NetworkEntries.LinkEntry;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Joins A-B and B-A where they are the two directions of one link. */
final class LinkPairs {
    private record Direction(
            String source, String target, @Nullable Double km) {}

    private final List<LinkEntry> links;
    private final Map<Integer, Integer> opposites = new HashMap<>();

    private final boolean evenWholeLinks;

    private LinkPairs(List<LinkEntry> links, boolean evenWholeLinks) {
        this.links = links;
        this.evenWholeLinks = evenWholeLinks;
        // Among parallel links, those of one length belong together.
        pair(LinkEntry::km);
        pair(link -> null);
    }

    /** Opposite one-way links are a pair. Others are if most have an opposite, as in a file that lists each direction. */
    static List<LinkEntry> join(List<LinkEntry> links, @Nullable OppositeLinks choice, DeferredWarnings guesses) {
        var pairs = new LinkPairs(links, choice == OppositeLinks.MERGE);
        int paired = pairs.opposites.size();
        boolean directed = links.stream().allMatch(LinkEntry::oneWay);
        boolean merge = choice == null ? directed || paired > links.size() - paired : choice != OppositeLinks.KEEP;
        long uneven = pairs.uneven();
        if (choice == null && (directed ? uneven : paired) > 0) {
            guesses.add(paired + " of " + links.size() + " links have an opposite, and each pair is taken as "
                    + (merge
                            ? "one two-way link"
                                    + (uneven > 0 ? ", of the mean length where the two differ (" + uneven + ")" : "")
                                    + "; --opposite-links keep makes it two"
                            : "two parallel links; --opposite-links merge makes it one"));
        }
        List<LinkEntry> joined = merge ? pairs.merged() : links;
        long lone = joined.stream().filter(LinkPairs::isLoneArc).count();
        if (choice == null && 2 * lone > joined.size()) {
            // yEd and Gephi mark a drawing as directed unless they are told otherwise.
            guesses.add("arcs with no opposite (" + lone
                    + ") are taken as one-way links; --opposite-links add makes them two-way, and merge accepts them");
        }
        return choice == OppositeLinks.ADD
                ? joined.stream()
                        .map(link -> isLoneArc(link) ? link.twoWay() : link)
                        .toList()
                : joined;
    }

    private static boolean isLoneArc(LinkEntry link) {
        return link.oneWay() && !link.whole();
    }

    private interface Likeness {
        @Nullable
        Double of(LinkEntry link);
    }

    private void pair(Likeness likeness) {
        Map<Direction, Deque<Integer>> waiting = new HashMap<>();
        for (int i = 0; i < links.size(); i++) {
            if (opposites.containsKey(i) || (links.get(i).whole() && !evenWholeLinks)) {
                continue;
            }
            LinkEntry link = links.get(i);
            Deque<Integer> back = waiting.get(new Direction(link.target(), link.source(), likeness.of(link)));
            if (back == null || back.isEmpty()) {
                waiting.computeIfAbsent(
                                new Direction(link.source(), link.target(), likeness.of(link)),
                                key -> new ArrayDeque<>())
                        .add(i);
            } else {
                opposites.put(i, back.element());
                opposites.put(back.remove(), i);
            }
        }
    }

    private long uneven() {
        return opposites.entrySet().stream()
                        .filter(pair -> !Objects.equals(
                                links.get(pair.getKey()).km(),
                                links.get(pair.getValue()).km()))
                        .count()
                / 2;
    }

    private List<LinkEntry> merged() {
        List<LinkEntry> merged = new ArrayList<>();
        for (int i = 0; i < links.size(); i++) {
            LinkEntry link = links.get(i);
            Integer opposite = opposites.get(i);
            if (opposite == null) {
                merged.add(link);
            } else if (opposite > i) {
                merged.add(new LinkEntry(
                        link.location(),
                        link.id(),
                        link.source(),
                        link.target(),
                        mean(link.km(), links.get(opposite).km()),
                        false,
                        link.equipment(),
                        Stream.concat(link.srlgs().stream(), links.get(opposite).srlgs().stream())
                                .distinct()
                                .toList(),
                        true));
            }
        }
        return merged;
    }

    /** In decimal, which leaves no binary noise in the last digits. */
    private static @Nullable Double mean(@Nullable Double there, @Nullable Double back) {
        if (there == null || back == null) {
            return there == null ? back : there;
        }
        return BigDecimal.valueOf(there).add(BigDecimal.valueOf(back)).doubleValue() / 2;
    }
}
