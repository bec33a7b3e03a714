/** Groups, their streams, and the search for light-trees. */
package dev.fiberlab.path.internal.core.multicast;
