package dev.fiberlab.path.internal.core.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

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
    void aLightpathTakesAndFreesNothing() {
        int handle = state.addLightpath(List.of(state.topology().hop(0, 1, 69)), 5);
        assertThat(state.isChannelFree(0, 1, 69)).isTrue();
        assertThat(state.freeTransmitters(0)).isEqualTo(3);
        state.setChannelFree(0, 1, 69, false);
        state.setArcUp(0, false);
        assertThat(state.freeCapacity(handle)).isEqualTo(5);
        state.removeLightpath(handle);
        assertThat(state.isChannelFree(0, 1, 69)).isFalse();
        assertThatThrownBy(() -> state.removeLightpath(handle)).hasMessageContaining("no lightpath has the handle");
    }

    @Test
    void aBundleHasAWavelengthWhileAnyFiberHasIt() {
        state.setChannelFree(0, 0, 64, false);
        state.setChannelFree(0, 0, 64, false);
        assertThat(state.freeWavelengths(0, 1)).isEqualTo(0b111111);
        state.setChannelFree(0, 1, 64, false);
        assertThat(state.freeWavelengths(0, 1)).isEqualTo(0b111110);
    }

    @Test
    void manyLightpathsStayInOrderOfAge() {
        List<Integer> handles = new ArrayList<>();
        for (int wavelength = 0; wavelength < 70; wavelength++) {
            handles.add(state.addLightpath(List.of(state.topology().hop(0, 0, wavelength)), 1));
            if (wavelength % 3 == 2) {
                state.removeLightpath(handles.remove(handles.size() / 2));
            }
        }
        assertThat(IntStream.range(0, state.lightpathCountFrom(0)).mapToObj(i -> state.lightpathsFrom(0)[i]))
                .isEqualTo(handles);
    }

    @Test
    void rejectsWhatTheNetworkDoesNotHave() {
        assertThatThrownBy(() -> state.setChannelFree(0, 0, 70, true)).hasMessageContaining("no wavelength 70");
        assertThatThrownBy(() -> state.setChannelFree(1, 0, 0, true)).hasMessageContaining("no arc 1");
        assertThatThrownBy(() -> state.addLightpath(
                        List.of(state.topology().hop(0, 0, 0), state.topology().hop(0, 0, 1)), 1))
                .hasMessageContaining("hop 1 does not start");
        assertThatThrownBy(() -> oneWayLink(1, 1025, 1)).hasMessageContaining("1 to 1024 wavelengths");
        assertThatThrownBy(() -> oneWayLink(1, 1, 65)).hasMessageContaining("1 to 64 fibers");
        assertThatThrownBy(() -> oneWayLink(Double.NaN, 1, 1)).hasMessageContaining("km long");
    }
}
