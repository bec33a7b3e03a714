/** The decisions of a stateful PCE, with no messages in them. It keeps a ledger of what was flooded, handed out and reported. */
package dev.fiberlab.path.internal.core.pce;
