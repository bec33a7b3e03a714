package dev.fiberlab.path.internal.core.multicast;

import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.NetworkState;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.List;

/** The light of one transmitter, as its source-to-leaf branches (RFC 4875 s4.3). With one branch, it is a lightpath. */
public record LightTree(int root, List<List<Hop>> branches) {
    public LightTree {
        branches = List.copyOf(branches);
    }

    /** Each once, and after the one that feeds it. */
    public List<Hop> hops() {
        return branches.stream().flatMap(List::stream).distinct().toList();
    }

    public List<Integer> leaves(Topology topology) {
        return branches.stream()
                .map(branch -> topology.to(branch.get(branch.size() - 1).arc()))
                .toList();
    }

    /** Takes its channels and transceivers, or gives them back. */
    public void setLit(NetworkState state, boolean lit) {
        int change = lit ? -1 : 1;
        hops().forEach(hop -> state.setChannelFree(hop.packed(), !lit));
        state.setFreeTransmitters(root, state.freeTransmitters(root) + change);
        leaves(state.topology()).forEach(leaf -> state.setFreeReceivers(leaf, state.freeReceivers(leaf) + change));
    }
}
