package dev.fiberlab.path.internal.core.multicast;

import java.util.List;

/** Nodes of which each sends a stream of this rate to all the others: a many-to-many session, in Saleh's words. */
public record Group(String id, List<Integer> members, int rate) {
    public Group {
        members = List.copyOf(members);
    }

    public int size() {
        return members.size();
    }

    /** What the members send, with each stream counted once. */
    public long unitsSent() {
        return (long) size() * rate;
    }

    /** What each member receives. */
    public long unitsIn() {
        return (size() - 1L) * rate;
    }

    public List<Integer> others(int member) {
        return members.stream().filter(other -> other != member).toList();
    }
}
