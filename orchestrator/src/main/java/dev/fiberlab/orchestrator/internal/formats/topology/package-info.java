/** What all formats of a network share: the rules for nodes and links, their names, and what a user can override. */
package dev.fiberlab.orchestrator.internal.formats.topology;
