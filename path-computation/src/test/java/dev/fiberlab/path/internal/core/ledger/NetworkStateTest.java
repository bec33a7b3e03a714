package dev.fiberlab.path.internal.core.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fiberlab.path.internal.core.model.Conversion;
import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.path.internal.core.model.Node;
import dev.fiberlab.path.internal.core.model.PackedHop;
import dev.fiberlab.path.internal.core.model.SlotRange;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NetworkStateTest {
    private final NetworkState state = oneWayLink(10, 70, 2);

    private static NetworkState oneWayLink(double km, int wavelengths, int fibers) {
        List<Node> nodes = Stream.of("A", "B")
                .map(id -> new Node(id, null, Conversion.NONE, 3, true))
                .toList();
        return new NetworkState(new Topology(
                "pair", 16, nodes, List.of(new Link("ab", 0, 1, km, wavelengths, fibers, List.of(), true))));
    }

    @Test
    void aBundleHasAWavelengthWhileAnyFiberHasIt() {
        state.setChannelFree(PackedHop.of(0, 0, 64), false);
        state.setChannelFree(PackedHop.of(0, 0, 64), false);
        assertThat(state.freeWavelengths(0, 1)).isEqualTo(0b111111);
        state.setChannelFree(PackedHop.of(0, 1, 64), false);
        assertThat(state.freeWavelengths(0, 1)).isEqualTo(0b111110);
    }

    @Test
    void manyLightpathsStayInOrderOfAge() {
        List<Integer> handles = new ArrayList<>();
        for (int wavelength = 0; wavelength < 70; wavelength++) {
            handles.add(state.addLightpath(0, 1, new long[] {PackedHop.of(0, 0, wavelength)}, 1));
            if (wavelength % 3 == 2) {
                state.removeLightpath(handles.remove(handles.size() / 2));
            }
        }
        assertThat(IntStream.range(0, state.lightpathCountFrom(0)).mapToObj(i -> state.lightpathsFrom(0)[i]))
                .isEqualTo(handles);
        assertThatThrownBy(() -> state.removeLightpath(70)).hasMessageContaining("no lightpath has the handle");
    }

    @Test
    void aHopSurvivesPacking() {
        var hop = new Hop(0, 0, 1, 1, new SlotRange(62, 8));
        assertThat(PackedHop.unpack(state.topology(), new long[] {state.pack(hop)}, 0, 1))
                .containsExactly(hop);
    }

    @Test
    void rejectsWhatTheNetworkCannotHave() {
        assertThat(List.of(
                        new Hop(0, 0, 1, 0, 70),
                        new Hop(0, 0, 1, 0, new SlotRange(69, 2)),
                        new Hop(0, 0, 1, 2, 0),
                        new Hop(0, 1, 0, 0, 0),
                        new Hop(1, 0, 1, 0, 0)))
                .noneMatch(state.topology()::has);
        assertThatThrownBy(() -> oneWayLink(1, 1025, 1)).hasMessageContaining("1 to 1024 wavelengths");
        assertThatThrownBy(() -> oneWayLink(1, 1, 65)).hasMessageContaining("1 to 64 fibers");
        assertThatThrownBy(() -> oneWayLink(Double.NaN, 1, 1)).hasMessageContaining("km long");
    }
}
