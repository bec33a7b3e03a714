/** The values that all of fiberlab shares: the fiber network, and hops, lightpaths, routes and services on it. */
package dev.fiberlab.path.internal.core.model;
