package dev.fiberlab.agent.internal.protocol.ospfte;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fiberlab.agent.internal.model.Lsa;
import dev.fiberlab.agent.internal.model.LsaHeader;
import dev.fiberlab.agent.internal.model.LsaKey;
import dev.fiberlab.agent.internal.protocol.ospfte.OspfMessage.LsUpdate;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class LsaSlotsTest {
    @Test
    void agreesWithAMapThroughGrowthAndRemovals() {
        var random = new SplittableRandom(1);
        var slots = new LsaSlots();
        Map<LsaKey, Integer> model = new HashMap<>();
        for (int step = 0; step < 50_000; step++) {
            LsaKey key = random.nextBoolean()
                    ? LsaKey.link(random.nextInt(20), random.nextInt(30))
                    : LsaKey.lightpath(random.nextInt(20), "lp" + random.nextInt(30));
            assertThat(slots.find(key)).isEqualTo(model.getOrDefault(key, LsaSlots.NONE));
            if (model.containsKey(key)) {
                slots.remove(model.remove(key));
            } else {
                model.put(key, slots.add(LsUpdate.of(new Lsa(new LsaHeader(key, 1, 0, true), 0, null, 0))));
            }
        }
        assertThat(slots.all()).containsExactlyInAnyOrderElementsOf(model.values());
    }
}
