/** Serves the live page of a lab, and the calls that the page makes. */
package dev.fiberlab.orchestrator.internal.server.web;
