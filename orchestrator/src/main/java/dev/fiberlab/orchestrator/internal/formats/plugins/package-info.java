/** Finds algorithms and policies by name, among the built-in ones and in users' jars. */
package dev.fiberlab.orchestrator.internal.formats.plugins;
