/** What the calls of the API do to a running lab, on the lab's one thread. Here the API's messages become values, and values become its answers. */
package dev.fiberlab.orchestrator.internal.server.session;
