package dev.fiberlab.agent.internal.protocol.rsvpte;

import dev.fiberlab.agent.internal.model.Addressee;
import dev.fiberlab.agent.internal.model.ErrorSpec;
import dev.fiberlab.agent.internal.model.FieldRanges;
import dev.fiberlab.agent.internal.model.LspAttributes;
import dev.fiberlab.agent.internal.model.LspKey;
import dev.fiberlab.agent.internal.model.Signal;
import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.Route;
import dev.fiberlab.path.internal.core.model.RouteSegment;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The messages of RSVP-TE. */
public sealed interface RsvpMessage extends Signal {
    /**
     * Asks for a lightpath or a branch, one fiber at a time (RFC 3473 s2).
     *
     * @param route the explicit route, whose fibers and wavelengths are suggestions
     * @param position the index of the hop that this message crosses
     * @param labelSet the labels that the sender could use on that hop; not to be changed
     * @param suggestedLabel the one that the sender has already cross-connected
     * @param faLsp if the lightpath recovers by itself, the identity that its instances share, with its transceivers
     * @param joins the tail end must know that identity already
     */
    record LightpathPath(
            LspKey lsp,
            List<Hop> route,
            int position,
            BitSet labelSet,
            int suggestedLabel,
            LspAttributes attributes,
            @Nullable LspKey faLsp,
            boolean joins)
            implements RsvpMessage {
        @Override
        public String type() {
            return "lightpath_path";
        }

        @Override
        public boolean fits(int sender, Addressee addressee) {
            Hop arriving = route.get(position);
            int labels = addressee.labels(arriving.link());
            return arriving.from() == sender
                    && arriving.to() == addressee.node()
                    && FieldRanges.isBelow(suggestedLabel, labels)
                    && labelSet.length() <= labels
                    && (position + 1 == route.size() || addressee.canLeaveOn(route.get(position + 1)));
        }
    }

    /**
     * Answers a {@link LightpathPath} or an {@link Activate}.
     *
     * @param recordedRoute from the sender to the tail end
     * @param switchingNanos how long this message was held back for cross-connects to settle
     * @param activated it answers an Activate; after a restart, the Resv of the reservation itself can come again
     */
    record LightpathResv(
            LspKey lsp, int label, List<Hop> recordedRoute, long switchingNanos, List<String> srlgs, boolean activated)
            implements RsvpMessage {
        @Override
        public String type() {
            return "lightpath_resv";
        }

        @Override
        public boolean fits(int sender, Addressee addressee) {
            return recordedRoute.isEmpty() || recordedRoute.get(0).from() == sender;
        }
    }

    /**
     * Asks for a connection, one lightpath at a time (RFC 4206 s6.1).
     *
     * @param position the index of the segment that this message crosses
     * @param faLsp the lightpath that carries the connection over that segment
     */
    record ConnectionPath(LspKey lsp, int rate, Route route, int position, LspKey faLsp, LspAttributes attributes)
            implements RsvpMessage {
        @Override
        public String type() {
            return "connection_path";
        }

        @Override
        public boolean fits(int sender, Addressee addressee) {
            RouteSegment arriving = route.segment(position);
            return faLsp.head() == sender
                    && arriving.source() == sender
                    && arriving.target() == addressee.node()
                    && (position + 1 == route.size() || addressee.canStart(route.segment(position + 1)));
        }
    }

    /** As a {@link LightpathResv}, for a connection. */
    record ConnectionResv(LspKey lsp, Route recordedRoute, long switchingNanos, boolean activated)
            implements RsvpMessage {
        @Override
        public String type() {
            return "connection_resv";
        }

        @Override
        public boolean fits(int sender, Addressee addressee) {
            return recordedRoute.startsAt(sender);
        }
    }

    /** Travels along a shared backup and cross-connects it (RFC 4872 s9). A Resv comes back. */
    record Activate(LspKey lsp) implements RsvpMessage {
        @Override
        public String type() {
            return "activate";
        }
    }

    /** Tells the tail end to take the traffic from this instance (RFC 4872 s12). It comes back once that is done. */
    record Select(LspKey lsp) implements RsvpMessage {
        @Override
        public String type() {
            return "select";
        }
    }

    /** The sender has freed what it held: Path_State_Removed is always meant (RFC 3473 s4.4). */
    record PathErr(LspKey lsp, ErrorSpec error) implements RsvpMessage {
        @Override
        public String type() {
            return "path_err";
        }
    }

    /** RFC 2205 s3.1.5. */
    record PathTear(LspKey lsp) implements RsvpMessage {
        @Override
        public String type() {
            return "path_tear";
        }
    }

    /**
     * Follows a connection's PathTear from one grooming node to the next, and returns to the head end once all is free.
     *
     * @param onward the segments after the receiver
     * @param awaited a lightpath to the receiver that was torn down with the connection, and must be gone first
     */
    record TearConfirm(LspKey lsp, Route onward, @Nullable LspKey awaited) implements RsvpMessage {
        @Override
        public String type() {
            return "tear_confirm";
        }

        @Override
        public boolean fits(int sender, Addressee addressee) {
            return onward.startsAt(addressee.node());
        }
    }

    /** One failure, and all the paths of one head end that it hit (RFC 3473 s4.3). */
    record Notify(ErrorSpec error, List<LspKey> lsps) implements RsvpMessage {
        @Override
        public String type() {
            return "notification";
        }
    }

    /** RFC 2961 s5.2. */
    record Refresh(List<LspKey> lsps) implements RsvpMessage {
        @Override
        public String type() {
            return "refresh";
        }

        @Override
        public boolean isTraced() {
            return false;
        }

        @Override
        public boolean isPeriodic() {
            return true;
        }
    }

    /** Names the refreshed paths that the sender does not know (RFC 2961 s5.4). */
    record RefreshNack(List<LspKey> lsps) implements RsvpMessage {
        @Override
        public String type() {
            return "refresh_nack";
        }

        @Override
        public boolean isTraced() {
            return false;
        }
    }

    /**
     * After a restart of the sender or the receiver, the paths that the sender believes they share.
     *
     * @param leaving these lead on to the receiver, which answers those that it does not know with a {@link RefreshNack}
     * @param arriving these come from the receiver, which answers those that it does not know with a {@link PathTear}
     */
    record Resync(List<LspKey> leaving, List<LspKey> arriving) implements RsvpMessage {
        @Override
        public String type() {
            return "resync";
        }

        @Override
        public boolean isTraced() {
            return false;
        }
    }
}
