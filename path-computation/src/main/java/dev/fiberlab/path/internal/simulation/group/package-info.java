/** The online algorithms that set up many-to-many groups in a simulation. */
package dev.fiberlab.path.internal.simulation.group;
