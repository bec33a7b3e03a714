/** The {@link Lab} and its runtimes: in virtual time, in real time in this JVM, and in processes or containers. All drive the same network elements. */
package dev.fiberlab.orchestrator.internal.lab.runtime;
