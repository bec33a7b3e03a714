package dev.fiberlab.orchestrator.internal.lab.remote;

import dev.fiberlab.proto.internal.SiteProto.SiteOrder;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** The orders for one site that it is not known to have carried out, so that its successor can be given them. */
final class PendingOrders {

    private final Deque<SiteOrder> open = new ArrayDeque<>();
    private long done;

    void add(SiteOrder order) {
        open.add(order);
    }

    void doneUpTo(long count) {
        for (; done < count; done++) {
            open.remove();
        }
    }

    /** The successor counts from zero. */
    List<SiteOrder> handOver() {
        List<SiteOrder> left = List.copyOf(open);
        open.clear();
        done = 0;
        return left;
    }
}
