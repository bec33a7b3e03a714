/** What a lab did, kept so that a page can show it again: the routes over time, and the messages behind them. */
@NullMarked
package dev.fiberlab.orchestrator.internal.lab.replay;

import org.jspecify.annotations.NullMarked;
