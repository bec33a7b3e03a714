package dev.fiberlab.path.internal.planning.problem;

/** What a plan seeks. The most traffic always comes first. */
public enum Objective {
    /** Then the fewest wavelengths, and then the fewest lightpaths. Only the traffic has to be proved best. */
    TRAFFIC,
    /** The same order, with the wavelengths to be proved too. */
    WAVELENGTHS,
    /** Then the fewest lightpaths, and then the fewest wavelengths. */
    LIGHTPATHS;

    /** The figures of a plan that are compared. */
    public record Score(long throughput, int wavelengths, int lightpaths) {
        public static Score of(Plan plan) {
            return new Score(
                    plan.throughput(),
                    plan.wavelengthsNeeded(),
                    plan.lightpaths().size());
        }
    }

    public boolean prefers(Score a, Score b) {
        if (a.throughput() != b.throughput()) {
            return a.throughput() > b.throughput();
        }
        int byWavelengths = Integer.compare(a.wavelengths(), b.wavelengths());
        int byLightpaths = Integer.compare(a.lightpaths(), b.lightpaths());
        boolean lightpathsDecide = this == LIGHTPATHS ? byLightpaths != 0 : byWavelengths == 0;
        return (lightpathsDecide ? byLightpaths : byWavelengths) < 0;
    }
}
