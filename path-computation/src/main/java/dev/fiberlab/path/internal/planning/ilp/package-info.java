/** Exact planning with integer models. Only this package sees OR-Tools. */
package dev.fiberlab.path.internal.planning.ilp;
