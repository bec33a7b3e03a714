package dev.fiberlab.orchestrator.internal.formats.settings;

/** What is rerouted after a cut. */
public enum RecoveryLevel {
    CONNECTION,
    LIGHTPATH;

    public static RecoveryLevel of(boolean lightpathLevel) {
        return lightpathLevel ? LIGHTPATH : CONNECTION;
    }
}
