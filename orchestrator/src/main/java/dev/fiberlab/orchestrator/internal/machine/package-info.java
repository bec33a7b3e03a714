/** What the machine can refuse: memory and open files. Also the exception for Ctrl-C. */
package dev.fiberlab.orchestrator.internal.machine;
