/** Runs the algorithms and policies that users write against the extension package, and checks what they return. */
package dev.fiberlab.path.internal.core.plugin;
