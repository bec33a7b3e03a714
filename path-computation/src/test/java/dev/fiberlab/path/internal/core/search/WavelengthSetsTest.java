package dev.fiberlab.path.internal.core.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fiberlab.path.internal.core.model.Link;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class WavelengthSetsTest {
    @Property(seed = "1", tries = 500)
    void conversionGivesAllThatIsInRangeAndInTheBand(@ForAll long seed) {
        Random random = new Random(seed);
        int width = 1 + random.nextInt(Link.MAX_WAVELENGTHS);
        int range = random.nextInt(1 << random.nextInt(11));
        BitSet given = new BitSet();
        random.ints(1 + random.nextInt(3), 0, width).forEach(given::set);
        BitSet expected = new BitSet();
        given.stream().forEach(in -> expected.set(Math.max(0, in - range), Math.min(width, in + range + 1)));
        WavelengthSets band = new WavelengthSets(width);
        long[] set = Arrays.copyOf(given.toLongArray(), band.words);
        band.convert(set, 0, range);
        assertThat(BitSet.valueOf(set)).isEqualTo(expected);
    }
}
