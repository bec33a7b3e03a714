/** Heuristics and bounds that plan a network for many-to-many groups. */
package dev.fiberlab.path.internal.planning.group;
