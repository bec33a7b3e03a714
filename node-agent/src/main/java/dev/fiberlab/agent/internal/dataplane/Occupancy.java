package dev.fiberlab.agent.internal.dataplane;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/** Which of some numbered things are in use, where each may have several users. */
final class Occupancy {
    private final Map<Integer, Integer> users = new HashMap<>();
    private final BitSet busy = new BitSet();

    void change(int number, int change) {
        busy.set(
                number,
                users.merge(number, change, (before, added) -> before + added == 0 ? null : before + added) != null);
    }

    int busyCount() {
        return users.size();
    }

    int firstFree() {
        return busy.nextClearBit(0);
    }

    BitSet freeBelow(int count) {
        var free = new BitSet(count);
        free.set(0, count);
        free.andNot(busy);
        return free;
    }
}
