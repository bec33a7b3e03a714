/** Searches for one unprotected route, CGSP and its baselines. This is the hot path: it works on arrays and bit sets. */
package dev.fiberlab.path.internal.core.search;
