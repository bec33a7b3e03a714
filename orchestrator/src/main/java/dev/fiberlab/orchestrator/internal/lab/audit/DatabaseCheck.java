package dev.fiberlab.orchestrator.internal.lab.audit;

import dev.fiberlab.agent.internal.model.Lsa;
import dev.fiberlab.agent.internal.model.LsaKey;
import dev.fiberlab.path.internal.core.model.Link;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.alg.util.UnionFind;

/**
 * Compares each speaker's database with the network, as far as the speaker can hear it. Takes time in proportion to the
 * size of all databases. A fault that many speakers share is one violation.
 */
final class DatabaseCheck {
    private static final int SPEAKERS_NAMED = 3;

    private record Mismatch(LsaKey subject, String what) {}

    private final NetworkSnapshot snapshot;
    private final ViolationWording wording;
    private final List<ExpectedAdvertisement> expected;
    private final Map<LsaKey, Integer> positions = new HashMap<>();
    /** Two speakers have the same number here if live control channels join them. */
    private final int[] partitions;

    private final Map<Mismatch, Set<Integer>> speakersByFault = new LinkedHashMap<>();

    DatabaseCheck(NetworkSnapshot snapshot, ViolationWording wording, List<ExpectedAdvertisement> expected) {
        this.snapshot = snapshot;
        this.wording = wording;
        this.expected = expected;
        expected.forEach(advertisement -> positions.put(advertisement.subject, positions.size()));
        partitions = partitions(snapshot);
    }

    private static int[] partitions(NetworkSnapshot snapshot) {
        int count = snapshot.speakers().size();
        var joined = new UnionFind<>(IntStream.range(0, count).boxed().collect(Collectors.toSet()));
        joined.union(count - 1, snapshot.pceNode());
        List<Link> links = snapshot.topology().links();
        for (int link = 0; link < links.size(); link++) {
            if (!snapshot.inBand() || !snapshot.cutLinks().contains(link)) {
                joined.union(links.get(link).a(), links.get(link).b());
            }
        }
        return IntStream.range(0, count).map(joined::find).toArray();
    }

    void run(Consumer<Violation> found) {
        for (int speaker = 0; speaker < partitions.length; speaker++) {
            check(speaker);
        }
        speakersByFault.forEach((fault, speakers) -> found.accept(new Violation(
                Violation.Kind.WRONG_DATABASE,
                "in the database of " + list(speakers) + ", " + describe(fault.subject()) + " " + fault.what())));
    }

    private void check(int speaker) {
        var seen = new BitSet(expected.size());
        for (Lsa lsa : snapshot.speakers().get(speaker).database()) {
            if (lsa.body() == null || !hears(speaker, lsa.key().origin())) {
                continue;
            }
            LsaKey subject = lsa.key();
            Integer position = positions.get(subject);
            if (position == null) {
                note(speaker, subject, "describes nothing that exists");
            } else if (seen.get(position)) {
                note(speaker, subject, "is held twice");
            } else {
                seen.set(position);
                String difference = expected.get(position).difference(lsa.body());
                if (!difference.isEmpty()) {
                    note(speaker, subject, difference);
                }
            }
        }
        for (int i = seen.nextClearBit(0); i < expected.size(); i = seen.nextClearBit(i + 1)) {
            if (hears(speaker, expected.get(i).subject.origin())) {
                note(speaker, expected.get(i).subject, "is missing");
            }
        }
    }

    private boolean hears(int speaker, int origin) {
        return origin >= 0 && origin < partitions.length && partitions[origin] == partitions[speaker];
    }

    private void note(int speaker, LsaKey subject, String what) {
        speakersByFault
                .computeIfAbsent(new Mismatch(subject, what), unused -> new TreeSet<>())
                .add(speaker);
    }

    private String list(Set<Integer> speakers) {
        String named =
                speakers.stream().limit(SPEAKERS_NAMED).map(wording::speaker).collect(Collectors.joining(", "));
        return speakers.size() > SPEAKERS_NAMED
                ? named + " and " + (speakers.size() - SPEAKERS_NAMED) + " more"
                : named;
    }

    private String describe(LsaKey subject) {
        String about = switch (subject.kind()) {
            case NODE -> "itself";
            case LINK ->
                subject.link() == snapshot.topology().links().size()
                        ? "the PCE's attachment"
                        : "link " + wording.link(subject.link());
            case LIGHTPATH -> "lightpath " + subject.lightpath();
        };
        return wording.speaker(subject.origin()) + "'s advertisement of " + about;
    }
}
