/** Searches for a working path with its backup, at the connection level or the lightpath level. */
package dev.fiberlab.path.internal.core.protection;
