package dev.fiberlab.path.internal.planning.heuristic;

/** What lightpaths cost a search that compares whole designs. */
interface LightpathCosts {
    LightpathCosts FREE = new LightpathCosts() {
        @Override
        public double price(PlannedLightpath lit) {
            return 0;
        }

        @Override
        public double share(int takenUnits) {
            return 0;
        }
    };

    double price(PlannedLightpath lit);

    /** The part of its price that a lit lightpath costs when so much of it is taken. */
    double share(int takenUnits);
}
