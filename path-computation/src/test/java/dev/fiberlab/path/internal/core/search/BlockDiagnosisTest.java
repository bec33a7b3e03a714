package dev.fiberlab.path.internal.core.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fiberlab.path.internal.core.ledger.NetworkState;
import dev.fiberlab.path.internal.core.ledger.Preset;
import dev.fiberlab.path.internal.core.pricing.Policy;
import org.junit.jupiter.api.Test;

class BlockDiagnosisTest {
    private final NetworkState state =
            new Sketch(3, 2).link(0, 1, 1, 0).link(1, 2, 1, 1).state();

    private BlockCause cause(int rate) {
        Cgsp cgsp = new Cgsp(state, Policy.LR, 3);
        assertThat(cgsp.route(0, 2, rate)).isNull();
        return cgsp.whyBlocked(0, 2, rate);
    }

    @Test
    void rateAboveCapacity() {
        assertThat(cause(Sketch.CAPACITY + 1)).isEqualTo(BlockCause.RATE_ABOVE_CAPACITY);
    }

    @Test
    void noFiberRoute() {
        Preset.setArcUp(state, 2, false);
        assertThat(cause(1)).isEqualTo(BlockCause.NO_FIBER_ROUTE);
    }

    @Test
    void noTransmitterUnlessALightpathWithRoomLeaves() {
        Preset.setFreeTransmitters(state, 0, 0);
        Preset.setFreeTransmitters(state, 1, 0);
        Sketch.lit(state, 3, 1, 0);
        assertThat(cause(4)).isEqualTo(BlockCause.NO_TRANSMITTER);
        assertThat(cause(3)).isEqualTo(BlockCause.NO_TRANSCEIVER_ON_ROUTE);
    }

    @Test
    void noReceiverUnlessALightpathWithRoomArrives() {
        Preset.setFreeReceivers(state, 2, 0);
        Preset.setFreeReceivers(state, 1, 0);
        Sketch.lit(state, 3, 0, 2);
        assertThat(cause(4)).isEqualTo(BlockCause.NO_RECEIVER);
        assertThat(cause(3)).isEqualTo(BlockCause.NO_TRANSCEIVER_ON_ROUTE);
    }

    @Test
    void noWavelength() {
        Preset.setChannelFree(state, 2, 0, 1, false);
        assertThat(cause(1)).isEqualTo(BlockCause.NO_WAVELENGTH);
    }

    @Test
    void wavelengthContinuity() {
        Preset.setFreeReceivers(state, 1, 0);
        assertThat(cause(1)).isEqualTo(BlockCause.WAVELENGTH_CONTINUITY);
    }
}
