/** The values that agents exchange and keep, beyond those of the path computation, and their wire form. */
package dev.fiberlab.agent.internal.model;
