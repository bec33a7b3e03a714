package dev.fiberlab.agent.internal.model;

import java.util.List;

/** Some units of a stream in a group: of one member's own, or of the XOR of several members'. */
public record StreamPart(List<Integer> sources, int offset, int units) {
    public StreamPart {
        sources = List.copyOf(sources);
    }
}
