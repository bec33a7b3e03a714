/** Checks a plan. It shares no logic with the planners or the ledger, so that it cannot share their faults. */
package dev.fiberlab.path.internal.planning.verify;
