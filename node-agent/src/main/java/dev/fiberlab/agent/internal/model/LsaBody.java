package dev.fiberlab.agent.internal.model;

import dev.fiberlab.path.internal.core.model.Protection;
import dev.fiberlab.path.internal.core.model.RouteSegment;
import dev.fiberlab.path.internal.core.pce.LinkAdvertisement;
import dev.fiberlab.path.internal.core.pce.NodeAdvertisement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an advertisement says. Many databases may hold the same one, so nothing in it may be changed. */
public sealed interface LsaBody {
    LsaKey.Kind kind();

    /** An agent's node. A new epoch asks other nodes to check the paths that they share with it. */
    record NodeLsa(int epoch, NodeAdvertisement node) implements LsaBody {
        @Override
        public LsaKey.Kind kind() {
            return LsaKey.Kind.NODE;
        }
    }

    /** Stands in the node advertisement of the PCE. A new epoch asks head ends to report again. */
    record PceLsa(int epoch) implements LsaBody {
        @Override
        public LsaKey.Kind kind() {
            return LsaKey.Kind.NODE;
        }
    }

    /**
     * One end's view of a bundle of fibers (RFC 4201 s3).
     *
     * @param controlUp the adjacency over the link's control channel is full
     * @param unreserved the sum over the components, in traffic units
     * @param largestConnection the maximum over the components, in traffic units
     */
    record LinkLsa(LinkAdvertisement link, boolean controlUp, long unreserved, int largestConnection)
            implements LsaBody {
        @Override
        public LsaKey.Kind kind() {
            return LsaKey.Kind.LINK;
        }
    }

    /**
     * A lightpath as a link of the layer above (RFC 4206 s3.1).
     *
     * @param unreserved in traffic units, less what shared backups have reserved
     * @param protection null unless the lightpath recovers by itself
     * @param pinned it stays lit when its last user leaves
     */
    record LightpathLsa(
            RouteSegment route,
            int unreserved,
            List<String> srlgs,
            @Nullable Protection protection,
            boolean pinned) implements LsaBody {
        public LightpathLsa {
            srlgs = List.copyOf(srlgs);
        }

        @Override
        public LsaKey.Kind kind() {
            return LsaKey.Kind.LIGHTPATH;
        }
    }
}
