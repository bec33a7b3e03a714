package dev.fiberlab.path.internal.core.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fiberlab.path.internal.core.model.Conversion;
import dev.fiberlab.path.internal.core.model.NetworkState;
import dev.fiberlab.path.internal.core.model.Node;
import dev.fiberlab.path.internal.core.pricing.Policy;
import org.junit.jupiter.api.Test;

class CigaTest {
    private final NetworkState state =
            new Sketch(2, 1).node(0, Conversion.NONE, 2).link(0, 1, 1).state();
    private final Cgsp cgsp = new Cgsp(state, Policy.LR, 3);
    private final Ciga ciga = new Ciga(state);

    @Test
    void aLightpathLastsUntilItsLastUserLeaves() {
        Circuit first = ciga.provision(cgsp.route(0, 1, 4));
        Circuit second = ciga.provision(cgsp.route(0, 1, 1));
        int lightpath = first.lightpath(0);
        assertThat(state.freeCapacity(lightpath)).isEqualTo(11);
        ciga.release(first);
        assertThat(state.freeCapacity(lightpath)).isEqualTo(15);
        assertThat(state.isChannelFree(0, 0, 0)).isFalse();
        assertThat(state.freeTransmitters(0)).isEqualTo(1);
        assertThat(state.freeReceivers(1)).isEqualTo(Node.UNLIMITED - 1);
        ciga.release(second);
        assertThat(state.lightpathCount()).isZero();
        assertThat(state.isChannelFree(0, 0, 0)).isTrue();
        assertThatThrownBy(() -> ciga.release(second)).hasMessageContaining("released already");
    }

    @Test
    void aLightpathLitElsewhereStays() {
        int pinned = Sketch.lit(state, 16, 0, 0);
        ciga.release(ciga.provision(cgsp.route(0, 1, 4)));
        assertThat(state.freeCapacity(pinned)).isEqualTo(16);
    }

    @Test
    void aStaleRouteIsRefused() {
        RouteBuffer route = cgsp.route(0, 1, 4);
        ciga.provision(route);
        assertThatThrownBy(() -> ciga.provision(route)).hasMessageContaining("no longer available");
        assertThat(state.freeTransmitters(0)).isEqualTo(1);
    }
}
