/**
 * One network element as every runtime hosts it: a speaker, its switch and its fibers. Also the warm-up that comes before anything is timed. */
package dev.fiberlab.agent.internal.host.element;
