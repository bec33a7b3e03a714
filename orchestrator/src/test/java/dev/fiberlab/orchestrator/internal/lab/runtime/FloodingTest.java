package dev.fiberlab.orchestrator.internal.lab.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fiberlab.agent.internal.model.LsaBody;
import dev.fiberlab.agent.internal.model.LsaKey;
import dev.fiberlab.orchestrator.internal.lab.scenario.ConnectionStatus;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class FloodingTest {
    private static LsaBody.LinkLsa linkSeenFromC(TestLab net) {
        return (LsaBody.LinkLsa) net.advertised(net.node("C"), LsaKey.link(net.node("A"), net.link("AB")));
    }

    @Test
    void availabilityIsPacedButACutFloodsAtOnce() {
        TestLab net = new Sketch("A-B B-C C-A").start();
        net.request("c1", "A", "B", 4);
        net.run(199);
        assertThat(net.status("c1")).isEqualTo(ConnectionStatus.UP);
        assertThat(linkSeenFromC(net).unreserved()).isEqualTo(4 * 16);
        net.run(2);
        assertThat(linkSeenFromC(net).unreserved()).isEqualTo(3 * 16);
        assertThat(linkSeenFromC(net).largestConnection()).isEqualTo(16);

        net.cut("AB");
        net.run(0.5);
        assertThat(linkSeenFromC(net).link().lit()).isFalse();
    }

    @Test
    void aLightpathIsAdvertisedWithItsRisksAndFlushedWhenItGoes() {
        TestLab net = new Sketch("A-B B-C").start();
        net.connect("c1", "A", "C", 4);
        LsaKey key = LsaKey.lightpath(net.node("A"), "lp1");
        var lightpath = (LsaBody.LightpathLsa) net.advertised(net.node("C"), key);
        assertThat(lightpath.srlgs()).containsExactly("duct-A", "duct-B");
        assertThat(lightpath.unreserved()).isEqualTo(12);
        net.disconnect("c1");
        net.settle();
        assertThat(net.advertised(net.node("C"), key)).isNull();
    }

    @Test
    void aFlushThatOvertakesItsAdvertisementStillWins() {
        TestLab net = new Sketch("A-B").start();
        net.request("c1", "A", "B", 4);
        net.run(150);
        net.copies = link -> List.of(TestLab.ms(330));
        net.run(60);
        net.copies = link -> List.of(0L);
        net.disconnect("c1");
        net.run(1000);
        net.assertEmpty();
    }

    @Test
    void advertisementsAreRefreshedAndThoseOfALostNodeAgeOut() {
        TestLab net = new Sketch("A-B B-C").start();
        net.cut("BC");
        net.run(59 * 60_000);
        assertThat(net.advertised(net.node("A"), LsaKey.node(net.node("C")))).isNotNull();
        net.run(3 * 60_000);
        assertThat(net.advertised(net.node("A"), LsaKey.node(net.node("C")))).isNull();
        assertThat(net.advertised(net.node("A"), LsaKey.node(net.node("B")))).isNotNull();
        net.repair("BC");
        net.connect("early", "A", "B", 4);
        net.connect("c1", "A", "C", 4);
        assertThat(net.status("c1")).isEqualTo(ConnectionStatus.UP);
        net.assertSound();
    }

    @Test
    void aRestartedNodeOvertakesWhatItAdvertisedBefore() {
        TestLab net = new Sketch("A-B B-C").start();
        for (int i = 0; i < 10; i++) {
            net.connect("c" + i, "C", "A", 1);
        }
        for (int i = 0; i < 10; i++) {
            net.disconnect("c" + i);
        }
        // The advertisements that would free all this are still being paced.
        net.run(50);
        assertThat(net.advertised(net.node("A"), LsaKey.lightpath(net.node("C"), "lp1")))
                .isNotNull();
        net.crash("C");
        net.restart("C");
        net.assertEmpty();
    }

    @Test
    void copiesOfADatagramAreNotCopiedAgainAtEveryHop() {
        TestLab net = new Sketch("A-B B-C C-D D-E E-F F-G G-H H-I I-J J-K").start();
        var packets = new AtomicInteger();
        net.copies = link -> {
            packets.incrementAndGet();
            return List.of(0L, TestLab.ms(0.001 * packets.get()));
        };
        net.request("c1", "K", "J", 4);
        net.run(90);
        assertThat(net.status("c1")).isEqualTo(ConnectionStatus.UP);
        assertThat(packets.get()).isLessThan(100);
    }
}
