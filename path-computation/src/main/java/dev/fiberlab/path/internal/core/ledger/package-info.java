/** The one account of who holds which channels, transceivers and bandwidth. The PCE, the simulator and the planners all keep a {@link dev.fiberlab.path.internal.core.ledger.Ledger}, and search the index that it derives. */
package dev.fiberlab.path.internal.core.ledger;
