/** A lab's folder on this machine, the contract for runtimes whose agents have their own processes, and the runtime with one JVM for each. */
package dev.fiberlab.orchestrator.internal.lab.hosting;
