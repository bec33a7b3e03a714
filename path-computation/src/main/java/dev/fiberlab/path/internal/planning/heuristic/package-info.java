/** Heuristics that plan a network for point-to-point demands, those of the papers and a local search. */
package dev.fiberlab.path.internal.planning.heuristic;
