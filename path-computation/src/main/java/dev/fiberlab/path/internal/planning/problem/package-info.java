/** What a planner is given and what it returns: problems, objectives and plans. */
package dev.fiberlab.path.internal.planning.problem;
