package dev.fiberlab.agent.internal.model;

/** What kind of label switched path an LSP is. */
public enum Layer {
    LIGHTPATH,
    CONNECTION,
    /** From the root of a light-tree to one leaf. */
    BRANCH
}
