/** Runs the planners within a budget of time and threads, keeps the best design, and has it checked. */
package dev.fiberlab.path.internal.planning.driver;
