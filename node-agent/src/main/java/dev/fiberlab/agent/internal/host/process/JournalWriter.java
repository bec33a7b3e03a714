package dev.fiberlab.agent.internal.host.process;

import dev.fiberlab.agent.internal.host.element.ElementMemory;
import dev.fiberlab.agent.internal.host.element.NetworkElement;
import dev.fiberlab.agent.internal.host.element.ProtocolWarmUp;
import dev.fiberlab.agent.internal.host.management.JournalRecord;
import dev.fiberlab.agent.internal.model.management.Event;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes an element to its journal before anything leaves the process. So whatever anyone has heard of outlives a kill,
 * and whatever does not outlive it has never happened.
 */
final class JournalWriter implements ProtocolWarmUp.Observer {
    /** More than can be on their way to the orchestrator. */
    private static final int EVENTS_KEPT = 5000;

    private final @Nullable Journal journal;
    private final Deque<Event> recent = new ArrayDeque<>();
    private final List<Event> fresh = new ArrayList<>();
    private long eventCount;
    private long commandsDone;
    private boolean attached;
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

    void commandDone() {
        commandsDone++;
        due = true;
    }

    long commandsDone() {
        return commandsDone;
    }

    void attached() {
        attached = true;
        due = true;
    }

    /** For an element that has nothing to do with the one before. */
    @Override
    public void built(NetworkElement element) {
        whole = true;
        if (journal != null) {
            element.trackChanges();
        }
    }

    @Override
    public void sending(NetworkElement element) {
        if (journal == null || !(whole || due || !fresh.isEmpty() || element.hasChanged())) {
            return;
        }
        if (whole || !journal.append(stamp(element.save(false), fresh))) {
            journal.rewrite(stamp(element.save(true), recent));
        }
        fresh.clear();
        whole = false;
        due = false;
    }

    private JournalRecord stamp(ElementMemory memory, Collection<Event> events) {
        return new JournalRecord(memory, List.copyOf(events), eventCount, commandsDone, attached);
    }
}
