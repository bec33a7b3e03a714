/** What a switch holds and signals, as immutable values. */
package dev.fiberlab.agent.internal.model.switching;
