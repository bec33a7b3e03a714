package dev.fiberlab.path.internal.core.model;

/** What a working path and its backup must not have in common. Each includes those before it. */
public enum Diversity {
    LINK,
    SRLG,
    NODE
}
