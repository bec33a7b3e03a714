package dev.fiberlab.path.internal.core.search;

import dev.fiberlab.path.internal.core.ledger.NetworkState;
import java.util.function.IntUnaryOperator;
import java.util.random.RandomGenerator;

/** The rules by which a new lightpath's wavelength is picked from those that would work. Ties go to the lowest. */
public enum WavelengthAssignment {
    FIRST_FIT,
    LAST_FIT,
    RANDOM,
    /** Taken on the most fibers of the whole network. */
    MOST_USED,
    LEAST_USED;

    public WavelengthChoice choice(NetworkState state, RandomGenerator random) {
        return switch (this) {
            case FIRST_FIT -> WavelengthChoice.FIRST_FIT;
            case LAST_FIT -> highest(wavelength -> wavelength);
            case RANDOM -> (band, sets, at, low, high) -> draw(band, sets, at, low, high, random);
            case MOST_USED -> highest(state::usage);
            case LEAST_USED -> highest(wavelength -> -state.usage(wavelength));
        };
    }

    private static WavelengthChoice highest(IntUnaryOperator score) {
        return (band, sets, at, low, high) -> {
            int best = band.next(sets, at, low);
            for (int other = band.next(sets, at, best + 1); other <= high; other = band.next(sets, at, other + 1)) {
                if (score.applyAsInt(other) > score.applyAsInt(best)) {
                    best = other;
                }
            }
            return best;
        };
    }

    private static int draw(WavelengthSets band, long[] sets, int at, int low, int high, RandomGenerator random) {
        int first = band.next(sets, at, low);
        int count = 0;
        for (int wavelength = first; wavelength <= high; wavelength = band.next(sets, at, wavelength + 1)) {
            count++;
        }
        int drawn = first;
        for (int skipped = random.nextInt(count); skipped > 0; skipped--) {
            drawn = band.next(sets, at, drawn + 1);
        }
        return drawn;
    }
}
