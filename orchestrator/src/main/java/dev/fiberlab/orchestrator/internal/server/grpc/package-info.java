/** The gRPC service of lab.proto. It turns each call into a job for the lab's thread. */
package dev.fiberlab.orchestrator.internal.server.grpc;
