package dev.fiberlab.agent.internal.host.management;

import dev.fiberlab.agent.internal.dataplane.Light;
import dev.fiberlab.agent.internal.host.element.ElementMemory;
import dev.fiberlab.agent.internal.host.transport.ChannelImpairment;
import dev.fiberlab.agent.internal.model.management.ConnectionOrder;
import dev.fiberlab.agent.internal.model.management.Event;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What the orchestrator tells an element in another process. All but questions are carried out in their order. */
public sealed interface ElementCommand
        permits ElementCommand.Question,
                ElementCommand.Step,
                ElementCommand.Connect,
                ElementCommand.Disconnect,
                ElementCommand.SetLights,
                ElementCommand.SetImpairment,
                ElementCommand.SetPropagating,
                ElementCommand.SetUrgent,
                ElementCommand.Dial,
                ElementCommand.RecordRestoration,
                ElementCommand.Resume,
                RelayedAlarms {
    /** A command that waits until that time on the element's clock. Later ones wait behind it. */
    record Timed(long notBeforeNanos, ElementCommand command) {}

    /** Never waits, and gets the {@link Answer} of its kind. Questions are answered in order. */
    enum Question implements ElementCommand {
        TIME,
        ACTIVITY,
        SNAPSHOT,
        /** Since the last such question. */
        TIMER_LAG,
        METRICS,
        MESSAGES,
        /** The element does nothing more after this answer. */
        MEMORY
    }

    enum Step implements ElementCommand {
        /** So that a measurement does not have to. */
        COLLECT_GARBAGE,
        /** Ends the speaker and empties the switch. */
        CLEAR,
        START,
        /** Ends the speaker, and keeps the process. */
        CRASH,
        RESTART,
        /** A detached switch tells of the crash that it is there for. */
        ANNOUNCE_CRASH,
        /** From now on the element reports the steps of its signaling. */
        TRACE
    }

    record Connect(ConnectionOrder order) implements ElementCommand {}

    record Disconnect(String id) implements ElementCommand {}

    /** By link, in the order in which the ports change. */
    record SetLights(Map<Integer, Light> lights) implements ElementCommand {}

    record SetImpairment(int link, ChannelImpairment impairment) implements ElementCommand {}

    record SetPropagating(boolean on) implements ElementCommand {}

    /** Events of these kinds are sent at once. Others wait for a pause, or for a question. */
    record SetUrgent(Set<Event.Kind> kinds) implements ElementCommand {
        public SetUrgent {
            kinds = Set.copyOf(kinds);
        }
    }

    /** The address is HOST:PORT. */
    record Dial(int link, String address) implements ElementCommand {}

    /** For the metrics alone: only the orchestrator knows when the fiber was cut. */
    record RecordRestoration(long nanos) implements ElementCommand {}

    /** Fills the switch of an element that has been waiting for it. No speaker runs yet. */
    record Resume(List<ElementMemory> saves) implements ElementCommand {}
}
