package dev.fiberlab.agent.internal.host.process;

import dev.fiberlab.agent.internal.host.element.NetworkElement;
import dev.fiberlab.agent.internal.host.element.ProtocolWarmUp;
import dev.fiberlab.proto.internal.ManagementProto.Event;
import dev.fiberlab.proto.internal.NotesProto.SiteMemory;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes a site to its journal before anything leaves the process. So whatever the world has heard of outlives a kill,
 * and whatever does not outlive it has never happened.
 */
final class JournalWriter implements ProtocolWarmUp.Companion {
    /** More than can be on their way to the orchestrator. */
    private static final int EVENTS_KEPT = 5000;

    private final @Nullable Journal journal;
    private final Deque<Event> recent = new ArrayDeque<>();
    private final List<Event> fresh = new ArrayList<>();
    private long eventCount;
    private long ordersDone;
    private boolean attended;
    private boolean due;
    private boolean whole;

    JournalWriter(@Nullable Journal journal) {
        this.journal = journal;
    }

    @Override
    public void observed(Event event) {
        eventCount++;
        if (journal != null) {
            fresh.add(event);
            recent.add(event);
            if (recent.size() > EVENTS_KEPT) {
                recent.remove();
            }
        }
    }

    void orderDone() {
        ordersDone++;
        due = true;
    }

    long ordersDone() {
        return ordersDone;
    }

    void attend() {
        attended = true;
        due = true;
    }

    /** For a site that has nothing to do with the one before. */
    @Override
    public void built(NetworkElement site) {
        whole = true;
        if (journal != null) {
            site.trackChanges();
        }
    }

    @Override
    public void sending(NetworkElement site) {
        if (journal == null || !(whole || due || !fresh.isEmpty() || site.hasChanged())) {
            return;
        }
        if (whole || !journal.append(stamp(site.save(false), fresh))) {
            journal.rewrite(stamp(site.save(true), recent));
        }
        fresh.clear();
        whole = false;
        due = false;
    }

    private SiteMemory stamp(SiteMemory.Builder memory, Collection<Event> events) {
        return memory.addAllEvents(events)
                .setEventCount(eventCount)
                .setOrdersDone(ordersDone)
                .setAttended(attended)
                .build();
    }
}
