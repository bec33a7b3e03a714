package dev.fiberlab.agent.internal.model.management;

import dev.fiberlab.agent.internal.model.ErrorSpec;
import dev.fiberlab.agent.internal.model.FiberSet;
import dev.fiberlab.agent.internal.model.Refusal;
import dev.fiberlab.path.internal.core.model.Route;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * Something that has happened in a lab. Every figure of a run is worked out from these. A part that does not apply to
 * the kind is empty, zero, false or null.
 *
 * @param connection the events of a head end name a connection, or else a lightpath that recovers by itself
 * @param instance of the LSP in question
 * @param duration in nanoseconds. COMPUTED: the search. UP: since the request, or the hit. SELECTED: the turn. RELEASED:
 *     the teardown, if it was confirmed
 * @param rerouted UP: the path was up before
 * @param activated UP: a shared backup was activated
 * @param fault CUT, REPAIR, IMPAIRED and HEALED: the fault's name
 * @param preview whether it is a copy that has overtaken the events of other nodes. The event itself follows in its turn
 */
public record Event(
        long atNanos,
        int node,
        Kind kind,
        int link,
        String connection,
        String lightpath,
        long instance,
        OptionalLong duration,
        Route route,
        boolean rerouted,
        boolean activated,
        AttemptTimes times,
        @Nullable ErrorSpec error,
        @Nullable Refusal refusal,
        String fault,
        List<FiberSet> fibers,
        boolean preview) {
    private static final int NO_LINK = -1;

    public enum Kind {
        ADJACENCY_UP,
        ADJACENCY_DOWN,
        /** The light leaves or returns to a port. These two come from the orchestrator, not an agent. */
        CUT,
        REPAIR,
        LOSS_OF_LIGHT,
        LOCALIZED,
        LIGHT_RETURNED,
        REQUESTED,
        COMPUTED,
        CRANKBACK,
        UP,
        BLOCKED,
        HIT,
        DOWN,
        RELEASED,
        LIGHTPATH_UP,
        LIGHTPATH_DOWN,
        STATE_EXPIRED,
        HOLD_EXPIRED,
        /** The head end starts to tear the connection down. RELEASED follows. */
        RELEASING,
        /** A round of attempts to restore has failed, and another follows shortly. */
        PAUSED,
        /** A backup is in place. */
        PROTECTED,
        /** There is no backup, and none could be found. */
        UNPROTECTED,
        /** The tail end's selector has turned to another instance. */
        SELECTED,
        /** The original route is set up beside the one in use. */
        HOMEWARD,
        /** The traffic is back on its original route. */
        REVERTED,
        /** An agent or the PCE has died, and its switch works on. */
        CRASH,
        RESTART,
        /** Control channels have begun to lose or delay messages, or have stopped doing so. The light is not touched. */
        IMPAIRED,
        HEALED
    }

    public static Builder builder(long atNanos, int node, Kind kind) {
        return new Builder(atNanos, node, kind);
    }

    public boolean hasLink() {
        return link != NO_LINK;
    }

    /** Zero if it has none. */
    public long durationNanos() {
        return duration.orElse(0);
    }

    public Event at(long nanos) {
        return copy(nanos, preview);
    }

    public Event asPreview() {
        return copy(atNanos, true);
    }

    private Event copy(long nanos, boolean isPreview) {
        return new Event(
                nanos,
                node,
                kind,
                link,
                connection,
                lightpath,
                instance,
                duration,
                route,
                rerouted,
                activated,
                times,
                error,
                refusal,
                fault,
                fibers,
                isPreview);
    }

    public static final class Builder {
        private final long atNanos;
        private final int node;
        private final Kind kind;
        private int link = NO_LINK;
        private String connection = "";
        private String lightpath = "";
        private long instance;
        private OptionalLong duration = OptionalLong.empty();
        private Route route = Route.NONE;
        private boolean rerouted;
        private boolean activated;
        private AttemptTimes times = AttemptTimes.NONE;
        private @Nullable ErrorSpec error;
        private @Nullable Refusal refusal;
        private String fault = "";
        private List<FiberSet> fibers = List.of();

        private Builder(long atNanos, int node, Kind kind) {
            this.atNanos = atNanos;
            this.node = node;
            this.kind = kind;
        }

        public long atNanos() {
            return atNanos;
        }

        public Builder link(int value) {
            link = value;
            return this;
        }

        public Builder connection(String value) {
            connection = value;
            return this;
        }

        public Builder lightpath(String value) {
            lightpath = value;
            return this;
        }

        public Builder instance(long value) {
            instance = value;
            return this;
        }

        public Builder durationNanos(long nanos) {
            duration = OptionalLong.of(nanos);
            return this;
        }

        public Builder route(Route value) {
            route = value;
            return this;
        }

        public Builder rerouted(boolean value) {
            rerouted = value;
            return this;
        }

        public Builder activated(boolean value) {
            activated = value;
            return this;
        }

        public Builder times(AttemptTimes value) {
            times = value;
            return this;
        }

        public Builder error(@Nullable ErrorSpec value) {
            error = value;
            return this;
        }

        public Builder refusal(@Nullable Refusal value) {
            refusal = value;
            return this;
        }

        public Builder fault(String value) {
            fault = value;
            return this;
        }

        public Builder fibers(List<FiberSet> value) {
            fibers = List.copyOf(value);
            return this;
        }

        public Event build() {
            return new Event(
                    atNanos,
                    node,
                    kind,
                    link,
                    connection,
                    lightpath,
                    instance,
                    duration,
                    route,
                    rerouted,
                    activated,
                    times,
                    error,
                    refusal,
                    fault,
                    fibers,
                    false);
        }
    }
}
