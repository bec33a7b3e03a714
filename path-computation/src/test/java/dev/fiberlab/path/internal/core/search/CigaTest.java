package dev.fiberlab.path.internal.core.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fiberlab.path.extension.Arc;
import dev.fiberlab.path.extension.GroomingPolicy;
import dev.fiberlab.path.extension.Lightpath;
import dev.fiberlab.path.extension.Network;
import dev.fiberlab.path.internal.core.ledger.Footprint;
import dev.fiberlab.path.internal.core.ledger.Ledger;
import dev.fiberlab.path.internal.core.ledger.LightpathAccount;
import dev.fiberlab.path.internal.core.ledger.NetworkState;
import dev.fiberlab.path.internal.core.ledger.Preset;
import dev.fiberlab.path.internal.core.ledger.Reservation;
import dev.fiberlab.path.internal.core.model.Conversion;
import dev.fiberlab.path.internal.core.model.Node;
import dev.fiberlab.path.internal.core.model.PackedHop;
import dev.fiberlab.path.internal.core.plugin.PluginPolicy;
import dev.fiberlab.path.internal.core.pricing.Policy;
import org.junit.jupiter.api.Test;

class CigaTest {
    private static final class FlatPolicy implements GroomingPolicy {
        @Override
        public String name() {
            return "flat";
        }

        @Override
        public double arcCost(Network network, Arc arc) {
            return 1;
        }

        @Override
        public double transmitterCost(Network network, int node) {
            return 1;
        }

        @Override
        public double lightpathCost(Network network, Lightpath lightpath, int rate) {
            return 1;
        }
    }

    private final NetworkState state =
            new Sketch(2, 1).node(0, Conversion.NONE, 2).link(0, 1, 1).state();
    private final Cgsp cgsp = new Cgsp(state, Policy.LR, 3);
    private final Ledger ledger = Preset.ledgerOn(state);
    private final Ciga ciga = new Ciga(ledger, true);

    @Test
    void aLightpathLastsUntilItsLastUserLeaves() {
        Reservation first = ciga.provision(0, cgsp.route(0, 1, 4));
        Reservation second = ciga.provision(0, cgsp.route(0, 1, 1));
        int lightpath = first.chain().get(0).handle();
        assertThat(state.freeCapacity(lightpath)).isEqualTo(11);
        ledger.release(first);
        assertThat(state.freeCapacity(lightpath)).isEqualTo(15);
        assertThat(state.isChannelFree(PackedHop.of(0, 0, 0))).isFalse();
        assertThat(state.freeTransmitters(0)).isEqualTo(1);
        assertThat(state.freeReceivers(1)).isEqualTo(Node.UNLIMITED - 1);
        ledger.release(second);
        assertThat(state.lightpathCount()).isZero();
        assertThat(state.isChannelFree(PackedHop.of(0, 0, 0))).isTrue();
        assertThatThrownBy(() -> ledger.release(second)).hasMessageContaining("not held");
    }

    @Test
    void aPinnedLightpathStays() {
        var account = new LightpathAccount(Footprint.of(state, new long[] {PackedHop.of(0, 0, 0)}), 16, null);
        ledger.reserve(Reservation.pinning(account));
        int pinned = account.handle();
        ledger.release(ciga.provision(0, cgsp.route(0, 1, 4)));
        assertThat(state.freeCapacity(pinned)).isEqualTo(16);
    }

    @Test
    void aFullLightpathIsShownOnlyToSearchesThatMayReadIt() {
        assertThat(cgsp.needsFullLightpaths()).isFalse();
        Reservation hidden = new Ciga(ledger, false).provision(0, cgsp.route(0, 1, 16));
        assertThat(state.lightpathCount()).isZero();
        assertThat(cgsp.route(0, 1, 1)).isNull();
        ledger.release(hidden);
        var plugin = new PluginPolicy("any", FlatPolicy::new);
        assertThat(new Cgsp(state, plugin, 3).needsFullLightpaths()).isTrue();
        ciga.provision(0, cgsp.route(0, 1, 16));
        assertThat(state.lightpathCount()).isOne();
    }

    @Test
    void aStaleRouteIsRefused() {
        RouteBuffer route = cgsp.route(0, 1, 4);
        ciga.provision(0, route);
        assertThatThrownBy(() -> ciga.provision(0, route)).hasMessageContaining("no longer available");
        assertThat(state.freeTransmitters(0)).isEqualTo(1);
    }
}
